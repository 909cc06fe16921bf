/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_CLASS_H
#define LCD44780_CLASS_H

#include "display.h"

/* Makes a display that is a child of @owner, and that lasts at least until that is unbound. */
struct lcd44780 *devm_lcd44780_alloc(struct device *owner);

/* Picks the N of lcdN, and logs if none is free. */
int devm_lcd44780_take_number(struct lcd44780 *lcd);

/* Makes /dev/lcdN and the directory in sysfs. */
int devm_lcd44780_add(struct lcd44780 *lcd);

#endif
