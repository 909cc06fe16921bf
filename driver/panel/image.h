/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_IMAGE_H
#define LCD44780_IMAGE_H

#include <linux/bits.h>
#include <linux/lcd44780.h>
#include <linux/types.h>

#include "bus.h"
#include "layout.h"
#include "text/render.h"
#include "text/screen.h"

/**
 * struct lcd44780_settings - what an image needs besides the screen
 * @font_bank: selects the ROM, on a chip with several
 * @colors: which of the backlight's are lit when it is on
 * @contrast: for a chip that sets its own
 * @software_shift: shift by moving the text, and leave the controllers unshifted
 */
struct lcd44780_settings {
	u8 font_bank;
	u8 colors;
	u8 contrast;
	bool software_shift;
};

/**
 * struct lcd44780_image - a screen as the controllers must hold it
 * @ddram: codes, line after line and controller after controller
 * @cgram: the same in every controller
 * @lines: the line mode in effect
 * @modes: LCD44780_MODE_*; TALL_FONT only if it has an effect
 * @cursor: an index into @ddram, or LCD44780_NO_CELL
 * @used_glyphs: a bit for each slot of @cgram that matters
 * @offset: the controllers' own display shift
 * @turn: how far each line was turned to the left in place of that shift
 * @settings: those that it was made with
 */
struct lcd44780_image {
	u8 ddram[LCD44780_MAX_CELLS];
	u8 cgram[LCD44780_CGRAM_SIZE];
	struct lcd44780_lines lines;
	u32 modes;
	int cursor;
	u8 used_glyphs;
	u8 offset;
	u8 turn;
	struct lcd44780_settings settings;
};

static inline bool lcd44780_image_uses_glyph_row(const struct lcd44780_image *image,
						 unsigned int row)
{
	return image->used_glyphs & BIT(row / LCD44780_GLYPH_ROWS);
}

static inline u8 lcd44780_image_light(const struct lcd44780_image *image)
{
	if (!(image->modes & LCD44780_MODE_BACKLIGHT))
		return 0;
	return LCD44780_LIGHT_ON | image->settings.colors;
}

/* @codes were rendered from @screen, whose canvas must be that of a struct lcd44780_layout. */
void lcd44780_image_make(struct lcd44780_image *image, const struct lcd44780_screen *screen,
			 const struct lcd44780_codes *codes,
			 const struct lcd44780_settings *settings);

/* Describes what @image, just made from @screen by @renderer, puts on the glass. */
void lcd44780_image_view(const struct lcd44780_image *image, const struct lcd44780_screen *screen,
			 const struct lcd44780_renderer *renderer, struct lcd44780_view *view);

#endif
