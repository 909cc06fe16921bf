/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_LAYOUT_H
#define LCD44780_LAYOUT_H

#include <linux/lcd44780.h>
#include <linux/types.h>

#include "text/canvas.h"

/**
 * struct lcd44780_lines - how a controller divides its DDRAM
 * @count: lines
 * @length: cells in each, and so the period of the display shift
 * @stride: from the address of one line to that of the next
 */
struct lcd44780_lines {
	u8 count;
	u8 length;
	u8 stride;
};

extern const struct lcd44780_lines lcd44780_one_line, lcd44780_two_lines;

/**
 * struct lcd44780_geometry - a module as its description gives it, unchecked
 * @rows: display-height-chars
 * @cols: display-width-chars
 * @buffer_width: internal-buffer-width, or 0
 * @row_addresses: hit,row-addresses, or NULL
 * @controllers: 1 or 2
 * @split: hit,split-row
 * @has_tall_font: whether the chip has the 5x10 font
 * @own_lines: a line mode of the chip's own, used when it has as many lines as @rows
 */
struct lcd44780_geometry {
	u32 rows;
	u32 cols;
	u32 buffer_width;
	const u32 *row_addresses;
	unsigned int controllers;
	bool split;
	bool has_tall_font;
	struct lcd44780_lines own_lines;
};

/**
 * struct lcd44780_layout - where the rows of a panel lie in its controllers' memory
 * @canvas: the same as the screen sees it. Each line of DDRAM is a ring, and
 *	cells are numbered as in DDRAM with the gaps closed, one controller after
 *	the other.
 * @lines: the line mode that the glass is made for
 * @split: the right half of the only row is on the second line
 */
struct lcd44780_layout {
	struct lcd44780_canvas canvas;
	struct lcd44780_lines lines;
	bool split;
};

/* Returns NULL, or a complaint that starts with the property at fault. */
const char *lcd44780_layout_init(struct lcd44780_layout *layout,
				 const struct lcd44780_geometry *geometry);

static inline u8 lcd44780_lines_address(const struct lcd44780_lines *lines, unsigned int cell)
{
	return cell / lines->length * lines->stride + cell % lines->length;
}

/* The cell at a DDRAM address, or -EINVAL if there is none. */
int lcd44780_lines_cell(const struct lcd44780_lines *lines, u32 address);

#endif
