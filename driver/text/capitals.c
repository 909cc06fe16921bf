// SPDX-License-Identifier: GPL-2.0-only
/*
 * How long a script stays in capitals.
 *
 * Most Greek and Cyrillic capitals look like Latin ones, so they need far fewer
 * slots than the small letters. Text that has gone over to them stays so while
 * any row of it is in sight, or it would flip to and fro as it scrolls.
 */

#include <linux/bitops.h>
#include <linux/string.h>

#include "capitals.h"

/* The most letters that scrolling brings into a row, or takes out, between two looks. */
#define STEP	2

static bool carries_on(u64 before, u64 now)
{
	return (before & now) && hweight64(now & ~before) <= STEP &&
	       hweight64(before & ~now) <= STEP;
}

/* Rows may have moved up or down. */
static bool is_replaced(const u64 *before, const u64 *now, unsigned int rows)
{
	bool long_enough = false;

	for (unsigned int row = 0; row < rows; row++) {
		for (unsigned int old = 0; old < rows; old++)
			if (carries_on(before[old], now[row]))
				return false;
		/* A marquee's last letters leave, and its first come round, a step at a time. */
		long_enough |= hweight64(before[row]) > STEP || hweight64(now[row]) > STEP;
	}
	return long_enough;
}

u8 lcd44780_capitals_follow(struct lcd44780_capitals *capitals,
			    const struct lcd44780_screen *screen)
{
	u64 letters[LCD44780_MAX_ROWS] = { };
	u8 in_sight = 0, in_words = 0;

	for (unsigned int row = 0; row < screen->canvas->rows; row++) {
		u8 previous = 0;

		for (unsigned int col = 0; col < screen->canvas->cols; col++) {
			u32 ch = screen->cells[lcd44780_screen_visible(screen, row, col)];
			u8 script = lcd44780_script(ch);

			if (script)
				letters[row] |= BIT_ULL(ch % 64);
			in_sight |= script;
			in_words |= script & previous;
			previous = script;
		}
	}

	/* After a clear, the same text may be about to come back. */
	if (in_sight) {
		if (capitals->scripts &&
		    is_replaced(capitals->letters, letters, screen->canvas->rows))
			capitals->scripts = 0;
		memcpy(capitals->letters, letters, sizeof(letters));
	}
	capitals->scripts |= capitals->asked;
	capitals->asked = 0;
	return in_words;
}
