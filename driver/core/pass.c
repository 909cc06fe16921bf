// SPDX-License-Identifier: GPL-2.0-only
/*
 * From edits of the screen to passes over the panel.
 *
 * An edit takes microseconds, under lcd->lock. A pass takes milliseconds, under
 * lcd->bus_lock, and works from an image of the screen. So a frame is never sent
 * half edited, and all the edits that are made during one pass share the next.
 */

#include <linux/lockdep.h>

#include "backlight.h"
#include "light/light.h"
#include "linger.h"
#include "log.h"
#include "pass.h"
#include "timers.h"

static void publish(struct lcd44780 *lcd, u64 edits_sent)
{
	lockdep_assert_held(&lcd->bus_lock);

	lcd44780_log_trouble(lcd);

	mutex_lock(&lcd->lock);
	lcd->edits_sent = edits_sent;
	lcd->error = lcd44780_fault_errno(lcd->panel.fault);
	lcd44780_linger_sent(lcd);
	mutex_unlock(&lcd->lock);
	wake_up_interruptible(&lcd->wait);
}

void lcd44780_publish(struct lcd44780 *lcd)
{
	publish(lcd, lcd->edits_sent);
}

int lcd44780_pass(struct lcd44780 *lcd)
{
	struct lcd44780_codes codes;
	enum lcd44780_effort effort;
	unsigned long repairs;
	u64 edits;
	int err;

	lockdep_assert_held(&lcd->bus_lock);

	if (lcd->gone)
		return -ENODEV;
	/* Resuming will catch up with the edits. */
	if (lcd->suspended)
		return 0;

	mutex_lock(&lcd->lock);
	edits = lcd->edits;
	effort = lcd->effort;
	lcd->effort = LCD44780_UPDATE;
	if (effort != LCD44780_UPDATE)
		lcd44780_linger_end(lcd);
	lcd44780_render(&lcd->renderer, &lcd->screen, &codes);
	lcd44780_linger_hold(lcd, &codes);
	lcd44780_timers_update(lcd, lcd44780_linger_remember(lcd, &codes));
	lcd44780_draw(lcd, &codes, &lcd->panel.image);
	mutex_unlock(&lcd->lock);

	lcd44780_switch_dimmer(lcd, lcd->panel.image.modes & LCD44780_MODE_BACKLIGHT);
	repairs = lcd->panel.repairs;
	err = lcd44780_panel_show(&lcd->panel, effort);
	if (effort != LCD44780_UPDATE || lcd->panel.repairs != repairs)
		lcd44780_repair_light(lcd);
	publish(lcd, edits);
	return err;
}

int lcd44780_flush(struct lcd44780 *lcd)
{
	int err;

	lockdep_assert_not_held(&lcd->lock);

	err = mutex_lock_killable(&lcd->bus_lock);
	if (err) {
		lcd44780_flush_later(lcd);
		return err;
	}

	err = lcd44780_pass(lcd);
	mutex_unlock(&lcd->bus_lock);
	return err;
}

int lcd44780_lock_panel(struct lcd44780 *lcd)
{
	if (mutex_lock_killable(&lcd->bus_lock))
		return -EINTR;

	if (lcd44780_lock(lcd)) {
		mutex_unlock(&lcd->bus_lock);
		return -ENODEV;
	}
	lcd44780_linger_end(lcd);
	mutex_unlock(&lcd->lock);

	lcd44780_pass(lcd);
	return 0;
}

void lcd44780_unlock_panel(struct lcd44780 *lcd)
{
	lcd44780_publish(lcd);
	mutex_unlock(&lcd->bus_lock);
}

static void flush_worker(struct work_struct *work)
{
	lcd44780_flush(container_of(work, struct lcd44780, flush_work));
}

void lcd44780_pass_init(struct lcd44780 *lcd)
{
	INIT_WORK(&lcd->flush_work, flush_worker);
}
