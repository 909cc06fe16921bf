// SPDX-License-Identifier: GPL-2.0-only
/*
 * Clearing and then printing often takes several writes: bash's printf makes one
 * for each line. If the blanks went out at once, every frame would flicker. So
 * wiped text lingers on the glass for a moment, while the same file may replace it.
 */

#include <linux/jiffies.h>
#include <linux/lockdep.h>
#include <linux/string.h>

#include "linger.h"

/* The wait after each write, and the time after which a further write ends it instead. */
#define QUIET_MS	20
#define LONGEST_MS	60

/* A change of these would show old text that was hidden, or hide it differently. */
#define REVEALING_MODES	(LCD44780_MODE_DISPLAY | LCD44780_MODE_ONE_LINE | LCD44780_MODE_TALL_FONT)

void lcd44780_linger_edited(struct lcd44780 *lcd, const void *file)
{
	struct lcd44780_linger *linger = &lcd->linger;

	lockdep_assert_held(&lcd->lock);

	if (lcd->screen.newly_wiped) {
		lcd->screen.newly_wiped = false;
		if (!linger->owner)
			linger->deadline = jiffies + msecs_to_jiffies(LONGEST_MS);
		WRITE_ONCE(linger->owner, file);
	}

	if (linger->owner != file)
		return;

	/* The time that this write takes is no pause of the writer's. */
	cancel_delayed_work(&linger->work);
	if (time_after(jiffies, linger->deadline)) {
		lcd44780_linger_end(lcd);
		linger->deadline = jiffies + msecs_to_jiffies(LONGEST_MS);
	}
}

void lcd44780_linger_flushed(struct lcd44780 *lcd, const void *file)
{
	if (READ_ONCE(lcd->linger.owner) != file || lcd44780_lock(lcd))
		return;

	if (lcd->linger.owner == file)
		mod_delayed_work(system_freezable_wq, &lcd->linger.work,
				 msecs_to_jiffies(QUIET_MS));
	mutex_unlock(&lcd->lock);
}

void lcd44780_linger_end(struct lcd44780 *lcd)
{
	lockdep_assert_held(&lcd->lock);

	memset(lcd->screen.wiped, 0, sizeof(lcd->screen.wiped));
}

/* A glyph's old cells would take on its new shape. */
static bool looks_the_same(const struct lcd44780_codes *old, const struct lcd44780_codes *new,
			   u8 code)
{
	unsigned int slot = code % LCD44780_GLYPHS;

	if (code >= 2 * LCD44780_GLYPHS || !(new->used_glyphs & BIT(slot)))
		return true;
	return !memcmp(old->glyphs[slot], new->glyphs[slot], LCD44780_GLYPH_ROWS);
}

static void hold_cells(struct lcd44780 *lcd, struct lcd44780_codes *codes)
{
	struct lcd44780_linger *linger = &lcd->linger;
	struct lcd44780_screen *screen = &lcd->screen;

	if (screen->offset != linger->offset || ((screen->modes ^ linger->modes) & REVEALING_MODES))
		lcd44780_linger_end(lcd);

	for (unsigned int cell = 0; cell < screen->canvas->cells; cell++) {
		u8 old = linger->shown.cells[cell];

		if (!screen->wiped[cell])
			continue;

		if (screen->cells[cell] == ' ' && old != ' ' &&
		    looks_the_same(&linger->shown, codes, old)) {
			codes->cells[cell] = old;
			linger->holding = true;
		} else {
			screen->wiped[cell] = false;
		}
	}
}

void lcd44780_linger_hold(struct lcd44780 *lcd, struct lcd44780_codes *codes)
{
	struct lcd44780_linger *linger = &lcd->linger;

	lockdep_assert_held(&lcd->lock);

	linger->holding = false;
	if (linger->owner)
		hold_cells(lcd, codes);
}

/* Returns whether that changed @copy. */
static bool update_copy(void *copy, const void *original, size_t size)
{
	if (!memcmp(copy, original, size))
		return false;

	memcpy(copy, original, size);
	return true;
}

bool lcd44780_linger_remember(struct lcd44780 *lcd, const struct lcd44780_codes *codes)
{
	struct lcd44780_linger *linger = &lcd->linger;
	bool changed = linger->offset != lcd->screen.offset;

	lockdep_assert_held(&lcd->lock);

	/* A slot that nothing uses is not sent, and keeps the shape that lingering cells show. */
	for (unsigned int slot = 0; slot < LCD44780_GLYPHS; slot++)
		if (codes->used_glyphs & BIT(slot))
			changed |= update_copy(linger->shown.glyphs[slot], codes->glyphs[slot],
					       LCD44780_GLYPH_ROWS);
	changed |= update_copy(linger->shown.cells, codes->cells, lcd->screen.canvas->cells);
	linger->modes = lcd->screen.modes;
	linger->offset = lcd->screen.offset;
	return changed;
}

void lcd44780_linger_sent(struct lcd44780 *lcd)
{
	struct lcd44780_linger *linger = &lcd->linger;

	lockdep_assert_held(&lcd->lock);

	/* The screen may have been wiped again during the pass. */
	if (!linger->owner || linger->holding ||
	    memchr_inv(lcd->screen.wiped, 0, sizeof(lcd->screen.wiped)))
		return;

	WRITE_ONCE(linger->owner, NULL);
	cancel_delayed_work(&linger->work);
}

static void linger_worker(struct work_struct *work)
{
	struct lcd44780 *lcd = container_of(work, struct lcd44780, linger.work.work);

	if (lcd44780_lock(lcd))
		return;
	lcd44780_linger_end(lcd);
	mutex_unlock(&lcd->lock);

	lcd44780_flush_later(lcd);
}

void lcd44780_linger_init(struct lcd44780 *lcd)
{
	INIT_DELAYED_WORK(&lcd->linger.work, linger_worker);
}
