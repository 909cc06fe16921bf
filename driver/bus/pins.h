/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_PINS_H
#define LCD44780_PINS_H

#include <linux/types.h>

#include "panel/bus.h"

struct device;

#define LCD44780_PORT_DATA_PINS	4

/**
 * struct lcd44780_pins - which pins of a port carry which signals, each as a mask
 * @data: D4 to D7
 * @enable: one for each controller; the second is 0 if there is only one
 * @rs: register select
 * @rw: 0 if it is not wired
 * @backlight: 0 if it is not wired
 */
struct lcd44780_pins {
	u8 data[LCD44780_PORT_DATA_PINS];
	u8 enable[LCD44780_MAX_CONTROLLERS];
	u8 rs;
	u8 rw;
	u8 backlight;
};

/* Reads the hit,*-pin properties, takes the rest from @usual, and logs what is wrong. */
int lcd44780_read_pins(struct device *dev, const struct lcd44780_pins *usual,
		       struct lcd44780_pins *pins);

#endif
