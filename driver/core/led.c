// SPDX-License-Identifier: GPL-2.0-only
/* The backlight as an LED: one more way to switch LCD44780_MODE_BACKLIGHT. */

#include <linux/leds.h>

#include "led.h"

/**
 * struct switch_led - lcdN::backlight
 * @cdev: for the LED core
 * @lcd: its display
 * @leaving: it is being unregistered; under lcd->lock
 */
struct switch_led {
	struct led_classdev cdev;
	struct lcd44780 *lcd;
	bool leaving;
};

/*
 * Never fails: the LED core would log each error, and the mode holds even if the panel fails.
 * Nor does it wait for the panel, since one queue may serve all the machine's LEDs.
 */
static int set_switch(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct switch_led *led = container_of(cdev, struct switch_led, cdev);
	struct lcd44780 *lcd = led->lcd;

	if (lcd44780_lock(lcd))
		return 0;

	/* The LED core turns an LED off as it takes its trigger away. */
	if (!led->leaving)
		lcd44780_screen_set_modes(&lcd->screen, LCD44780_MODE_BACKLIGHT,
					  brightness ? LCD44780_MODE_BACKLIGHT : 0);
	lcd44780_unlock_edited(lcd);
	lcd44780_flush_later(lcd);
	return 0;
}

static enum led_brightness get_switch(struct led_classdev *cdev)
{
	struct lcd44780 *lcd = container_of(cdev, struct switch_led, cdev)->lcd;
	bool on;

	mutex_lock(&lcd->lock);
	on = lcd->screen.modes & LCD44780_MODE_BACKLIGHT;
	mutex_unlock(&lcd->lock);
	return on ? LED_ON : LED_OFF;
}

static void unregister_switch(void *data)
{
	struct switch_led *led = data;

	mutex_lock(&led->lcd->lock);
	led->leaving = true;
	mutex_unlock(&led->lcd->lock);
	led_classdev_unregister(&led->cdev);
}

int devm_lcd44780_led_register(struct lcd44780 *lcd)
{
	struct device *owner = lcd->dev.parent;
	struct switch_led *led;
	int err;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS) || !(lcd->caps & LCD44780_CAP_BACKLIGHT))
		return 0;

	led = devm_kzalloc(owner, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	led->cdev.name = devm_kasprintf(owner, GFP_KERNEL, "%s::backlight", dev_name(&lcd->dev));
	if (!led->cdev.name)
		return -ENOMEM;

	led->lcd = lcd;
	led->cdev.max_brightness = LED_ON;
	led->cdev.flags = LED_RETAIN_AT_SHUTDOWN;
	led->cdev.brightness_set_blocking = set_switch;
	led->cdev.brightness_get = get_switch;
	err = led_classdev_register(&lcd->dev, &led->cdev);
	if (err)
		return err;

	return devm_add_action_or_reset(owner, unregister_switch, led);
}
