// SPDX-License-Identifier: GPL-2.0-only
/* Displays described through configfs, for machines on which no device tree can be changed. */

#include <linux/err.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "device.h"

#define MIN_ADDRESS	0x08
#define MAX_ADDRESS	0x77

/**
 * struct display - a directory in /sys/kernel/config/lcd44780
 * @group: that directory
 * @properties: its subdirectories
 * @lock: guards the members below
 * @place: its attributes
 * @device: NULL unless it has been made live; its hardware may have been unplugged since
 */
struct display {
	struct config_group group;
	struct lcd44780_properties properties;
	struct mutex lock; /* taken before the lock of @properties */
	struct lcd44780_place place;
	struct lcd44780_device *device;
};

static struct display *to_display(struct config_item *item)
{
	return container_of(to_config_group(item), struct display, group);
}

static struct display *lock_display(struct config_item *item)
{
	struct display *display = to_display(item);

	mutex_lock(&display->lock);
	return display;
}

/* Returns @result. */
static ssize_t unlock_display(struct display *display, ssize_t result)
{
	mutex_unlock(&display->lock);
	return result;
}

static ssize_t display_compatible_show(struct config_item *item, char *page)
{
	struct display *display = lock_display(item);

	return unlock_display(display, sprintf(page, "%s\n", display->place.compatible));
}

static ssize_t display_compatible_store(struct config_item *item, const char *page, size_t count)
{
	size_t length = strspn(page, "abcdefghijklmnopqrstuvwxyz0123456789,-");
	struct display *display;

	if (!length || length >= sizeof(display->place.compatible) || *skip_spaces(page + length))
		return -EINVAL;

	display = lock_display(item);
	strscpy(display->place.compatible, page, length + 1);
	return unlock_display(display, count);
}

static ssize_t display_i2c_bus_show(struct config_item *item, char *page)
{
	struct display *display = lock_display(item);

	return unlock_display(display, sprintf(page, "%d\n", display->place.i2c_bus));
}

static ssize_t display_i2c_bus_store(struct config_item *item, const char *page, size_t count)
{
	struct display *display;
	int bus;

	if (kstrtoint(page, 10, &bus) || bus < LCD44780_NO_I2C_BUS)
		return -EINVAL;

	display = lock_display(item);
	display->place.i2c_bus = bus;
	return unlock_display(display, count);
}

static ssize_t display_address_show(struct config_item *item, char *page)
{
	struct display *display = lock_display(item);

	return unlock_display(display, sprintf(page, "0x%02x\n", display->place.address));
}

static ssize_t display_address_store(struct config_item *item, const char *page, size_t count)
{
	struct display *display;
	u8 address;

	if (kstrtou8(page, 0, &address) || address < MIN_ADDRESS || address > MAX_ADDRESS)
		return -EINVAL;

	display = lock_display(item);
	display->place.address = address;
	return unlock_display(display, count);
}

static int set_live(struct display *display, bool live)
{
	struct lcd44780_device *device;

	lockdep_assert_held(&display->lock);

	if (live && lcd44780_device_is_bound(display->device))
		return -EBUSY;

	if (display->device)
		lcd44780_device_remove(display->device);
	display->device = NULL;
	if (!live)
		return 0;

	device = lcd44780_device_add(&display->place, &display->properties);
	if (IS_ERR(device))
		return PTR_ERR(device);

	display->device = device;
	return 0;
}

static ssize_t display_live_show(struct config_item *item, char *page)
{
	struct display *display = lock_display(item);
	bool live = lcd44780_device_is_bound(display->device);

	return unlock_display(display, sprintf(page, "%d\n", live));
}

static ssize_t display_live_store(struct config_item *item, const char *page, size_t count)
{
	struct display *display;
	bool live;

	if (kstrtobool(page, &live))
		return -EINVAL;

	display = lock_display(item);
	return unlock_display(display, set_live(display, live) ?: count);
}

static ssize_t display_dev_name_show(struct config_item *item, char *page)
{
	struct display *display = lock_display(item);
	const char *name = lcd44780_device_name(display->device);

	return unlock_display(display, sprintf(page, "%s\n", name));
}

CONFIGFS_ATTR(display_, compatible);
CONFIGFS_ATTR(display_, i2c_bus);
CONFIGFS_ATTR(display_, address);
CONFIGFS_ATTR(display_, live);
CONFIGFS_ATTR_RO(display_, dev_name);

static struct configfs_attribute *display_attrs[] = {
	&display_attr_compatible,
	&display_attr_i2c_bus,
	&display_attr_address,
	&display_attr_live,
	&display_attr_dev_name,
	NULL
};

static struct config_item *display_make_item(struct config_group *group, const char *name)
{
	return lcd44780_property_make(&to_display(&group->cg_item)->properties, name);
}

static void display_drop_item(struct config_group *group, struct config_item *item)
{
	lcd44780_property_drop(item);
}

static void display_release(struct config_item *item)
{
	kfree(to_display(item));
}

static struct configfs_item_operations display_item_ops = {
	.release = display_release,
};

static struct configfs_group_operations display_group_ops = {
	.make_item = display_make_item,
	.drop_item = display_drop_item,
};

static const struct config_item_type display_type = {
	.ct_item_ops = &display_item_ops,
	.ct_group_ops = &display_group_ops,
	.ct_attrs = display_attrs,
	.ct_owner = THIS_MODULE,
};

static struct config_group *displays_make_group(struct config_group *group, const char *name)
{
	struct display *display;

	display = kzalloc(sizeof(*display), GFP_KERNEL);
	if (!display)
		return ERR_PTR(-ENOMEM);

	mutex_init(&display->lock);
	lcd44780_properties_init(&display->properties);
	display->place = (struct lcd44780_place) {
		.compatible = "hit,hd44780",
		.i2c_bus = LCD44780_NO_I2C_BUS,
		.address = 0x27,
	};
	config_group_init_type_name(&display->group, name, &display_type);
	return &display->group;
}

static void displays_drop_item(struct config_group *group, struct config_item *item)
{
	struct display *display = lock_display(item);

	unlock_display(display, set_live(display, false));
	config_item_put(item);
}

static struct configfs_group_operations displays_group_ops = {
	.make_group = displays_make_group,
	.drop_item = displays_drop_item,
};

static const struct config_item_type displays_type = {
	.ct_group_ops = &displays_group_ops,
	.ct_owner = THIS_MODULE,
};

static struct configfs_subsystem displays = {
	.su_group.cg_item = {
		.ci_namebuf = "lcd44780",
		.ci_type = &displays_type,
	},
	.su_mutex = __MUTEX_INITIALIZER(displays.su_mutex),
};

static int __init lcd44780_configfs_init(void)
{
	config_group_init(&displays.su_group);
	return configfs_register_subsystem(&displays);
}
module_init(lcd44780_configfs_init);

static void __exit lcd44780_configfs_exit(void)
{
	configfs_unregister_subsystem(&displays);
}
module_exit(lcd44780_configfs_exit);

MODULE_DESCRIPTION("HD44780 character LCDs described through configfs");
MODULE_LICENSE("GPL");
