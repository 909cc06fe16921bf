// SPDX-License-Identifier: GPL-2.0-only
/*
 * A coloured backlight as a multicolour LED, lcdN:rgb:backlight. It sets the
 * colour, and the display's own switch decides whether that is lit. The light is
 * three pins of the panel's expander, a chip that the display works, or LEDs that
 * have their own driver.
 */

#include <linux/led-class-multicolor.h>
#include <linux/leds.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "color.h"

/**
 * struct rgb - the backlight
 * @mc: for the LED core
 * @channels: red, green and blue
 * @lamp: follows the display's switch
 * @lcd: the display
 * @lock: for @on, @leaving and the channels' brightness. Taken after lcd->bus_lock.
 * @on: the switch
 * @leaving: it is being unregistered
 * @led_count: 0 if the display works the light
 * @leds: red, green and blue of each zone in turn
 */
struct rgb {
	struct led_classdev_mc mc;
	struct mc_subled channels[LCD44780_COLORS];
	struct lcd44780_lamp lamp;
	struct lcd44780 *lcd;
	struct mutex lock; /* the light */
	bool on;
	bool leaving;
	unsigned int led_count;
	struct led_classdev *leds[];
};

/* The LED core does not limit what multi_intensity is given. */
static u8 level_of(const struct rgb *rgb, unsigned int color)
{
	return min_t(unsigned int, rgb->channels[color].brightness, LED_FULL);
}

static void set_leds(struct rgb *rgb)
{
	lockdep_assert_held(&rgb->lock);

	for (unsigned int i = 0; i < rgb->led_count; i++) {
		unsigned int level = rgb->on ? level_of(rgb, i % LCD44780_COLORS) : 0;

		led_set_brightness(rgb->leds[i],
				   DIV_ROUND_UP(level * rgb->leds[i]->max_brightness, LED_FULL));
	}
}

static void turn(struct lcd44780_lamp *lamp, bool on)
{
	struct rgb *rgb = container_of(lamp, struct rgb, lamp);

	mutex_lock(&rgb->lock);
	rgb->on = on;
	set_leds(rgb);
	mutex_unlock(&rgb->lock);
}

static int set_brightness(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct rgb *rgb = container_of(lcdev_to_mccdev(cdev), struct rgb, mc);
	u8 levels[LCD44780_COLORS];

	mutex_lock(&rgb->lock);
	/* The LED core turns an LED off as it takes its trigger away. */
	if (!rgb->leaving)
		led_mc_calc_color_components(&rgb->mc, brightness);
	set_leds(rgb);
	for (unsigned int i = 0; i < LCD44780_COLORS; i++)
		levels[i] = level_of(rgb, i);
	mutex_unlock(&rgb->lock);

	if (!rgb->led_count)
		lcd44780_set_color(rgb->lcd, levels);
	return 0;
}

static void detach(void *data)
{
	struct rgb *rgb = data;

	lcd44780_attach_lamp(rgb->lcd, NULL);
	mutex_lock(&rgb->lock);
	rgb->leaving = true;
	mutex_unlock(&rgb->lock);
}

/* An LED is freed when its driver unbinds, whoever holds it. The link unbinds us first. */
static int link_to(struct device *dev, struct device *provider)
{
	struct device_link *link;

	if (READ_ONCE(provider->links.status) == DL_DEV_PROBING)
		return -EPROBE_DEFER;

	link = device_link_add(dev, provider, DL_FLAG_AUTOPROBE_CONSUMER);
	if (!link)
		return -EINVAL;

	/* In any other state, the provider's driver has gone or is going. */
	return READ_ONCE(link->status) == DL_STATE_CONSUMER_PROBE ? 0 : -EPROBE_DEFER;
}

/* The device whose node contains an LED's, or NULL. The caller puts it. */
static struct device *get_led_chip(struct device *dev, unsigned int index)
{
	struct fwnode_handle *node = fwnode_find_reference(dev_fwnode(dev), "leds", index);
	struct device *chip;

	while (!IS_ERR_OR_NULL(node) && !fwnode_property_present(node, "compatible"))
		node = fwnode_get_next_parent(node);
	if (IS_ERR_OR_NULL(node))
		return NULL;

	chip = get_device(node->dev);
	fwnode_handle_put(node);
	return chip;
}

static struct led_classdev *devm_get_led(struct device *dev, unsigned int index)
{
	/* This link comes first, or the LED could be freed while it is being taken. */
	struct device *chip = get_led_chip(dev, index);
	int err = chip ? link_to(dev, chip) : 0;
	struct led_classdev *led;

	put_device(chip);
	if (err)
		return ERR_PTR(err);

	led = devm_of_led_get(dev, index);
	if (IS_ERR(led))
		return led;

	/* On a multi-function chip, the LEDs have a device and a driver of their own. */
	err = link_to(dev, led->dev->parent);
	return err ? ERR_PTR(err) : led;
}

static struct rgb *devm_rgb_alloc(struct device *dev)
{
	int count = dev_fwnode(dev) ? device_property_count_u32(dev, "leds") : 0;
	struct rgb *rgb;

	if (dev_fwnode(dev) && (count <= 0 || count % LCD44780_COLORS))
		return ERR_PTR(dev_err_probe(dev, -EINVAL,
					     "leds must be red, green and blue for each zone\n"));

	rgb = devm_kzalloc(dev, struct_size(rgb, leds, count), GFP_KERNEL);
	if (!rgb)
		return ERR_PTR(-ENOMEM);

	for (rgb->led_count = 0; rgb->led_count < count; rgb->led_count++) {
		struct led_classdev *led = devm_get_led(dev, rgb->led_count);

		if (IS_ERR(led))
			return ERR_PTR(dev_err_probe(dev, PTR_ERR(led),
						     "leds: entry %u is not available\n",
						     rgb->led_count));
		rgb->leds[rgb->led_count] = led;
	}
	return rgb;
}

static int rgb_probe(struct platform_device *pdev)
{
	static const int color_ids[] = { LED_COLOR_ID_RED, LED_COLOR_ID_GREEN, LED_COLOR_ID_BLUE };
	static const u8 white[] = { LED_FULL, LED_FULL, LED_FULL };
	struct lcd44780 **lcd = dev_get_platdata(&pdev->dev);
	struct device *dev = &pdev->dev;
	struct led_classdev *cdev;
	struct rgb *rgb;
	int err;

	if (!lcd)
		return dev_err_probe(dev, -EINVAL, "rgb-backlight must be a child of a display\n");

	rgb = devm_rgb_alloc(dev);
	if (IS_ERR(rgb))
		return PTR_ERR(rgb);

	cdev = &rgb->mc.led_cdev;
	cdev->name = devm_kasprintf(dev, GFP_KERNEL, "%s:rgb:backlight", dev_name(&(*lcd)->dev));
	if (!cdev->name)
		return -ENOMEM;

	cdev->max_brightness = rgb->led_count || (*lcd)->backlight.light ? LED_FULL : LED_ON;
	cdev->brightness = cdev->max_brightness;
	cdev->flags = LED_RETAIN_AT_SHUTDOWN;
	cdev->brightness_set_blocking = set_brightness;
	for (unsigned int i = 0; i < LCD44780_COLORS; i++)
		rgb->channels[i] = (struct mc_subled) {
			.color_index = color_ids[i],
			.intensity = cdev->max_brightness,
			.brightness = cdev->max_brightness,
		};
	rgb->mc.subled_info = rgb->channels;
	rgb->mc.num_colors = LCD44780_COLORS;
	rgb->lcd = *lcd;
	rgb->lamp.turn = turn;
	mutex_init(&rgb->lock);

	err = devm_led_classdev_multicolor_register(dev, &rgb->mc);
	if (err)
		return err;

	lcd44780_set_color(rgb->lcd, white);
	lcd44780_attach_lamp(rgb->lcd, &rgb->lamp);
	return devm_add_action_or_reset(dev, detach, rgb);
}

static const struct of_device_id rgb_of_match[] = {
	{ .compatible = "hit,hd44780-rgb-backlight" },
	{ }
};
MODULE_DEVICE_TABLE(of, rgb_of_match);

static const struct platform_device_id rgb_ids[] = {
	{ .name = LCD44780_RGB_DEVICE },
	{ }
};
MODULE_DEVICE_TABLE(platform, rgb_ids);

static struct platform_driver rgb_driver = {
	.driver = {
		.name = LCD44780_RGB_DEVICE,
		.of_match_table = rgb_of_match,
	},
	.id_table = rgb_ids,
	.probe = rgb_probe,
};
module_platform_driver(rgb_driver);

MODULE_DESCRIPTION("Coloured backlight of a character LCD");
MODULE_LICENSE("GPL");
