// SPDX-License-Identifier: GPL-2.0-only
/* The backlight's flash, and the dimmer that may stand behind its switch. */

#include <linux/backlight.h>
#include <linux/jiffies.h>
#include <linux/lockdep.h>

#include "backlight.h"

#define FLASH_MS	4000

void lcd44780_switch_dimmer(struct lcd44780 *lcd, bool on)
{
	struct lcd44780_backlight *light = &lcd->backlight;
	int err;

	lockdep_assert_held(&lcd->bus_lock);

	if (light->dimmer_on == on)
		return;

	if (light->lamp)
		light->lamp->turn(light->lamp, on);

	/* After a failure, the next pass tries again. */
	err = on ? backlight_enable(light->dimmer) : backlight_disable(light->dimmer);
	if (!err)
		light->dimmer_on = on;
}

void lcd44780_flash(struct lcd44780 *lcd)
{
	lockdep_assert_held(&lcd->lock);

	lcd->backlight.flashing = true;
	mod_delayed_work(system_freezable_wq, &lcd->backlight.flash_work,
			 msecs_to_jiffies(FLASH_MS));
}

static void flash_worker(struct work_struct *work)
{
	struct lcd44780 *lcd = container_of(work, struct lcd44780, backlight.flash_work.work);

	if (lcd44780_lock(lcd))
		return;
	/* A new flash may have begun while we waited for the lock. */
	lcd->backlight.flashing = delayed_work_pending(&lcd->backlight.flash_work);
	lcd44780_unlock_edited(lcd);
	lcd44780_flush_later(lcd);
}

int devm_lcd44780_backlight_init(struct lcd44780 *lcd)
{
	struct backlight_device *dimmer = devm_of_find_backlight(lcd->dev.parent);

	if (IS_ERR(dimmer))
		return dev_err_probe(lcd->dev.parent, PTR_ERR(dimmer),
				     "backlight is not available\n");

	lcd->backlight.dimmer = dimmer;
	lcd->backlight.colors = LCD44780_WHITE;
	INIT_DELAYED_WORK(&lcd->backlight.flash_work, flash_worker);
	return 0;
}
