/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_LED_H
#define LCD44780_LED_H

#include "display.h"

int devm_lcd44780_led_register(struct lcd44780 *lcd);

#endif
