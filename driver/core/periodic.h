/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_PERIODIC_H
#define LCD44780_PERIODIC_H

#include "display.h"

void lcd44780_periodic_init(struct lcd44780 *lcd);

/* Sets the interval, and counts it from now. */
void lcd44780_periodic_set(struct lcd44780 *lcd, u32 interval_ms);

#endif
