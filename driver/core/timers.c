// SPDX-License-Identifier: GPL-2.0-only
/* The backlight's timers: the flash, light for a given time, and darkness when idle. */

#include <linux/jiffies.h>
#include <linux/lockdep.h>

#include "timers.h"

#define FLASH_MS	4000
/* As long as a tap. The input device's own rate would cost an idle machine too much. */
#define KEY_POLL_MS	100

static void start(struct lcd44780_timer *timer, u32 ms)
{
	lockdep_assert_held(&timer->lcd->lock);

	timer->running = true;
	mod_delayed_work(system_freezable_wq, &timer->work, msecs_to_jiffies(ms));
}

static void switch_light(struct lcd44780 *lcd, bool on)
{
	lcd44780_screen_set_modes(&lcd->screen, LCD44780_MODE_BACKLIGHT,
				  on ? LCD44780_MODE_BACKLIGHT : 0);
}

static void poll_keys_later(struct lcd44780 *lcd)
{
	if (lcd->timers.idle_ms && lcd->panel.link.bus->keypad)
		queue_delayed_work(system_freezable_wq, &lcd->timers.key_work,
				   msecs_to_jiffies(KEY_POLL_MS));
}

static void restart_idle(struct lcd44780 *lcd)
{
	if (!lcd->timers.idle_ms)
		return;

	start(&lcd->timers.awake, lcd->timers.idle_ms);
	poll_keys_later(lcd);
}

void lcd44780_timers_update(struct lcd44780 *lcd, bool text_changed)
{
	lockdep_assert_held(&lcd->lock);

	/* Whoever worked the switch last has the say. */
	if (lcd->screen.light_switched)
		lcd->timers.lit_for.running = false;
	if (lcd->screen.light_switched || text_changed)
		restart_idle(lcd);
	lcd->screen.light_switched = false;
}

void lcd44780_flash(struct lcd44780 *lcd)
{
	start(&lcd->timers.flash, FLASH_MS);
}

int lcd44780_light_for(struct lcd44780 *lcd, u32 ms)
{
	if (ms > LCD44780_MAX_LIGHT_MS)
		return -EINVAL;

	switch_light(lcd, ms);
	lcd44780_timers_update(lcd, false);
	if (ms)
		start(&lcd->timers.lit_for, ms);
	return 0;
}

int lcd44780_set_light_idle(struct lcd44780 *lcd, u32 ms)
{
	if (ms > LCD44780_MAX_LIGHT_MS)
		return -EINVAL;

	lcd->timers.idle_ms = ms;
	restart_idle(lcd);
	return 0;
}

static void expire(struct lcd44780_timer *timer)
{
	struct lcd44780 *lcd = timer->lcd;

	/* The switch may have been worked since the last pass. */
	if (timer == &lcd->timers.lit_for && timer->running && !lcd->screen.light_switched)
		switch_light(lcd, false);
	timer->running = false;
}

static void timer_worker(struct work_struct *work)
{
	struct lcd44780_timer *timer = container_of(work, struct lcd44780_timer, work.work);
	struct lcd44780 *lcd = timer->lcd;

	if (lcd44780_lock(lcd))
		return;
	/* It may have been started again while we waited for the lock. */
	if (!delayed_work_pending(&timer->work))
		expire(timer);
	lcd44780_unlock_edited(lcd);
	lcd44780_flush_later(lcd);
}

/* The input device reads the keys only while a program has it open. */
static void key_worker(struct work_struct *work)
{
	struct lcd44780 *lcd = container_of(work, struct lcd44780, timers.key_work.work);
	struct lcd44780_keypad *keypad = lcd->panel.link.bus->keypad;
	bool pressed = keypad->was_pressed(keypad), wakes;

	if (lcd44780_lock(lcd))
		return;

	wakes = pressed && !lcd->timers.awake.running;
	if (pressed)
		restart_idle(lcd);
	poll_keys_later(lcd);
	if (!wakes) {
		mutex_unlock(&lcd->lock);
		return;
	}

	lcd44780_unlock_edited(lcd);
	lcd44780_flush_later(lcd);
}

void lcd44780_timers_end(struct lcd44780 *lcd)
{
	lockdep_assert_held(&lcd->lock);

	expire(&lcd->timers.flash);
	expire(&lcd->timers.lit_for);
}

void lcd44780_timers_cancel(struct lcd44780 *lcd)
{
	cancel_delayed_work_sync(&lcd->timers.flash.work);
	cancel_delayed_work_sync(&lcd->timers.lit_for.work);
	cancel_delayed_work_sync(&lcd->timers.awake.work);
	cancel_delayed_work_sync(&lcd->timers.key_work);
}

static void init_light_timer(struct lcd44780 *lcd, struct lcd44780_timer *timer)
{
	timer->lcd = lcd;
	INIT_DELAYED_WORK(&timer->work, timer_worker);
}

void lcd44780_timers_init(struct lcd44780 *lcd)
{
	init_light_timer(lcd, &lcd->timers.flash);
	init_light_timer(lcd, &lcd->timers.lit_for);
	init_light_timer(lcd, &lcd->timers.awake);
	INIT_DELAYED_WORK(&lcd->timers.key_work, key_worker);
	lcd->timers.idle_ms = lcd->config.light_idle_ms;
}
