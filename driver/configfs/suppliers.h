/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_CONFIGFS_SUPPLIERS_H
#define LCD44780_CONFIGFS_SUPPLIERS_H

#include <linux/gpio/machine.h>
#include <linux/notifier.h>

/**
 * struct lcd44780_suppliers - the devices whose GPIO lines a display is to use
 * @notifier: to be registered with the display's bus while its device is added
 * @consumer: the name of that device
 * @lost: a supplier went before it could be linked
 * @count: of @devices
 * @devices: each with a reference
 */
struct lcd44780_suppliers {
	struct notifier_block notifier;
	const char *consumer;
	bool lost;
	unsigned int count;
	struct device *devices[];
};

/* Fails with ENXIO, and logs the property, if a chip is missing. @lines must outlast the result. */
struct lcd44780_suppliers *lcd44780_suppliers_get(const struct gpiod_lookup_table *lines);
void lcd44780_suppliers_put(struct lcd44780_suppliers *suppliers);

/* Waits for a probe or an unbinding that is under way. */
bool lcd44780_has_driver(struct device *dev);

#endif
