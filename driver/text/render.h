/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_RENDER_H
#define LCD44780_RENDER_H

#include <linux/lcd44780.h>
#include <linux/types.h>

#include "rom.h"
#include "screen.h"

/**
 * struct lcd44780_image - the screen as the controllers must hold it
 * @ddram: codes, in the order of @lines
 * @cgram: the same in every controller
 * @lines: the line mode in effect
 * @modes: LCD44780_MODE_*; TALL_FONT only if it has an effect
 * @cursor: an index into @ddram, or LCD44780_NO_CELL
 * @used_glyphs: a bit for each slot of @cgram that matters
 * @offset: the controllers' own display shift
 * @font_bank: function set bits that select the ROM
 * @contrast: for a chip that sets its own
 */
struct lcd44780_image {
	u8 ddram[LCD44780_MAX_CELLS];
	u8 cgram[LCD44780_CGRAM_SIZE];
	struct lcd44780_lines lines;
	u32 modes;
	int cursor;
	u8 used_glyphs;
	u8 offset;
	u8 font_bank;
	u8 contrast;
};

/**
 * struct lcd44780_renderer - how characters become codes
 * @rom: the chip's character ROM
 * @contrast: passed on to the image
 * @software_shift: move the text, since the chip's shift cannot be used
 * @loaded: the character whose pattern each slot last got, or 0
 * @in_sight: a bit for each slot whose character is on the glass
 */
struct lcd44780_renderer {
	const struct lcd44780_rom *rom;
	u8 contrast;
	bool software_shift;
	u32 loaded[LCD44780_GLYPHS];
	u8 in_sight;
};

void lcd44780_render(struct lcd44780_renderer *renderer, const struct lcd44780_screen *screen,
		     struct lcd44780_image *image);

/* Fills in what @image, just rendered from @screen, puts on the glass. */
void lcd44780_render_view(const struct lcd44780_renderer *renderer,
			  const struct lcd44780_screen *screen,
			  const struct lcd44780_image *image, struct lcd44780_view *view);

/* The character that @code shows, or LCD44780_RAW(@code) if none is like it. */
u32 lcd44780_likeness(const struct lcd44780_rom *rom, u8 code);

#endif
