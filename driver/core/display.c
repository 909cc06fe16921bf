// SPDX-License-Identifier: GPL-2.0-only
/*
 * From edits of the screen to passes over the panel.
 *
 * An edit takes microseconds, under lcd->lock. A pass takes milliseconds, under
 * lcd->bus_lock, and works from a copy; so a frame is never sent half edited,
 * and all the edits that are made during one pass share the next.
 */

#include <linux/backlight.h>
#include <linux/jiffies.h>

#include "display.h"

#define FLASH_MS	4000
#define LOG_INTERVAL	(60 * HZ)
#define LOG_BURST	3

#define ALL_MODES	(LCD44780_MODE_WIDE | (LCD44780_MODE_WIDE - 1))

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
	lcd->edits++;
	mutex_unlock(&lcd->lock);
	wake_up_interruptible(&lcd->wait);
}

void lcd44780_demand(struct lcd44780 *lcd, enum lcd44780_effort effort)
{
	lcd->effort = max(lcd->effort, effort);
}

void lcd44780_flash(struct lcd44780 *lcd)
{
	lcd->flashing = true;
	mod_delayed_work(system_freezable_wq, &lcd->flash_work, msecs_to_jiffies(FLASH_MS));
}

void lcd44780_set_refresh(struct lcd44780 *lcd, u32 ms)
{
	lcd->refresh_ms = ms;
	if (ms)
		mod_delayed_work(system_freezable_wq, &lcd->refresh_work, msecs_to_jiffies(ms));
	else
		cancel_delayed_work(&lcd->refresh_work);
}

void lcd44780_draw(struct lcd44780 *lcd, struct lcd44780_image *image)
{
	lcd44780_render(&lcd->renderer, &lcd->screen, image);
	if (lcd->flashing)
		image->modes |= LCD44780_MODE_BACKLIGHT;
}

int lcd44780_check_modes(const struct lcd44780 *lcd, u32 mask, u32 bits)
{
	if ((mask & ~ALL_MODES) || (bits & ~mask))
		return -EINVAL;
	if ((lcd->screen.modes ^ bits) & mask & lcd->config.layout.fixed_modes)
		return -EOPNOTSUPP;
	return 0;
}

int lcd44780_set_contrast(struct lcd44780 *lcd, u32 contrast)
{
	if (!lcd->config.chip->max_contrast)
		return -EOPNOTSUPP;
	if (contrast > lcd->config.chip->max_contrast)
		return -EINVAL;

	lcd->renderer.contrast = contrast;
	return 0;
}

static void set_dimmer(struct lcd44780 *lcd, bool on)
{
	if (on ? backlight_enable(lcd->dimmer) : backlight_disable(lcd->dimmer))
		return;
	lcd->dimmer_on = on;
}

static void log_failure(struct lcd44780 *lcd)
{
	static const char *const complaints[] = {
		[LCD44780_ABSENT] = "does not answer",
		[LCD44780_STUCK] = "stays busy",
		[LCD44780_RW_TIED_LOW] =
			"reads as all ones: it is unplugged, or R/W is tied low despite hit,bus-readable",
		[LCD44780_GARBLED] = "keeps losing bytes",
		[LCD44780_BUS_ERROR] = "cannot be reached",
	};

	if (__ratelimit(&lcd->log_limit))
		dev_err(lcd->dev.parent, "%s: %s %s (%pe)\n", dev_name(&lcd->dev),
			lcd->panel.ctl.bus->peer, complaints[lcd->panel.status],
			ERR_PTR(lcd->panel.error));
}

/* Publishes how the panel has fared, having been given @edits. */
static void report(struct lcd44780 *lcd, u64 edits)
{
	if (lcd->panel.error && !lcd->error)
		log_failure(lcd);

	mutex_lock(&lcd->lock);
	lcd->edits_sent = edits;
	lcd->error = lcd->panel.error;
	mutex_unlock(&lcd->lock);
	wake_up_interruptible(&lcd->wait);
}

static int pass(struct lcd44780 *lcd)
{
	enum lcd44780_effort effort;
	bool backlight;
	u64 edits;

	lockdep_assert_held(&lcd->bus_lock);
	if (lcd->gone)
		return -ENODEV;
	/* Only an LED trigger gets here then, and resuming will catch up with it. */
	if (lcd->suspended)
		return 0;

	mutex_lock(&lcd->lock);
	edits = lcd->edits;
	effort = lcd->effort;
	lcd->effort = LCD44780_UPDATE;
	lcd44780_draw(lcd, &lcd->panel.image);
	mutex_unlock(&lcd->lock);

	backlight = lcd->panel.image.modes & LCD44780_MODE_BACKLIGHT;
	if (lcd->dimmer_on != backlight)
		set_dimmer(lcd, backlight);

	lcd44780_panel_show(&lcd->panel, effort);
	report(lcd, edits);
	return lcd->error;
}

int lcd44780_flush(struct lcd44780 *lcd)
{
	int err = mutex_lock_killable(&lcd->bus_lock);

	if (err) {
		lcd44780_flush_later(lcd);
		return err;
	}

	err = pass(lcd);
	mutex_unlock(&lcd->bus_lock);
	return err;
}

void lcd44780_flush_later(struct lcd44780 *lcd)
{
	/* Under the lock, so that nothing is queued after lcd44780_display_stop(). */
	if (lcd44780_lock(lcd))
		return;
	queue_work(system_freezable_wq, &lcd->flush_work);
	mutex_unlock(&lcd->lock);
}

int lcd44780_lock_panel(struct lcd44780 *lcd)
{
	if (mutex_lock_killable(&lcd->bus_lock))
		return -EINTR;

	pass(lcd);
	if (!lcd->gone)
		return 0;

	mutex_unlock(&lcd->bus_lock);
	return -ENODEV;
}

void lcd44780_unlock_panel(struct lcd44780 *lcd)
{
	report(lcd, lcd->edits_sent);
	mutex_unlock(&lcd->bus_lock);
}

int lcd44780_switch_mode(struct lcd44780 *lcd, u32 mode, bool on)
{
	int err = lcd44780_lock(lcd);

	if (err)
		return err;

	lcd44780_screen_set_modes(&lcd->screen, mode, on ? mode : 0);
	lcd44780_unlock_edited(lcd);
	return lcd44780_flush(lcd);
}

static void flush_worker(struct work_struct *work)
{
	lcd44780_flush(container_of(work, struct lcd44780, flush_work));
}

static void refresh_worker(struct work_struct *work)
{
	struct lcd44780 *lcd = container_of(work, struct lcd44780, refresh_work.work);

	if (lcd44780_lock(lcd))
		return;
	lcd44780_demand(lcd, LCD44780_REFRESH);
	mutex_unlock(&lcd->lock);

	lcd44780_flush(lcd);

	/* From the end of the pass, so that even on a slow bus there is a rest between two. */
	if (lcd44780_lock(lcd))
		return;
	lcd44780_set_refresh(lcd, lcd->refresh_ms);
	mutex_unlock(&lcd->lock);
}

static void flash_worker(struct work_struct *work)
{
	struct lcd44780 *lcd = container_of(work, struct lcd44780, flash_work.work);

	if (lcd44780_lock(lcd))
		return;
	lcd->flashing = delayed_work_pending(&lcd->flash_work);
	lcd44780_unlock_edited(lcd);
	lcd44780_flush(lcd);
}

void lcd44780_display_init(struct lcd44780 *lcd, struct lcd44780_bus *bus)
{
	const struct lcd44780_config *config = &lcd->config;

	mutex_init(&lcd->lock);
	mutex_init(&lcd->bus_lock);
	init_waitqueue_head(&lcd->wait);
	INIT_WORK(&lcd->flush_work, flush_worker);
	INIT_DELAYED_WORK(&lcd->refresh_work, refresh_worker);
	INIT_DELAYED_WORK(&lcd->flash_work, flash_worker);
	ratelimit_state_init(&lcd->log_limit, LOG_INTERVAL, LOG_BURST);
	ratelimit_set_flags(&lcd->log_limit, RATELIMIT_MSG_ON_RELEASE);

	lcd44780_screen_init(&lcd->screen, &config->layout);
	lcd44780_panel_init(&lcd->panel, bus, config->chip, &config->board);
	lcd->renderer.rom = config->rom;
	lcd->renderer.contrast = config->board.contrast;
	lcd->renderer.software_shift = config->chip->long_lines;
	lcd->refresh_ms = config->refresh_ms;
}

/* The panel has just got power. If it is not there, the text waits for it. */
void lcd44780_display_start(struct lcd44780 *lcd)
{
	mutex_lock(&lcd->bus_lock);
	lcd->suspended = false;
	lcd44780_panel_powered(&lcd->panel);

	mutex_lock(&lcd->lock);
	lcd44780_demand(lcd, LCD44780_RESTART);
	lcd44780_set_refresh(lcd, lcd->refresh_ms);
	mutex_unlock(&lcd->lock);

	pass(lcd);
	mutex_unlock(&lcd->bus_lock);
}

void lcd44780_display_suspend(struct lcd44780 *lcd)
{
	mutex_lock(&lcd->bus_lock);
	lcd->suspended = true;
	set_dimmer(lcd, false);
	lcd44780_panel_rest(&lcd->panel);
	mutex_unlock(&lcd->bus_lock);
}

/* Leaves the last text on the panel, and E and R/W low. */
void lcd44780_display_stop(struct lcd44780 *lcd)
{
	mutex_lock(&lcd->bus_lock);
	mutex_lock(&lcd->lock);
	lcd->flashing = false;
	mutex_unlock(&lcd->lock);
	pass(lcd);

	mutex_lock(&lcd->lock);
	lcd->gone = true;
	mutex_unlock(&lcd->lock);
	mutex_unlock(&lcd->bus_lock);

	wake_up_interruptible(&lcd->wait);
	cancel_work_sync(&lcd->flush_work);
	cancel_delayed_work_sync(&lcd->refresh_work);
	cancel_delayed_work_sync(&lcd->flash_work);
}
