/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOTS_H
#define LCDCTL_DOTS_H

#include "lcdctl.h"

/* A cell and the gap after it, in dots. */
#define CELL_PITCH	(DOT_COLS + 1)

/* A shade, for a glyph or a code that looks like no character. */
#define GLYPH_MARK	0x2592

struct cell {
	u8 rows[LCD44780_TALL_ROWS];
	u32 stand_in;		/* the character itself, if the font lacks it */
};

unsigned int dot_rows_of(const struct lcd44780_view *view);

/* The character that the cell at @index shows. */
u32 char_at(const struct lcd44780_view *view, unsigned int index);

/* Its dots, with the cursor. @blink_dark is the half of its period in which a block shows. */
struct cell cell_at(const struct lcd44780_info *info, const struct lcd44780_view *view,
		    unsigned int row, unsigned int col, bool blink_dark);

bool cell_dot(const struct cell *cell, unsigned int x, unsigned int y);
bool cell_is_blank(const struct cell *cell);

#endif
