/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_RENDER_H
#define LCD44780_RENDER_H

#include <linux/lcd44780.h>
#include <linux/types.h>

#include "rom.h"
#include "screen.h"
#include "slots.h"

/**
 * struct lcd44780_codes - a screen's characters, as the chip's own codes
 * @cells: numbered as on the screen
 * @glyphs: the user's glyphs, and the patterns in the slots that are lent
 * @used_glyphs: a bit for each of @glyphs that matters
 */
struct lcd44780_codes {
	u8 cells[LCD44780_MAX_CELLS];
	u8 glyphs[LCD44780_GLYPHS][LCD44780_GLYPH_ROWS];
	u8 used_glyphs;
};

/**
 * struct lcd44780_renderer - how characters become codes
 * @rom: the chip's character ROM
 * @slots: the patterns that stand in for what the ROM lacks
 */
struct lcd44780_renderer {
	const struct lcd44780_rom *rom;
	struct lcd44780_slots slots;
};

void lcd44780_render(struct lcd44780_renderer *renderer, const struct lcd44780_screen *screen,
		     struct lcd44780_codes *codes);

/* The character that @code shows since the last lcd44780_render(), lent slots included. */
u32 lcd44780_shown_by(const struct lcd44780_renderer *renderer, u8 code);

/* The character of the ROM that @code shows, or LCD44780_RAW(@code) if none is like it. */
u32 lcd44780_likeness(const struct lcd44780_rom *rom, u8 code);

#endif
