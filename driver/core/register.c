// SPDX-License-Identifier: GPL-2.0-only
/* Builds a display on a bus, step by step. Unbinding undoes the steps in reverse. */

#include <linux/export.h>

#include "backlight.h"
#include "class.h"
#include "color.h"
#include "debugfs.h"
#include "led.h"
#include "light/light.h"
#include "linger.h"
#include "log.h"
#include "notice.h"
#include "pass.h"
#include "periodic.h"
#include "power.h"
#include "register.h"
#include "settings.h"
#include "timers.h"

static u32 capabilities(const struct lcd44780 *lcd, const struct lcd44780_bus *bus)
{
	u32 fixed_modes = lcd->config.layout.canvas.fixed_modes, caps = 0;

	if (bus->may_read)
		caps |= LCD44780_CAP_READ;
	if (bus->has_backlight || lcd->backlight.light || lcd44780_has_rgb_leds(lcd->dev.parent))
		caps |= LCD44780_CAP_BACKLIGHT;
	if (lcd->backlight.dimmer)
		caps |= LCD44780_CAP_BACKLIGHT | LCD44780_CAP_BRIGHTNESS;
	if (lcd->config.chip->self_lit)
		caps |= LCD44780_CAP_BRIGHTNESS;
	if (lcd->config.chip->max_contrast)
		caps |= LCD44780_CAP_CONTRAST;
	if (!(fixed_modes & LCD44780_MODE_TALL_FONT))
		caps |= LCD44780_CAP_TALL_FONT;
	if (!(fixed_modes & LCD44780_MODE_ONE_LINE))
		caps |= LCD44780_CAP_LINE_MODE;
	return caps;
}

static void init_display(struct lcd44780 *lcd, struct lcd44780_bus *bus)
{
	const struct lcd44780_config *config = &lcd->config;

	lcd->caps = capabilities(lcd, bus);
	mutex_init(&lcd->lock);
	mutex_init(&lcd->bus_lock);
	init_waitqueue_head(&lcd->wait);

	lcd44780_pass_init(lcd);
	lcd44780_linger_init(lcd);
	lcd44780_periodic_init(lcd);
	lcd44780_timers_init(lcd);
	lcd44780_log_init(lcd);
	lcd44780_screen_init(&lcd->screen, &config->layout.canvas);
	lcd44780_panel_init(&lcd->panel, bus, config->chip, &config->board);

	mutex_lock(&lcd->lock);
	lcd44780_set_rom(lcd, config->rom);
	lcd->contrast = config->board.contrast;
	lcd->raw_by_default = config->options & LCD44780_RAW_CHARSET;
	lcd->exclusive = config->options & LCD44780_EXCLUSIVE;
	mutex_unlock(&lcd->lock);
}

int devm_lcd44780_register(struct device *dev, struct lcd44780_bus *bus,
			   const struct lcd44780_chip *chip)
{
	struct lcd44780 *lcd;
	int err;

	lcd = devm_lcd44780_alloc(dev);
	if (IS_ERR(lcd))
		return PTR_ERR(lcd);

	err = lcd44780_read_properties(dev, bus, chip, &lcd->config);
	if (err)
		return err;

	err = devm_lcd44780_backlight_init(lcd);
	if (err)
		return err;

	err = devm_lcd44780_light_init(lcd);
	if (err)
		return err;

	err = devm_lcd44780_enable_supply(lcd);
	if (err)
		return err;

	err = devm_lcd44780_take_number(lcd);
	if (err)
		return err;

	init_display(lcd, bus);
	err = devm_lcd44780_notices_init(lcd);
	if (err)
		return err;

	err = devm_lcd44780_start(lcd);
	if (err)
		return err;

	err = devm_lcd44780_add(lcd);
	if (err)
		return err;

	err = devm_lcd44780_led_register(lcd);
	if (err)
		return err;

	err = devm_lcd44780_debugfs_add(lcd);
	if (err)
		return err;

	return devm_lcd44780_add_rgb_device(lcd);
}
EXPORT_SYMBOL_GPL(devm_lcd44780_register);
