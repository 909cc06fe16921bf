/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_SIM_SERIAL_H
#define LCD44780_SIM_SERIAL_H

#include "sim.h"

/* Reads the properties, and starts @sim behind @serial, of which only spi is set. */
int sim_serial_start(struct sim *sim, struct sim_serial *serial, struct device *dev);

/* Counts a byte that is about to pass at @now. Returns what befalls it. */
enum sim_mishap sim_serial_next_byte(struct sim *sim, u64 now);
void sim_serial_write(struct sim *sim, u64 now, u8 byte);

/* Takes as long as the bus would, which has been played up to @end. */
void sim_serial_wait(u64 end);

#endif
