/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_COLOR_H
#define LCD44780_COLOR_H

#include "backlight.h"

/* The device for a coloured backlight. Its platform data is a pointer to the display. */
#define LCD44780_RGB_DEVICE	"lcd44780-rgb"

/* Whether the device tree gives @dev a backlight made of LEDs that have their own driver. */
bool lcd44780_has_rgb_leds(struct device *dev);

int devm_lcd44780_add_rgb_device(struct lcd44780 *lcd);

/* These two are for the driver of that device. @lamp may be NULL, to detach it. */
void lcd44780_attach_lamp(struct lcd44780 *lcd, struct lcd44780_lamp *lamp);
void lcd44780_set_color(struct lcd44780 *lcd, const u8 levels[LCD44780_COLORS]);

#endif
