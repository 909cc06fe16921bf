/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_LINES_H
#define LCD44780_LINES_H

#include "panel/bus.h"

struct device;

/* Requests the lines that @dev's properties name, and logs what is wrong with them. */
struct lcd44780_bus *devm_lcd44780_lines(struct device *dev);

#endif
