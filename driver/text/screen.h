/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_SCREEN_H
#define LCD44780_SCREEN_H

#include <linux/lcd44780.h>
#include <linux/types.h>

#include "canvas.h"

#define LCD44780_GLYPH_DOTS	0x1f
#define LCD44780_NO_CELL	(-1)

/**
 * struct lcd44780_cursor - where the next character goes
 * @row: always inside the canvas
 * @col: always inside the canvas
 * @parked: the row is full, so the next character wraps or is dropped
 * @outside: it was sent past the last column, so text is dropped until it moves again
 */
struct lcd44780_cursor {
	u8 row;
	u8 col;
	bool parked;
	bool outside;
};

/**
 * struct lcd44780_screen - what the display should show; the panel is a copy
 * @canvas: the numbering of @cells
 * @cells: characters, or LCD44780_RAW() codes
 * @wiped: cells that lost their text to a wipe, and have not been made blank in
 *	any other way since. More text usually follows, so their blanking may wait.
 * @glyphs: the user's patterns; blank where @user_glyphs is clear
 * @modes: LCD44780_MODE_*
 * @cursor: where the last writer to use it left it
 * @holder: the writer whose own place that is, or NULL for the shared place; see place.c.
 *	Only ever compared.
 * @shared: the shared place, while @cursor is elsewhere
 * @gatherings: how often all writers have been brought to the shared place
 * @saved: for the save and restore escapes
 * @user_glyphs: a bit for each slot that the user has defined
 * @offset: the column at the left edge
 * @newly_wiped: set with any of @wiped, for the screen's owner to clear
 * @light_switched: set whenever the backlight's mode is, even to what it was; likewise
 */
struct lcd44780_screen {
	const struct lcd44780_canvas *canvas;
	u32 cells[LCD44780_MAX_CELLS];
	bool wiped[LCD44780_MAX_CELLS];
	u8 glyphs[LCD44780_GLYPHS][LCD44780_GLYPH_ROWS];
	u32 modes;
	struct lcd44780_cursor cursor;
	const void *holder;
	struct lcd44780_cursor shared;
	unsigned int gatherings;
	struct lcd44780_cursor saved;
	u8 user_glyphs;
	u8 offset;
	bool newly_wiped;
	bool light_switched;
};

static inline bool lcd44780_is_raw(u32 ch)
{
	return (ch & ~0xff) == LCD44780_RAW_BASE;
}

/* The chip ignores the tall font unless it drives a single line. */
static inline bool lcd44780_is_tall(u32 modes)
{
	return (modes & LCD44780_MODE_TALL_FONT) && (modes & LCD44780_MODE_ONE_LINE);
}

static inline int lcd44780_width(const struct lcd44780_canvas *canvas, u32 modes)
{
	return modes & LCD44780_MODE_WIDE ? canvas->wide_cols : canvas->cols;
}

static inline int lcd44780_screen_width(const struct lcd44780_screen *screen)
{
	return lcd44780_width(screen->canvas, screen->modes);
}

/* The cell that the shift has brought to this place on the glass. */
static inline unsigned int lcd44780_screen_visible(const struct lcd44780_screen *screen,
						   unsigned int row, unsigned int col)
{
	return lcd44780_canvas_cell(screen->canvas, row, col + screen->offset);
}

void lcd44780_screen_init(struct lcd44780_screen *screen, const struct lcd44780_canvas *canvas);
void lcd44780_screen_reset(struct lcd44780_screen *screen);
void lcd44780_screen_clear(struct lcd44780_screen *screen);
void lcd44780_screen_home(struct lcd44780_screen *screen);
void lcd44780_screen_set_modes(struct lcd44780_screen *screen, u32 mask, u32 bits);
void lcd44780_screen_shift(struct lcd44780_screen *screen, int rightward);

struct lcd44780_cursor lcd44780_screen_fit(const struct lcd44780_screen *screen,
					   struct lcd44780_cursor cursor);
void lcd44780_screen_move(struct lcd44780_screen *screen, int row, int col);
void lcd44780_screen_step(struct lcd44780_screen *screen, int rightward);
void lcd44780_screen_advance(struct lcd44780_screen *screen);
void lcd44780_screen_retreat(struct lcd44780_screen *screen);
void lcd44780_screen_return(struct lcd44780_screen *screen);
void lcd44780_screen_feed(struct lcd44780_screen *screen, int downward);

int lcd44780_screen_put(struct lcd44780_screen *screen, u32 ch);
void lcd44780_screen_set_cell(struct lcd44780_screen *screen, int row, int col, u32 ch);
void lcd44780_screen_erase(struct lcd44780_screen *screen, int row, int from, int to);
void lcd44780_screen_erase_rest(struct lcd44780_screen *screen, struct lcd44780_cursor from);
void lcd44780_screen_wipe(struct lcd44780_screen *screen, int row, int from, int to);
bool lcd44780_screen_has_wiped(const struct lcd44780_screen *screen);
void lcd44780_screen_slide_cells(struct lcd44780_screen *screen, int rightward);
void lcd44780_screen_slide_rows(struct lcd44780_screen *screen, int top, int downward);

void lcd44780_screen_define_glyph(struct lcd44780_screen *screen, unsigned int slot,
				  const u8 *rows, unsigned int count);
void lcd44780_screen_release_glyph(struct lcd44780_screen *screen, unsigned int slot);

#endif
