// SPDX-License-Identifier: GPL-2.0-only
/* Which dots of the glass are dark, for every style of picture. */

#include "picture.h"

static bool is_raw(u32 ch)
{
	return ch >> 8 == LCD44780_RAW_BASE >> 8;
}

/* Codes 8 to 15 repeat the glyphs, unless the ROM has characters there. */
static bool is_glyph(const struct lcd44780_view *view, unsigned int index)
{
	u8 code = view->codes[index];

	return code < LCD44780_GLYPHS || (code < 2 * LCD44780_GLYPHS && is_raw(view->chars[index]));
}

unsigned int dot_rows_of(u32 modes)
{
	return modes & LCD44780_MODE_TALL_FONT ? LCD44780_TALL_ROWS : LCD44780_GLYPH_ROWS;
}

u32 char_at(const struct lcd44780_view *view, unsigned int index)
{
	if (!(view->modes & LCD44780_MODE_DISPLAY))
		return ' ';
	return is_raw(view->chars[index]) ? GLYPH_MARK : view->chars[index];
}

struct cell cell_at(const struct glass *glass, unsigned int row, unsigned int col, bool blink_dark)
{
	const struct lcd44780_view *view = &glass->view;
	unsigned int index = row * glass->info.cols + col, dot_rows = dot_rows_of(view->modes);
	struct cell cell = {};

	if (!(view->modes & LCD44780_MODE_DISPLAY))
		return cell;

	if (is_glyph(view, index)) {
		unsigned int slot = view->codes[index] % LCD44780_GLYPHS;

		if (view->modes & LCD44780_MODE_TALL_FONT)
			slot &= ~1;
		memcpy(cell.rows, (const u8 *)view->glyphs + slot * LCD44780_GLYPH_ROWS, dot_rows);
	} else if (!font_dots(view->chars[index], cell.rows)) {
		cell.stand_in = char_at(view, index);
	}

	if (!(view->flags & LCD44780_VIEW_CURSOR) || view->cursor.row != row ||
	    view->cursor.col != col)
		return cell;
	if (view->modes & LCD44780_MODE_CURSOR)
		cell.rows[dot_rows - 1] = 0xff;
	if (view->modes & LCD44780_MODE_BLINK && blink_dark) {
		memset(cell.rows, 0xff, dot_rows);
		cell.stand_in = 0;
	}
	return cell;
}

bool cell_dot(const struct cell *cell, unsigned int x, unsigned int y)
{
	return x < DOT_COLS && y < LCD44780_TALL_ROWS && cell->rows[y] >> (DOT_COLS - 1 - x) & 1;
}
