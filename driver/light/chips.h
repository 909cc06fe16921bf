/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_LIGHT_CHIPS_H
#define LCD44780_LIGHT_CHIPS_H

#include <linux/types.h>

#include "panel/bus.h"

struct i2c_client;

#define LCD44780_LIGHT_MAX_SETUP	3

/**
 * struct lcd44780_light_chip - an I2C chip that lights a backlight, as one kind of board wires it
 * @name: the value of hit,backlight-chip
 * @address: the usual one
 * @setup_count: the length of @setup
 * @setup: registers and values that wake it. They go to a lit chip too, so none may reset it.
 * @mono: the board has one LED, the first of @outputs, which shows the brightest colour
 * @outputs: for red, green and blue: the register of its level, and its bits in @enable_reg
 * @current_steps: 0 if a level is a PWM of 0 to 255. Or else it is one of so many currents,
 *	the lowest of which is not dark.
 * @enable_reg: 0 if there is none
 * @update_reg: a write to it makes the levels take effect; 0 if there is none
 */
struct lcd44780_light_chip {
	const char *name;
	u8 address;
	u8 setup_count;
	struct { u8 reg, value; } setup[LCD44780_LIGHT_MAX_SETUP];
	bool mono;
	struct { u8 reg, enable; } outputs[LCD44780_COLORS];
	u8 current_steps;
	u8 enable_reg;
	u8 update_reg;
};

const struct lcd44780_light_chip *lcd44780_light_chip_find(const char *name);

/* Sets @chip up from any state, to show @levels of 0 to 255. It is never read. */
int lcd44780_light_chip_send(const struct lcd44780_light_chip *chip, struct i2c_client *client,
			     const u8 levels[LCD44780_COLORS]);

#endif
