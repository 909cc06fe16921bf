/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_DISPLAY_H
#define LCD44780_DISPLAY_H

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/leds.h>
#include <linux/mutex.h>
#include <linux/ratelimit.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "panel/panel.h"
#include "properties.h"
#include "text/render.h"
#include "text/screen.h"

/**
 * struct lcd44780 - a display. It lasts until its last open file is closed.
 * @dev: /sys/class/lcd44780/lcdN
 * @cdev: /dev/lcdN
 * @config: constant after probe
 * @caps: LCD44780_CAP_*; constant after probe
 * @supply: optional
 * @supply_on: we have it enabled
 * @dimmer: optional, from the backlight phandle
 * @led: the backlight, if there is one
 * @wait: woken by each edit and each pass
 * @flush_work: a pass for writers that do not wait
 * @refresh_work: the periodic pass
 * @flash_work: ends a flash of the backlight
 * @lock: for the members down to @gone. Never held while waiting for the panel.
 * @screen: the truth
 * @renderer: turns it into codes
 * @raw_by_default: the character set of a newly opened file
 * @flashing: the backlight is on for now, whatever the modes say
 * @refresh_ms: period of @refresh_work, or 0
 * @effort: the least that the next pass must make
 * @edits: counts them
 * @edits_sent: those that the last finished pass covered
 * @error: how it ended
 * @gone: unbound; set under both locks. The bus, @dimmer and the label have gone too.
 * @bus_lock: for the members below. Taken before @lock.
 * @panel: the hardware
 * @suspended: the panel may have no power
 * @dimmer_on: what @dimmer was last told
 * @log_limit: a loose wire must not fill the log
 */
struct lcd44780 {
	struct device dev;
	struct cdev cdev;
	struct lcd44780_config config;
	u32 caps;
	struct regulator *supply;
	bool supply_on;
	struct backlight_device *dimmer;
	struct led_classdev led;
	wait_queue_head_t wait;
	struct work_struct flush_work;
	struct delayed_work refresh_work;
	struct delayed_work flash_work;

	struct mutex lock; /* the state */
	struct lcd44780_screen screen;
	struct lcd44780_renderer renderer;
	bool raw_by_default;
	bool flashing;
	u32 refresh_ms;
	enum lcd44780_effort effort;
	u64 edits;
	u64 edits_sent;
	int error;
	bool gone;

	struct mutex bus_lock; /* the hardware */
	struct lcd44780_panel panel;
	bool suspended;
	bool dimmer_on;
	struct ratelimit_state log_limit;
};

static inline struct lcd44780 *to_lcd44780(struct device *dev)
{
	return container_of(dev, struct lcd44780, dev);
}

void lcd44780_display_init(struct lcd44780 *lcd, struct lcd44780_bus *bus);
void lcd44780_display_start(struct lcd44780 *lcd);
void lcd44780_display_stop(struct lcd44780 *lcd);
void lcd44780_display_suspend(struct lcd44780 *lcd);

/* Takes lcd->lock, or returns -ENODEV without it. */
int lcd44780_lock(struct lcd44780 *lcd);
/* Drops it after an edit, which must be followed by one of the flushes. */
void lcd44780_unlock_edited(struct lcd44780 *lcd);

/* These need lcd->lock. */
void lcd44780_demand(struct lcd44780 *lcd, enum lcd44780_effort effort);
void lcd44780_flash(struct lcd44780 *lcd);
void lcd44780_set_refresh(struct lcd44780 *lcd, u32 ms);
void lcd44780_draw(struct lcd44780 *lcd, struct lcd44780_image *image);
int lcd44780_check_modes(const struct lcd44780 *lcd, u32 mask, u32 bits);
int lcd44780_set_contrast(struct lcd44780 *lcd, u32 contrast);

/* Returns once the panel shows every edit so far, or with the reason why it does not. */
int lcd44780_flush(struct lcd44780 *lcd);
void lcd44780_flush_later(struct lcd44780 *lcd);

/* Takes lcd->bus_lock with the panel as up to date as it can be, or returns an errno. */
int lcd44780_lock_panel(struct lcd44780 *lcd);
void lcd44780_unlock_panel(struct lcd44780 *lcd);

/* Edits and flushes. */
int lcd44780_switch_mode(struct lcd44780 *lcd, u32 mode, bool on);

/* led.c */
int devm_lcd44780_led_register(struct lcd44780 *lcd);

/* sysfs.c */
extern const struct attribute_group *lcd44780_groups[];

#endif
