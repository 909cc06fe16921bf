/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_REGISTER_H
#define LCD44780_REGISTER_H

#include "panel/bus.h"
#include "panel/chip.h"

struct device;

/* Makes a /dev/lcdN from @dev's properties. @bus is not used once @dev is unbound. */
int devm_lcd44780_register(struct device *dev, struct lcd44780_bus *bus,
			   const struct lcd44780_chip *chip);

#endif
