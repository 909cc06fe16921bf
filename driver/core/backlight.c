// SPDX-License-Identifier: GPL-2.0-only
/* The dimmer, lamp or chip that may stand behind the backlight's switch. */

#include <linux/backlight.h>
#include <linux/lockdep.h>
#include <linux/string.h>

#include "backlight.h"
#include "light/light.h"

void lcd44780_switch_dimmer(struct lcd44780 *lcd, bool on)
{
	struct lcd44780_backlight *light = &lcd->backlight;
	int err;

	lockdep_assert_held(&lcd->bus_lock);

	lcd44780_switch_light(lcd, on);
	if (light->dimmer_on == on)
		return;

	if (light->lamp)
		light->lamp->turn(light->lamp, on);

	/* After a failure, the next pass tries again. */
	err = on ? backlight_enable(light->dimmer) : backlight_disable(light->dimmer);
	if (!err)
		light->dimmer_on = on;
}

int devm_lcd44780_backlight_init(struct lcd44780 *lcd)
{
	struct backlight_device *dimmer = devm_of_find_backlight(lcd->dev.parent);

	if (IS_ERR(dimmer))
		return dev_err_probe(lcd->dev.parent, PTR_ERR(dimmer),
				     "backlight is not available\n");

	lcd->backlight.dimmer = dimmer;
	memset(lcd->backlight.levels, U8_MAX, sizeof(lcd->backlight.levels));
	return 0;
}
