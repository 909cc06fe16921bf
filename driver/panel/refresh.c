// SPDX-License-Identifier: GPL-2.0-only
/*
 * A refresh tells the controllers everything again, in case something has
 * happened to them. It must not be seen on a healthy panel, so it goes in short
 * slices. Each slice ends with the cursor back in its place and the shadow
 * true, which lets updates run in between.
 */

#include <linux/kernel.h>

#include "clock.h"
#include "refresh.h"
#include "setup.h"

/* The cursor is hidden, and writers wait, for as long as a slice takes. */
#define SLICE_NS	(8500 * NSEC_PER_USEC)

/* What things cost at most, in the time of one word. A change of RS counts as a word. */
#define CHECK_WORDS	4
#define SEEK_WORDS	2
#define CURSOR_WORDS	(SEEK_WORDS + 1)

static bool shows_cursor(const struct lcd44780_image *image)
{
	return image->modes & (LCD44780_MODE_CURSOR | LCD44780_MODE_BLINK);
}

/* Whether @words and @checks for each controller leave time to end the slice by @deadline. */
static bool fits(const struct lcd44780_refresh *refresh, struct lcd44780_shadow *shadow,
		 ktime_t deadline, unsigned int words, unsigned int checks)
{
	struct lcd44780_link *link = shadow->link;

	if (shows_cursor(shadow->image)) {
		words += CURSOR_WORDS;
		checks++;
	}
	if (link->checking)
		words += checks * CHECK_WORDS;

	words *= link->bus->controllers;
	return ktime_before(ktime_add_ns(lcd44780_sent_by(link), (u64)words * refresh->word_ns),
			    deadline);
}

/* Sends a byte of RAM again if there is time, and learns how long a word takes on this bus. */
static bool resend(struct lcd44780_refresh *refresh, struct lcd44780_shadow *shadow,
		   ktime_t deadline, unsigned int index)
{
	struct lcd44780_link *link = shadow->link;
	bool seeks = lcd44780_shadow_must_seek(shadow, index);
	ktime_t start;
	u32 took_ns;

	if (!fits(refresh, shadow, deadline, 1 + seeks * SEEK_WORDS, seeks))
		return false;

	start = lcd44780_sent_by(link);
	lcd44780_shadow_resend(shadow, index);
	took_ns = min_t(s64, ktime_sub(lcd44780_sent_by(link), start), SLICE_NS);
	took_ns /= (1 + seeks) * link->bus->controllers;
	refresh->word_ns = min_not_zero(refresh->word_ns, took_ns);
	return true;
}

static unsigned int ram_size(const struct lcd44780_image *image)
{
	return LCD44780_CGRAM_SIZE + image->lines.count * image->lines.length;
}

/* Finds the next byte to send. Returns false if none is left. */
static bool peek(struct lcd44780_refresh *refresh, const struct lcd44780_image *image,
		 unsigned int *index)
{
	if (refresh->lost_cells) {
		*index = lcd44780_fragile_cell(&image->lines,
					       LCD44780_FRAGILE_CELLS - refresh->lost_cells);
		return true;
	}
	if (refresh->homing.left)
		return false;

	while (refresh->next < LCD44780_CGRAM_SIZE &&
	       !lcd44780_image_uses_glyph_row(image, refresh->next))
		refresh->next++;

	if (refresh->next < LCD44780_CGRAM_SIZE)
		*index = LCD44780_CGRAM_START + refresh->next;
	else
		*index = refresh->next - LCD44780_CGRAM_SIZE;
	return refresh->next < ram_size(image);
}

/*
 * Sends RAM until @deadline. If @must_advance, the first byte is sent however
 * long it takes, so that a refresh gets to its end on the slowest bus.
 */
static void resend_ram(struct lcd44780_refresh *refresh, struct lcd44780_shadow *shadow,
		       ktime_t deadline, bool must_advance)
{
	struct lcd44780_link *link = shadow->link;
	bool checking = link->checking;
	unsigned int index;

	refresh->stage = LCD44780_REFRESH_RAM;
	while (!link->fault && peek(refresh, shadow->image, &index)) {
		bool sent;

		/* Lost cells may be on the glass, and cannot wait for a check after each. */
		link->checking = checking && !refresh->lost_cells;
		sent = resend(refresh, shadow, must_advance ? KTIME_MAX : deadline, index);
		link->checking = checking;
		if (!sent)
			return;

		must_advance = false;
		if (refresh->lost_cells)
			refresh->lost_cells--;
		else
			refresh->next++;
	}

	if (refresh->homing.left) {
		refresh->stage = LCD44780_REFRESH_HOME;
	} else if (!checking) {
		refresh->stage = LCD44780_REFRESH_DONE;
	} else if (must_advance || fits(refresh, shadow, deadline, SEEK_WORDS, 2)) {
		lcd44780_shadow_prove(shadow);
		/* Bringing the cursor back takes two more words, which need a check too. */
		refresh->stage = shows_cursor(shadow->image) ? LCD44780_REFRESH_CHECK :
							       LCD44780_REFRESH_DONE;
	}
}

/* The oscillator may have slowed since it was measured. */
static void slow_down(struct lcd44780_link *link)
{
	for (unsigned int ctl = 0; ctl < link->bus->controllers; ctl++)
		link->period_ns[ctl] = max(link->period_ns[ctl], lcd44780_board_period_ns(link));
}

static void set_up(struct lcd44780_refresh *refresh, struct lcd44780_shadow *shadow,
		   const struct lcd44780_setup *setup)
{
	struct lcd44780_link *link = shadow->link;

	lcd44780_allow_for_clear(link);
	lcd44780_idle_lines(link);
	lcd44780_set_backlight(link, lcd44780_image_light(shadow->image));
	slow_down(link);

	/* A controller that is out of step would fail a check, and is about to be put right. */
	lcd44780_shadow_forget_address(shadow);
	lcd44780_shadow_hide_cursor(shadow);
	lcd44780_set_up(link, setup);
	lcd44780_shadow_forget_control(shadow);

	lcd44780_plan_homes(&refresh->homing, link->chip, 0);
	refresh->stage = LCD44780_REFRESH_HOME;
}

static void home(struct lcd44780_refresh *refresh, struct lcd44780_shadow *shadow)
{
	struct lcd44780_link *link = shadow->link;

	/* The controllers' own shift is in use only if refreshes were just turned off. */
	if (shadow->image->offset) {
		refresh->homing.left = 0;
		return;
	}

	lcd44780_home_and_measure(link, &refresh->homing);
	lcd44780_shadow_note_home(shadow);
	if (link->chip->home_defects == LCD44780_HOME_FAULTY)
		refresh->lost_cells = LCD44780_FRAGILE_CELLS;
}

void lcd44780_refresh_slice(struct lcd44780_refresh *refresh, struct lcd44780_shadow *shadow,
			    const struct lcd44780_setup *setup)
{
	ktime_t deadline = ktime_add_ns(lcd44780_now(), SLICE_NS);

	switch (refresh->stage) {
	case LCD44780_REFRESH_SETUP:
		set_up(refresh, shadow, setup);
		break;
	case LCD44780_REFRESH_HOME:
		lcd44780_shadow_hide_cursor(shadow);
		home(refresh, shadow);
		resend_ram(refresh, shadow, deadline, false);
		break;
	case LCD44780_REFRESH_RAM:
		lcd44780_shadow_hide_cursor(shadow);
		resend_ram(refresh, shadow, deadline, true);
		break;
	default:
		lcd44780_shadow_check(shadow);
		refresh->stage = LCD44780_REFRESH_DONE;
		return;
	}
	lcd44780_shadow_show(shadow);
}
