/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_GPIO_H
#define LCD44780_GPIO_H

#include "panel/bus.h"

/* Requests the lines that @dev's properties name, and logs what is wrong with them. */
struct lcd44780_bus *devm_lcd44780_gpio_bus(struct device *dev);

#endif
