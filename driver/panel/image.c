// SPDX-License-Identifier: GPL-2.0-only
/* Places a screen's codes in the controllers' memory, in whichever line mode is in effect. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "image.h"

static const struct lcd44780_layout *layout_of(const struct lcd44780_screen *screen)
{
	return container_of(screen->canvas, struct lcd44780_layout, canvas);
}

/*
 * Where @cell goes in the image. A split row is on both lines, the second turned
 * by half a row, so that a shift crosses the seam; @half picks one of the two.
 */
static int place(const struct lcd44780_image *image, const struct lcd44780_screen *screen,
		 unsigned int cell, unsigned int half)
{
	unsigned int period = screen->canvas->ring_length, own = cell % LCD44780_DDRAM_SIZE;
	unsigned int turn = screen->offset - image->offset + half * (screen->canvas->cols / 2);
	unsigned int line = own / period + half, position = (own + 2 * period - turn) % period;

	if (line >= image->lines.count || position >= image->lines.length)
		return LCD44780_NO_CELL;
	return cell - own + line * image->lines.length + position;
}

/* The copy of @cell that can be seen, if any can. */
static int place_in_sight(const struct lcd44780_image *image, const struct lcd44780_screen *screen,
			  unsigned int cell)
{
	unsigned int period = screen->canvas->ring_length;
	unsigned int col = (cell + period - screen->offset) % period;
	bool right_half = layout_of(screen)->split && col >= screen->canvas->cols / 2;

	return place(image, screen, cell, right_half);
}

static void place_cells(struct lcd44780_image *image, const struct lcd44780_screen *screen,
			const struct lcd44780_codes *codes)
{
	unsigned int halves = layout_of(screen)->split ? 2 : 1;

	memset(image->ddram, ' ', sizeof(image->ddram));
	for (unsigned int cell = 0; cell < screen->canvas->cells; cell++) {
		if (codes->cells[cell] == ' ')
			continue;

		for (unsigned int half = 0; half < halves; half++) {
			int index = place(image, screen, cell, half);

			if (index != LCD44780_NO_CELL)
				image->ddram[index] = codes->cells[cell];
		}
	}
}

void lcd44780_image_make(struct lcd44780_image *image, const struct lcd44780_screen *screen,
			 const struct lcd44780_codes *codes,
			 const struct lcd44780_settings *settings)
{
	const struct lcd44780_lines *native = &layout_of(screen)->lines;
	unsigned int cursor = lcd44780_canvas_cell(screen->canvas, screen->cursor.row,
						   screen->cursor.col);
	bool in_native_mode;

	if (screen->modes & LCD44780_MODE_ONE_LINE)
		image->lines = lcd44780_one_line;
	else
		image->lines = native->count == 1 ? lcd44780_two_lines : *native;

	/* In the other line mode the controllers' shift has the wrong period. */
	in_native_mode = image->lines.count == native->count;
	image->offset = in_native_mode && !settings->software_shift ? screen->offset : 0;
	image->turn = in_native_mode ? screen->offset - image->offset : 0;

	image->modes = screen->modes;
	if (!lcd44780_is_tall(screen->modes))
		image->modes &= ~LCD44780_MODE_TALL_FONT;
	image->settings = *settings;
	image->cursor = place_in_sight(image, screen, cursor);
	image->used_glyphs = codes->used_glyphs;
	memcpy(image->cgram, codes->glyphs, sizeof(image->cgram));
	place_cells(image, screen, codes);
}

void lcd44780_image_view(const struct lcd44780_image *image, const struct lcd44780_screen *screen,
			 const struct lcd44780_renderer *renderer, struct lcd44780_view *view)
{
	unsigned int i = 0;

	memset(view, 0, sizeof(*view));
	memcpy(view->glyphs, image->cgram, sizeof(view->glyphs));
	view->modes = image->modes;

	for (unsigned int row = 0; row < screen->canvas->rows; row++) {
		for (unsigned int col = 0; col < screen->canvas->cols; col++, i++) {
			unsigned int cell = lcd44780_screen_visible(screen, row, col);
			int index = place_in_sight(image, screen, cell);

			view->codes[i] = index == LCD44780_NO_CELL ? ' ' : image->ddram[index];
			view->chars[i] = lcd44780_shown_by(renderer, view->codes[i]);
			if (index != LCD44780_NO_CELL && index == image->cursor) {
				view->flags = LCD44780_VIEW_CURSOR;
				view->cursor.row = row;
				view->cursor.col = col;
			}
		}
	}
}
