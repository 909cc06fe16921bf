// SPDX-License-Identifier: GPL-2.0-only
/*
 * A coloured backlight is a device of its own, which lcd44780-rgb drives. The
 * text then never waits for an LED driver that this kernel may not have.
 */

#include <linux/export.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "color.h"

static struct fwnode_handle *get_rgb_node(struct device *dev)
{
	return device_get_named_child_node(dev, "rgb-backlight");
}

bool lcd44780_has_rgb_leds(struct device *dev)
{
	struct fwnode_handle *node = get_rgb_node(dev);

	fwnode_handle_put(node);
	return node;
}

static void remove_rgb_device(void *pdev)
{
	platform_device_unregister(pdev);
}

int devm_lcd44780_add_rgb_device(struct lcd44780 *lcd)
{
	struct device *owner = lcd->dev.parent;
	struct platform_device_info info = {
		.parent = &lcd->dev,
		.fwnode = get_rgb_node(owner),
		.name = LCD44780_RGB_DEVICE,
		.id = MINOR(lcd->dev.devt),
		.data = &lcd,
		.size_data = sizeof(lcd),
	};
	struct platform_device *pdev;

	if (!info.fwnode && !lcd->backlight.light && !lcd->panel.link.bus->has_colors)
		return 0;

	pdev = platform_device_register_full(&info);
	fwnode_handle_put(info.fwnode);
	if (IS_ERR(pdev))
		return PTR_ERR(pdev);

	return devm_add_action_or_reset(owner, remove_rgb_device, pdev);
}

void lcd44780_attach_lamp(struct lcd44780 *lcd, struct lcd44780_lamp *lamp)
{
	mutex_lock(&lcd->bus_lock);
	lcd->backlight.lamp = lamp;
	if (lamp)
		lamp->turn(lamp, lcd->backlight.dimmer_on);
	mutex_unlock(&lcd->bus_lock);
}
EXPORT_SYMBOL_GPL(lcd44780_attach_lamp);

void lcd44780_set_color(struct lcd44780 *lcd, const u8 levels[LCD44780_COLORS])
{
	if (lcd44780_lock(lcd))
		return;
	memcpy(lcd->backlight.levels, levels, sizeof(lcd->backlight.levels));
	lcd44780_unlock_edited(lcd);
	/* Not now: the caller is on the one workqueue of all the system's LEDs. */
	lcd44780_flush_later(lcd);
}
EXPORT_SYMBOL_GPL(lcd44780_set_color);
