/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_DISPLAY_H
#define LCD44780_DISPLAY_H

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/mutex.h>
#include <linux/ratelimit.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "panel/panel.h"
#include "properties.h"
#include "text/render.h"
#include "text/screen.h"

/**
 * struct lcd44780_linger - blanking that waits for more text; see linger.c
 * @work: ends the wait
 * @owner: the open file whose text is awaited, or NULL. Only ever compared.
 * @deadline: when the wait ends even if text keeps coming, in jiffies
 * @holding: the last image drawn has old text in it
 * @shown: the codes of the last image drawn
 * @modes: its modes
 * @offset: its shift
 */
struct lcd44780_linger {
	struct delayed_work work;
	const void *owner;
	unsigned long deadline;
	bool holding;
	struct lcd44780_codes shown;
	u32 modes;
	u8 offset;
};

/**
 * struct lcd44780_periodic - when to refresh; see periodic.c
 * @work: sends the next slice
 * @interval_ms: the longest that a fault may last, or 0 for no refreshes
 * @under_way: a refresh has begun, and has slices left
 * @started: when it began, in jiffies
 */
struct lcd44780_periodic {
	struct delayed_work work;
	u32 interval_ms;
	bool under_way;
	unsigned long started;
};

/**
 * struct lcd44780_timer - one of the backlight's timers
 * @work: ends it
 * @lcd: its display
 * @running: it has been started, and has not ended
 */
struct lcd44780_timer {
	struct delayed_work work;
	struct lcd44780 *lcd;
	bool running;
};

/**
 * struct lcd44780_timers - when the backlight goes out by itself; see timers.c
 * @flash: the light is on, whatever its switch says
 * @lit_for: turns the switch off as it ends
 * @awake: runs for @idle_ms after each change of text or press of a key
 * @key_work: looks for such a press
 * @idle_ms: 0 if the light is never to go out for that reason
 */
struct lcd44780_timers {
	struct lcd44780_timer flash;
	struct lcd44780_timer lit_for;
	struct lcd44780_timer awake;
	struct delayed_work key_work;
	u32 idle_ms;
};

/**
 * struct lcd44780_backlight - what follows the backlight's switch; see backlight.c
 * @dimmer: optional, from the backlight phandle; constant after probe
 * @lamp: optional; see color.h; under bus_lock
 * @light: optional, the chip of hit,backlight-chip; constant after probe
 * @dimmer_on: what the dimmer and the lamp were last told; under bus_lock
 * @levels: of red, green and blue while it is on, 0 to 255; under lock
 */
struct lcd44780_backlight {
	struct backlight_device *dimmer;
	struct lcd44780_lamp *lamp;
	struct lcd44780_light *light;
	bool dimmer_on;
	u8 levels[LCD44780_COLORS];
};

/**
 * struct lcd44780_log - what the kernel log has been told; see log.c
 * @limit: a loose wire must not fill the log
 * @work: tries again when the limit has held a line back
 * @severity: that of the trouble that was last logged, or 0 if it is over
 */
struct lcd44780_log {
	struct ratelimit_state limit;
	struct delayed_work work;
	u8 severity;
};

/**
 * struct lcd44780_notices - text for boot and shutdown; see notice.c
 * @shutdown_text: allocated, or NULL for none
 * @reboot_text: the same; it takes the place of @shutdown_text at a reboot
 * @boot_text_shown: no program has written since the boot text was put up
 */
struct lcd44780_notices {
	char *shutdown_text;
	char *reboot_text;
	bool boot_text_shown;
};

/**
 * struct lcd44780 - a display. It lasts until its last open file is closed.
 * @dev: /sys/class/lcd44780/lcdN
 * @cdev: /dev/lcdN
 * @config: constant after probe
 * @caps: LCD44780_CAP_*; constant after probe
 * @supply: optional
 * @supply_on: we have it enabled
 * @backlight: the light
 * @wait: woken by each edit and each pass
 * @flush_work: a pass for those who do not wait for it
 * @lock: for the members down to @gone. Never held while waiting for the panel.
 * @screen: the truth
 * @renderer: turns it into codes
 * @contrast: for a chip that sets its own
 * @raw_by_default: the character set of a newly opened file
 * @rom_warned: the log has been told that a ROM cannot be used on this bus
 * @exclusive: a second writer is refused
 * @writers: files that are open for writing
 * @notices: text for boot and shutdown
 * @linger: blanking that waits for more text
 * @periodic: when to refresh
 * @timers: when the backlight goes out
 * @effort: the least that the next pass must make
 * @edits: counts the edits
 * @edits_sent: those that the last finished pass covered
 * @error: how that pass ended
 * @gone: unbound or shut down; set under both locks. The bus, the dimmer and the strings go too.
 * @bus_lock: for the members below. Taken before @lock.
 * @panel: the hardware
 * @suspended: the panel may have no power
 * @log: what the kernel log has been told
 */
struct lcd44780 {
	struct device dev;
	struct cdev cdev;
	struct lcd44780_config config;
	u32 caps;
	struct regulator *supply;
	bool supply_on;
	struct lcd44780_backlight backlight;
	wait_queue_head_t wait;
	struct work_struct flush_work;

	struct mutex lock; /* the state */
	struct lcd44780_screen screen;
	struct lcd44780_renderer renderer;
	u8 contrast;
	bool raw_by_default;
	bool rom_warned;
	bool exclusive;
	unsigned int writers;
	struct lcd44780_notices notices;
	struct lcd44780_linger linger;
	struct lcd44780_periodic periodic;
	struct lcd44780_timers timers;
	enum lcd44780_effort effort;
	u64 edits;
	u64 edits_sent;
	int error;
	bool gone;

	struct mutex bus_lock; /* the hardware */
	struct lcd44780_panel panel;
	bool suspended;
	struct lcd44780_log log;
};

static inline struct lcd44780 *to_lcd44780(struct device *dev)
{
	return container_of(dev, struct lcd44780, dev);
}

/* Takes lcd->lock, or returns -ENODEV without it. */
int lcd44780_lock(struct lcd44780 *lcd);

/* Drops it after an edit. The caller must then flush, now or later. */
void lcd44780_unlock_edited(struct lcd44780 *lcd);

/* Has a worker make a pass soon. pass.h has the way to wait for one. */
void lcd44780_flush_later(struct lcd44780 *lcd);

/* Makes the next pass take at least @effort. */
void lcd44780_demand(struct lcd44780 *lcd, enum lcd44780_effort effort);

/* Places @codes, just rendered from the screen, in @image. */
void lcd44780_draw(struct lcd44780 *lcd, const struct lcd44780_codes *codes,
		   struct lcd44780_image *image);

#endif
