/* SPDX-License-Identifier: GPL-2.0-only */
/* All the driver's sense of time, so that a test can link in a clock of its own. */
#ifndef LCD44780_CLOCK_H
#define LCD44780_CLOCK_H

#include <linux/ktime.h>

ktime_t lcd44780_now(void);

/* Busy-waits for at least @ns. */
void lcd44780_spin(unsigned int ns);

/* Returns no earlier than @deadline, whatever signals arrive. May sleep. */
void lcd44780_wait_until(ktime_t deadline);

#endif
