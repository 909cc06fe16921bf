/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_BACKLIGHT_H
#define LCD44780_BACKLIGHT_H

#include "display.h"

/**
 * struct lcd44780_lamp - a light that is not on the panel's bus, but follows its switch
 * @turn: called under lcd->bus_lock when it is attached, and at each change
 */
struct lcd44780_lamp {
	void (*turn)(struct lcd44780_lamp *lamp, bool on);
};

/* Finds the dimmer, if the device tree names one, and logs what is wrong with it. */
int devm_lcd44780_backlight_init(struct lcd44780 *lcd);

void lcd44780_switch_dimmer(struct lcd44780 *lcd, bool on);

#endif
