// SPDX-License-Identifier: GPL-2.0-only
/* A display's state, as everything that edits or shows it gets at it. */

#include <linux/lockdep.h>

#include "display.h"

int lcd44780_lock(struct lcd44780 *lcd)
{
	mutex_lock(&lcd->lock);
	if (!lcd->gone)
		return 0;

	mutex_unlock(&lcd->lock);
	return -ENODEV;
}

void lcd44780_unlock_edited(struct lcd44780 *lcd)
{
	lockdep_assert_held(&lcd->lock);

	lcd->edits++;
	mutex_unlock(&lcd->lock);
	wake_up_interruptible(&lcd->wait);
}

void lcd44780_flush_later(struct lcd44780 *lcd)
{
	/* Under the lock, so that nothing is queued once the display has gone. */
	if (lcd44780_lock(lcd))
		return;
	queue_work(system_freezable_wq, &lcd->flush_work);
	mutex_unlock(&lcd->lock);
}

void lcd44780_demand(struct lcd44780 *lcd, enum lcd44780_effort effort)
{
	lockdep_assert_held(&lcd->lock);

	lcd->effort = max(lcd->effort, effort);
}

static bool is_lit(const struct lcd44780 *lcd)
{
	const struct lcd44780_timers *timers = &lcd->timers;
	bool idle = timers->idle_ms && !timers->awake.running && !timers->lit_for.running;

	return timers->flash.running || ((lcd->screen.modes & LCD44780_MODE_BACKLIGHT) && !idle);
}

/* For a bus that can only switch each colour. */
static u8 lit_colors(const struct lcd44780_backlight *backlight)
{
	u8 colors = 0;

	for (unsigned int i = 0; i < LCD44780_COLORS; i++)
		if (backlight->levels[i])
			colors |= BIT(i);
	return colors;
}

void lcd44780_draw(struct lcd44780 *lcd, const struct lcd44780_codes *codes,
		   struct lcd44780_image *image)
{
	const struct lcd44780_settings settings = {
		.font_bank = lcd->renderer.rom->bank,
		.colors = lit_colors(&lcd->backlight),
		.contrast = lcd->contrast,
		/* Every refresh sends Home, at which text shifted by the chip would jump. */
		.software_shift = lcd->config.chip->no_shift || lcd->periodic.interval_ms,
	};

	lockdep_assert_held(&lcd->lock);

	lcd44780_image_make(image, &lcd->screen, codes, &settings);
	image->modes &= ~LCD44780_MODE_BACKLIGHT;
	if (is_lit(lcd))
		image->modes |= LCD44780_MODE_BACKLIGHT;
}
