/* SPDX-License-Identifier: GPL-2.0-only */
/* Pictures of a panel: its dots, drawn in a terminal or as SVG. */
#ifndef LCDCTL_PICTURE_H
#define LCDCTL_PICTURE_H

#include "lib/lib.h"

/* Fill in the eight rows of dots that draw @ch; false if the font lacks it. */
bool font_dots(u32 ch, u8 *rows);

/* A cell and the gap after it, in dots. */
#define CELL_PITCH	(DOT_COLS + 1)

/* A shade, for a glyph or a code that looks like no character. */
#define GLYPH_MARK	0x2592

struct cell {
	u8 rows[LCD44780_TALL_ROWS];
	u32 stand_in;		/* the character itself, if the font lacks it */
};

/* What a display shows at one moment. */
struct glass {
	const char *name;
	struct lcd44780_info info;
	struct lcd44780_view view;
};

unsigned int dot_rows_of(u32 modes);	/* a view's, which has only those in effect */

/* The character that the cell at @index shows. */
u32 char_at(const struct lcd44780_view *view, unsigned int index);

/* Its dots, with the cursor. @blink_dark is the half of its period in which a block shows. */
struct cell cell_at(const struct glass *glass, unsigned int row, unsigned int col, bool blink_dark);
bool cell_dot(const struct cell *cell, unsigned int x, unsigned int y);

enum style { STYLE_AUTO, STYLE_BLOCKS, STYLE_BRAILLE, STYLE_ASCII, STYLE_TEXT, STYLE_SVG };

/* How to draw, and on what. */
struct easel {
	enum style style;
	struct winsize size;
	bool color;
	bool blink_dark;	/* the half of its period in which a block cursor shows */
	const char *newline;
	FILE *out;
	unsigned int lines;	/* how many have been drawn */
};

/* An easel for standard output. */
struct easel easel_for(enum style style);

void draw_panel(struct easel *easel, const struct glass *glass);
void draw_svg(const struct glass *glass);

/* @ch in the locale's encoding, or a question mark. */
void put_char(FILE *out, u32 ch);

#endif
