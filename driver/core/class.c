// SPDX-License-Identifier: GPL-2.0-only
/* The lcd44780 class: the coming and going of displays, and their power. */

#include <linux/backlight.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/pm.h>
#include <linux/regulator/consumer.h>
#include <linux/slab.h>

#include "display.h"
#include "file.h"

#define MAX_DISPLAYS	64

static DEFINE_IDA(lcd44780_numbers);
static dev_t lcd44780_devt;

static int set_supply(struct lcd44780 *lcd, bool on)
{
	int err;

	if (!lcd->supply || lcd->supply_on == on)
		return 0;

	err = on ? regulator_enable(lcd->supply) : regulator_disable(lcd->supply);
	if (!err)
		lcd->supply_on = on;
	return err;
}

static int lcd44780_suspend(struct device *dev)
{
	struct lcd44780 *lcd = to_lcd44780(dev);
	int err;

	lcd44780_display_suspend(lcd);
	err = set_supply(lcd, false);
	if (err)
		lcd44780_display_start(lcd);
	return err;
}

static int lcd44780_resume(struct device *dev)
{
	struct lcd44780 *lcd = to_lcd44780(dev);
	int err = set_supply(lcd, true);

	lcd44780_display_start(lcd);
	return err;
}

static DEFINE_SIMPLE_DEV_PM_OPS(lcd44780_pm_ops, lcd44780_suspend, lcd44780_resume);

static int lcd44780_shutdown(struct device *dev)
{
	lcd44780_display_stop(to_lcd44780(dev));
	return 0;
}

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

static void put_display(void *lcd)
{
	put_device(&((struct lcd44780 *)lcd)->dev);
}

static void free_number(void *lcd)
{
	ida_free(&lcd44780_numbers, MINOR(((struct lcd44780 *)lcd)->dev.devt));
}

static void disable_supply(void *lcd)
{
	set_supply(lcd, false);
}

static void stop_display(void *data)
{
	struct lcd44780 *lcd = data;

	lcd44780_display_stop(lcd);
	if (lcd->supply)
		lcd44780_panel_rest(&lcd->panel);
}

static void delete_display(void *data)
{
	struct lcd44780 *lcd = data;

	cdev_device_del(&lcd->cdev, &lcd->dev);
}

static int name_display(struct device *dev, struct lcd44780 *lcd)
{
	int number = take_number(dev);

	if (number < 0)
		return dev_err_probe(dev, number, "no lcdN is free; check the aliases\n");

	lcd->dev.devt = MKDEV(MAJOR(lcd44780_devt), number);
	return devm_add_action_or_reset(dev, free_number, lcd) ?:
	       dev_set_name(&lcd->dev, "lcd%d", number);
}

static int find_dimmer(struct device *dev, struct lcd44780 *lcd)
{
	lcd->dimmer = devm_of_find_backlight(dev);
	if (IS_ERR(lcd->dimmer))
		return dev_err_probe(dev, PTR_ERR(lcd->dimmer), "backlight is not available\n");
	return 0;
}

static int enable_supply(struct device *dev, struct lcd44780 *lcd)
{
	struct regulator *supply = devm_regulator_get_optional(dev, "vdd");
	int err;

	if (supply == ERR_PTR(-ENODEV))
		return 0;

	lcd->supply = supply;
	err = PTR_ERR_OR_ZERO(supply) ?: set_supply(lcd, true);
	if (err)
		return dev_err_probe(dev, err, "vdd-supply cannot be enabled\n");

	return devm_add_action_or_reset(dev, disable_supply, lcd);
}

static u32 capabilities(const struct lcd44780 *lcd, const struct lcd44780_bus *bus)
{
	u32 fixed_modes = lcd->config.layout.fixed_modes;

	return (bus->readable ? LCD44780_CAP_READ : 0) |
	       (bus->has_backlight || lcd->dimmer ? LCD44780_CAP_BACKLIGHT : 0) |
	       (lcd->dimmer ? LCD44780_CAP_BRIGHTNESS : 0) |
	       (lcd->config.chip->max_contrast ? LCD44780_CAP_CONTRAST : 0) |
	       (fixed_modes & LCD44780_MODE_TALL_FONT ? 0 : LCD44780_CAP_TALL_FONT) |
	       (fixed_modes & LCD44780_MODE_ONE_LINE ? 0 : LCD44780_CAP_LINE_MODE);
}

int devm_lcd44780_register(struct device *dev, struct lcd44780_bus *bus,
			   const struct lcd44780_chip *chip)
{
	struct lcd44780 *lcd;
	int err;

	/* Not devm_kzalloc(): an open file keeps it after the device has gone. */
	lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	device_initialize(&lcd->dev);
	lcd->dev.class = &lcd44780_class;
	lcd->dev.parent = dev;

	err = devm_add_action_or_reset(dev, put_display, lcd) ?:
	      lcd44780_read_properties(dev, bus, chip, &lcd->config) ?:
	      find_dimmer(dev, lcd) ?:
	      enable_supply(dev, lcd) ?:
	      name_display(dev, lcd);
	if (err)
		return err;

	lcd->caps = capabilities(lcd, bus);
	lcd44780_display_init(lcd, bus);
	lcd44780_display_start(lcd);
	err = devm_add_action_or_reset(dev, stop_display, lcd);
	if (err)
		return err;

	cdev_init(&lcd->cdev, &lcd44780_fops);
	lcd->cdev.owner = THIS_MODULE;
	return cdev_device_add(&lcd->cdev, &lcd->dev) ?:
	       devm_add_action_or_reset(dev, delete_display, lcd) ?:
	       devm_lcd44780_led_register(lcd);
}
EXPORT_SYMBOL_GPL(devm_lcd44780_register);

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
module_init(lcd44780_init);

static void __exit lcd44780_exit(void)
{
	class_unregister(&lcd44780_class);
	unregister_chrdev_region(lcd44780_devt, MAX_DISPLAYS);
}
module_exit(lcd44780_exit);

MODULE_DESCRIPTION("HD44780 character LCD core");
MODULE_LICENSE("GPL");
