/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_WIRING_H
#define LCD44780_WIRING_H

#include <linux/sysfs.h>

#include "panel/bus.h"

struct device;
struct gpio_desc;

extern const struct attribute_group lcd44780_wiring_group;

/*
 * Records that @signal is on these @count GPIO lines, of which NULL stands for none.
 * Their names are copied, since a GPIO chip can be unplugged.
 */
int devm_lcd44780_wire_gpios(struct device *dev, struct lcd44780_wiring *wiring,
			     enum lcd44780_signal signal, struct gpio_desc **lines,
			     unsigned int count);

#endif
