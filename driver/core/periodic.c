// SPDX-License-Identifier: GPL-2.0-only
/* When each refresh starts, and the rests between its slices. */

#include <linux/jiffies.h>
#include <linux/lockdep.h>

#include "light/light.h"
#include "pass.h"
#include "periodic.h"

/* A cursor that is hidden for each slice must be seen for longer in between. */
#define CURSOR_REST_MS		25
/* With a short interval, the rests must not make up most of it. */
#define RESTS_PER_INTERVAL	64

static void schedule_in(struct lcd44780 *lcd, unsigned long delay)
{
	mod_delayed_work(system_freezable_wq, &lcd->periodic.work, delay);
}

void lcd44780_periodic_set(struct lcd44780 *lcd, u32 interval_ms)
{
	lockdep_assert_held(&lcd->lock);

	lcd->periodic.interval_ms = interval_ms;
	if (lcd->periodic.under_way)
		return;

	if (interval_ms)
		schedule_in(lcd, msecs_to_jiffies(interval_ms));
	else
		cancel_delayed_work(&lcd->periodic.work);
}

/* Even the shortest rest lets a waiting writer have the bus. */
static unsigned long rest_between_slices(const struct lcd44780 *lcd)
{
	u32 ms = 0;

	if (lcd->screen.modes & (LCD44780_MODE_CURSOR | LCD44780_MODE_BLINK))
		ms = min_t(u32, CURSOR_REST_MS, lcd->periodic.interval_ms / RESTS_PER_INTERVAL);
	return max(msecs_to_jiffies(ms), 1UL);
}

/*
 * A fault that comes just after one refresh has begun is gone only at the end of
 * the next. Even so, a slow bus is left alone for half of each interval.
 */
static unsigned long rest_between_refreshes(const struct lcd44780_periodic *periodic)
{
	unsigned long interval = msecs_to_jiffies(periodic->interval_ms);

	return interval - min(2 * (jiffies - periodic->started), interval / 2);
}

static void periodic_worker(struct work_struct *work)
{
	struct lcd44780 *lcd = container_of(work, struct lcd44780, periodic.work.work);
	struct lcd44780_periodic *periodic = &lcd->periodic;
	bool finished = false;

	if (lcd44780_lock(lcd))
		return;
	if (!periodic->under_way)
		periodic->started = jiffies;
	periodic->under_way = true;
	mutex_unlock(&lcd->lock);

	mutex_lock(&lcd->bus_lock);
	if (!lcd->gone && !lcd->suspended) {
		finished = lcd44780_panel_refresh(&lcd->panel);
		if (finished)
			lcd44780_repair_light(lcd);
		lcd44780_publish(lcd);
	}
	mutex_unlock(&lcd->bus_lock);

	if (lcd44780_lock(lcd))
		return;
	periodic->under_way = !finished;
	if (!finished)
		schedule_in(lcd, rest_between_slices(lcd));
	else if (periodic->interval_ms)
		schedule_in(lcd, rest_between_refreshes(periodic));
	mutex_unlock(&lcd->lock);
}

void lcd44780_periodic_init(struct lcd44780 *lcd)
{
	INIT_DELAYED_WORK(&lcd->periodic.work, periodic_worker);
	lcd->periodic.interval_ms = lcd->config.refresh_ms;
}
