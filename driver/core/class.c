// SPDX-License-Identifier: GPL-2.0-only
/* The lcd44780 class: the numbers, device nodes and lifetime of displays. */

#include <linux/idr.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>

#include "class.h"
#include "fops.h"
#include "power.h"
#include "sysfs.h"

#define MAX_DISPLAYS	64

static DEFINE_IDA(lcd44780_numbers);
static dev_t lcd44780_devt;

static void lcd44780_free(struct device *dev)
{
	kfree(to_lcd44780(dev));
}

/* A display suspends before its parent and resumes after it, so buses need no hooks. */
static struct class lcd44780_class = {
	.name = "lcd44780",
	.dev_groups = lcd44780_groups,
	.dev_release = lcd44780_free,
	.shutdown_pre = lcd44780_shutdown,
	.pm = pm_sleep_ptr(&lcd44780_pm_ops),
};

/* Unlike of_alias_get_id(), this sees the aliases of an overlay applied at run time. */
static struct device_node *find_alias(unsigned int number)
{
	struct device_node *aliases = of_find_node_by_path("/aliases"), *node = NULL;
	char name[sizeof("lcd4294967295")];
	const char *path;

	snprintf(name, sizeof(name), "lcd%u", number);
	if (!of_property_read_string(aliases, name, &path))
		node = of_find_node_by_path(path);
	of_node_put(aliases);
	return node;
}

/* The number of the device's alias, or else the lowest that no alias reserves. */
static int take_number(struct device *dev)
{
	DECLARE_BITMAP(reserved, MAX_DISPLAYS) = { };
	unsigned int number;
	int err = -ENOSPC;

	for (number = 0; number < MAX_DISPLAYS; number++) {
		struct device_node *node = find_alias(number);
		bool ours = node && node == dev_of_node(dev);

		__assign_bit(number, reserved, node);
		of_node_put(node);
		if (ours)
			return ida_alloc_range(&lcd44780_numbers, number, number, GFP_KERNEL);
	}

	for_each_clear_bit(number, reserved, MAX_DISPLAYS) {
		err = ida_alloc_range(&lcd44780_numbers, number, number, GFP_KERNEL);
		if (err != -ENOSPC)
			break;
	}
	return err;
}

static void put_display(void *data)
{
	struct lcd44780 *lcd = data;

	put_device(&lcd->dev);
}

struct lcd44780 *devm_lcd44780_alloc(struct device *owner)
{
	struct lcd44780 *lcd;
	int err;

	/* Not devm_kzalloc(): an open file keeps it after the device has gone. */
	lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return ERR_PTR(-ENOMEM);

	device_initialize(&lcd->dev);
	lcd->dev.class = &lcd44780_class;
	lcd->dev.parent = owner;

	err = devm_add_action_or_reset(owner, put_display, lcd);
	return err ? ERR_PTR(err) : lcd;
}

static void free_number(void *data)
{
	struct lcd44780 *lcd = data;

	ida_free(&lcd44780_numbers, MINOR(lcd->dev.devt));
}

int devm_lcd44780_take_number(struct lcd44780 *lcd)
{
	struct device *owner = lcd->dev.parent;
	int number, err;

	number = take_number(owner);
	if (number < 0)
		return dev_err_probe(owner, number, "no lcdN is free; check the aliases\n");

	lcd->dev.devt = MKDEV(MAJOR(lcd44780_devt), number);
	err = devm_add_action_or_reset(owner, free_number, lcd);
	if (err)
		return err;

	return dev_set_name(&lcd->dev, "lcd%d", number);
}

static void delete_display(void *data)
{
	struct lcd44780 *lcd = data;

	cdev_device_del(&lcd->cdev, &lcd->dev);
}

int devm_lcd44780_add(struct lcd44780 *lcd)
{
	int err;

	cdev_init(&lcd->cdev, &lcd44780_fops);
	lcd->cdev.owner = THIS_MODULE;
	err = cdev_device_add(&lcd->cdev, &lcd->dev);
	if (err)
		return err;

	return devm_add_action_or_reset(lcd->dev.parent, delete_display, lcd);
}

/* It runs early so that, built in, the class is there before any bus probes. */
static int __init lcd44780_init(void)
{
	int err = alloc_chrdev_region(&lcd44780_devt, 0, MAX_DISPLAYS, "lcd44780");

	if (err)
		return err;

	err = class_register(&lcd44780_class);
	if (err)
		unregister_chrdev_region(lcd44780_devt, MAX_DISPLAYS);
	return err;
}
subsys_initcall(lcd44780_init);

static void __exit lcd44780_exit(void)
{
	class_unregister(&lcd44780_class);
	unregister_chrdev_region(lcd44780_devt, MAX_DISPLAYS);
}
module_exit(lcd44780_exit);

MODULE_DESCRIPTION("HD44780 character LCD core");
MODULE_LICENSE("GPL");
