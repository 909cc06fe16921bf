// SPDX-License-Identifier: GPL-2.0-only
/*
 * The edits that text, escapes and ioctls make to the screen. Positions and
 * counts are clamped here, so no caller can reach outside it.
 */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "screen.h"

static int modulo(int value, int divisor)
{
	return (value % divisor + divisor) % divisor;
}

static u32 *cell_at(struct lcd44780_screen *screen, int row, int col)
{
	return &screen->cells[lcd44780_canvas_cell(screen->canvas, row, col)];
}

static void store(struct lcd44780_screen *screen, unsigned int cell, u32 ch)
{
	screen->cells[cell] = ch;
	if (ch == ' ')
		screen->wiped[cell] = false;
}

static int direction(const struct lcd44780_screen *screen)
{
	return screen->modes & LCD44780_MODE_LEFTWARD ? -1 : 1;
}

static bool is_column(const struct lcd44780_screen *screen, int col)
{
	return col >= 0 && col < lcd44780_screen_width(screen);
}

void lcd44780_screen_init(struct lcd44780_screen *screen, const struct lcd44780_canvas *canvas)
{
	memset(screen, 0, sizeof(*screen));
	memset32(screen->cells, ' ', ARRAY_SIZE(screen->cells));
	screen->canvas = canvas;
	lcd44780_screen_reset(screen);
}

void lcd44780_screen_reset(struct lcd44780_screen *screen)
{
	lcd44780_screen_clear(screen);
	memset(screen->glyphs, 0, sizeof(screen->glyphs));
	screen->user_glyphs = 0;
	screen->saved = screen->cursor;
	screen->modes = LCD44780_MODE_DISPLAY | LCD44780_MODE_BACKLIGHT |
			screen->canvas->initial_modes;
	screen->light_switched = true;
}

void lcd44780_screen_clear(struct lcd44780_screen *screen)
{
	for (int row = 0; row < screen->canvas->rows; row++)
		lcd44780_screen_wipe(screen, row, 0, INT_MAX);
	/* The wide canvas may have left text beyond the rows' present width. */
	memset32(screen->cells, ' ', ARRAY_SIZE(screen->cells));
	lcd44780_screen_home(screen);
}

void lcd44780_screen_home(struct lcd44780_screen *screen)
{
	screen->offset = 0;
	lcd44780_screen_move(screen, 0, 0);
}

void lcd44780_screen_set_modes(struct lcd44780_screen *screen, u32 mask, u32 bits)
{
	u32 changed = (screen->modes ^ bits) & mask & ~screen->canvas->fixed_modes;
	struct lcd44780_cursor *cursor = &screen->cursor;

	screen->modes ^= changed;
	if (mask & LCD44780_MODE_BACKLIGHT)
		screen->light_switched = true;

	/* The edge that the cursor was parked at, or short of, may have moved. */
	if (changed & LCD44780_MODE_LEFTWARD)
		cursor->parked = false;
	if (!is_column(screen, cursor->col)) {
		lcd44780_screen_move(screen, cursor->row, cursor->col);
		cursor->parked = direction(screen) > 0;
	} else if (cursor->parked) {
		cursor->parked = false;
		lcd44780_screen_advance(screen);
	}
}

void lcd44780_screen_shift(struct lcd44780_screen *screen, int rightward)
{
	int period = screen->canvas->ring_length;

	screen->offset = modulo(screen->offset - rightward % period, period);
}

/* A cursor that was put aside, for a canvas whose width or direction may have changed since. */
struct lcd44780_cursor lcd44780_screen_fit(const struct lcd44780_screen *screen,
					   struct lcd44780_cursor cursor)
{
	cursor.col = min_t(int, cursor.col, lcd44780_screen_width(screen) - 1);
	if (cursor.parked && is_column(screen, cursor.col + direction(screen))) {
		cursor.col += direction(screen);
		cursor.parked = false;
	}
	return cursor;
}

void lcd44780_screen_move(struct lcd44780_screen *screen, int row, int col)
{
	screen->cursor.row = clamp(row, 0, screen->canvas->rows - 1);
	screen->cursor.col = clamp(col, 0, lcd44780_screen_width(screen) - 1);
	screen->cursor.parked = false;
	screen->cursor.outside = false;
}

/* Moves the cursor on from row to row, and from the last cell to the first. */
void lcd44780_screen_step(struct lcd44780_screen *screen, int rightward)
{
	int width = lcd44780_screen_width(screen), cells = width * screen->canvas->rows;
	int place = screen->cursor.row * width + screen->cursor.col;

	place = modulo(place + rightward % cells, cells);
	lcd44780_screen_move(screen, place / width, place % width);
}

/* One cell on in the direction of the text, parking at the end of the row. */
void lcd44780_screen_advance(struct lcd44780_screen *screen)
{
	int col = screen->cursor.col + direction(screen);

	if (!is_column(screen, col)) {
		screen->cursor.parked = true;
		return;
	}
	screen->cursor.col = col;
	screen->cursor.outside = false;
}

void lcd44780_screen_retreat(struct lcd44780_screen *screen)
{
	struct lcd44780_cursor cursor = screen->cursor;

	lcd44780_screen_move(screen, cursor.row,
			     cursor.parked ? cursor.col : cursor.col - direction(screen));
}

void lcd44780_screen_return(struct lcd44780_screen *screen)
{
	lcd44780_screen_move(screen, screen->cursor.row, direction(screen) > 0 ? 0 : INT_MAX);
}

/* One row down or up. At the edge the text scrolls, or the cursor goes round. */
void lcd44780_screen_feed(struct lcd44780_screen *screen, int downward)
{
	int row = screen->cursor.row + downward, rows = screen->canvas->rows;

	if (!(screen->modes & LCD44780_MODE_SCROLL))
		row = modulo(row, rows);
	else if (row < 0 || row >= rows)
		lcd44780_screen_slide_rows(screen, 0, -downward);
	lcd44780_screen_move(screen, row, screen->cursor.col);
}

/* Returns the cell that took @ch, or LCD44780_NO_CELL if the row was full. */
int lcd44780_screen_put(struct lcd44780_screen *screen, u32 ch)
{
	unsigned int cell;

	if (screen->cursor.outside)
		return LCD44780_NO_CELL;

	if (screen->cursor.parked) {
		if (!(screen->modes & LCD44780_MODE_WRAP))
			return LCD44780_NO_CELL;
		lcd44780_screen_feed(screen, 1);
		lcd44780_screen_return(screen);
	}

	cell = lcd44780_canvas_cell(screen->canvas, screen->cursor.row, screen->cursor.col);
	store(screen, cell, ch);
	lcd44780_screen_advance(screen);
	if (screen->modes & LCD44780_MODE_AUTOSHIFT)
		lcd44780_screen_shift(screen, -direction(screen));
	return cell;
}

void lcd44780_screen_set_cell(struct lcd44780_screen *screen, int row, int col, u32 ch)
{
	store(screen, lcd44780_canvas_cell(screen->canvas, row, col), ch);
}

/* Blanks the columns from @from up to, but not including, @to. */
void lcd44780_screen_erase(struct lcd44780_screen *screen, int row, int from, int to)
{
	to = min(to, lcd44780_screen_width(screen));
	for (int col = from; col < to; col++)
		lcd44780_screen_set_cell(screen, row, col, ' ');
}

/* Erases to make way for new text, and marks the cells that had any as wiped. */
void lcd44780_screen_wipe(struct lcd44780_screen *screen, int row, int from, int to)
{
	int first = from;

	to = min(to, lcd44780_screen_width(screen));
	while (first < to && *cell_at(screen, row, first) == ' ')
		first++;
	/* Wiping twice, as clear(1) does, must not forget the first time. */
	if (first >= to)
		return;

	for (int col = from; col < to; col++) {
		unsigned int cell = lcd44780_canvas_cell(screen->canvas, row, col);

		screen->wiped[cell] = screen->cells[cell] != ' ';
		screen->cells[cell] = ' ';
	}
	screen->newly_wiped = true;
}

bool lcd44780_screen_has_wiped(const struct lcd44780_screen *screen)
{
	return memchr(screen->wiped, true, screen->canvas->cells);
}

/* Blanks what more text from @from would have covered. */
void lcd44780_screen_erase_rest(struct lcd44780_screen *screen, struct lcd44780_cursor from)
{
	if (from.parked)
		return;

	if (direction(screen) > 0)
		lcd44780_screen_erase(screen, from.row, from.col, INT_MAX);
	else
		lcd44780_screen_erase(screen, from.row, 0, from.col + 1);
}

/* Moves the row's cells from the cursor on; blanks fill the gap. */
void lcd44780_screen_slide_cells(struct lcd44780_screen *screen, int rightward)
{
	int row = screen->cursor.row, first = screen->cursor.col;
	int last = lcd44780_screen_width(screen) - 1;

	for (int i = 0; i <= last - first; i++) {
		int to = rightward > 0 ? last - i : first + i, from = to - rightward;

		*cell_at(screen, row, to) = from >= first && from <= last ?
					    *cell_at(screen, row, from) : ' ';
	}
	lcd44780_screen_move(screen, row, first);
}

/* Moves the rows from @top on; blank rows fill the gap. */
void lcd44780_screen_slide_rows(struct lcd44780_screen *screen, int top, int downward)
{
	int width = lcd44780_screen_width(screen), bottom = screen->canvas->rows - 1;

	for (int i = 0; i <= bottom - top; i++) {
		int to = downward > 0 ? bottom - i : top + i, from = to - downward;

		for (int col = 0; col < width; col++)
			*cell_at(screen, to, col) = from >= top && from <= bottom ?
						    *cell_at(screen, from, col) : ' ';
	}
}

/* Replaces the top @count rows of a slot. */
void lcd44780_screen_define_glyph(struct lcd44780_screen *screen, unsigned int slot,
				  const u8 *rows, unsigned int count)
{
	for (unsigned int row = 0; row < count; row++)
		screen->glyphs[slot][row] = rows[row] & LCD44780_GLYPH_DOTS;
	screen->user_glyphs |= BIT(slot);
}

void lcd44780_screen_release_glyph(struct lcd44780_screen *screen, unsigned int slot)
{
	memset(screen->glyphs[slot], 0, LCD44780_GLYPH_ROWS);
	screen->user_glyphs &= ~BIT(slot);
}
