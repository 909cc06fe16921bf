// SPDX-License-Identifier: GPL-2.0-only
/*
 * A display must be unbound before any GPIO chip that it has a line on. The driver core
 * makes those device links from a device tree, but not from a lookup table. They are made
 * here, between the adding of the device and its probe, which uses the lines at once.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "compat.h"
#include "suppliers.h"

struct search {
	const char *label;
	struct device **parent;
};

/* The chip may go as soon as the search ends, so its parent is taken here. */
static int take_parent(struct gpio_chip *chip, LCD44780_GPIO_MATCH_DATA data)
{
	const struct search *search = data;

	if (!chip->label || strcmp(chip->label, search->label))
		return false;

	*search->parent = get_device(chip->parent);
	return true;
}

bool lcd44780_has_driver(struct device *dev)
{
	bool bound;

	device_lock(dev);
	bound = dev->driver;
	device_unlock(dev);
	return bound;
}

static int add_supplier(struct lcd44780_suppliers *suppliers, const struct gpiod_lookup *line)
{
	struct device *parent;
	struct search search = { line->key, &parent };

	if (!lcd44780_find_gpio_chip(&search, take_parent)) {
		pr_err_ratelimited("lcd44780 %s: %s-gpios: no GPIO chip has the label %s\n",
				   suppliers->consumer, line->con_id, line->key);
		return -ENXIO;
	}

	/* This also waits for the probe that made the chip, which would have ours deferred. */
	if (parent && lcd44780_has_driver(parent))
		suppliers->devices[suppliers->count++] = parent;
	else
		put_device(parent);
	return 0;
}

static int link_consumer(struct notifier_block *notifier, unsigned long action, void *data)
{
	struct lcd44780_suppliers *suppliers = container_of(notifier, typeof(*suppliers), notifier);
	struct device *dev = data;

	if (action != BUS_NOTIFY_ADD_DEVICE || strcmp(dev_name(dev), suppliers->consumer))
		return NOTIFY_DONE;

	for (unsigned int i = 0; i < suppliers->count; i++)
		if (!device_link_add(dev, suppliers->devices[i], 0))
			suppliers->lost = true;
	return NOTIFY_OK;
}

struct lcd44780_suppliers *lcd44780_suppliers_get(const struct gpiod_lookup_table *lines)
{
	struct lcd44780_suppliers *suppliers;
	unsigned int count = 0;
	int err = 0;

	while (lines->table[count].key)
		count++;

	suppliers = kzalloc(struct_size(suppliers, devices, count), GFP_KERNEL);
	if (!suppliers)
		return ERR_PTR(-ENOMEM);

	suppliers->notifier.notifier_call = link_consumer;
	suppliers->consumer = lines->dev_id;
	for (unsigned int i = 0; i < count && !err; i++)
		err = add_supplier(suppliers, &lines->table[i]);
	if (!err)
		return suppliers;

	lcd44780_suppliers_put(suppliers);
	return ERR_PTR(err);
}

void lcd44780_suppliers_put(struct lcd44780_suppliers *suppliers)
{
	while (suppliers->count)
		put_device(suppliers->devices[--suppliers->count]);
	kfree(suppliers);
}
