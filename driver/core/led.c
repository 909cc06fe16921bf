// SPDX-License-Identifier: GPL-2.0-only
/* The backlight as an LED: one more way to switch LCD44780_MODE_BACKLIGHT. */

#include "display.h"

static int set_light(struct led_classdev *led, enum led_brightness brightness)
{
	/* The LED core would log every error, and the mode holds even if the panel fails. */
	lcd44780_switch_mode(container_of(led, struct lcd44780, led), LCD44780_MODE_BACKLIGHT,
			     brightness);
	return 0;
}

static enum led_brightness get_light(struct led_classdev *led)
{
	struct lcd44780 *lcd = container_of(led, struct lcd44780, led);
	bool on;

	mutex_lock(&lcd->lock);
	on = lcd->screen.modes & LCD44780_MODE_BACKLIGHT;
	mutex_unlock(&lcd->lock);
	return on ? LED_ON : LED_OFF;
}

static void unregister_light(void *led)
{
	led_classdev_unregister(led);
}

int devm_lcd44780_led_register(struct lcd44780 *lcd)
{
	struct device *owner = lcd->dev.parent;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS) || !(lcd->caps & LCD44780_CAP_BACKLIGHT))
		return 0;

	lcd->led.name = devm_kasprintf(owner, GFP_KERNEL, "%s::backlight", dev_name(&lcd->dev));
	if (!lcd->led.name)
		return -ENOMEM;

	lcd->led.max_brightness = LED_ON;
	lcd->led.flags = LED_RETAIN_AT_SHUTDOWN;
	lcd->led.brightness_set_blocking = set_light;
	lcd->led.brightness_get = get_light;
	return led_classdev_register(&lcd->dev, &lcd->led) ?:
	       devm_add_action_or_reset(owner, unregister_light, &lcd->led);
}
