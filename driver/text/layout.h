/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_LAYOUT_H
#define LCD44780_LAYOUT_H

#include <linux/lcd44780.h>
#include <linux/types.h>

#define LCD44780_MAX_ROWS	4
#define LCD44780_MAX_UNITS	2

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
 * @units: controllers
 * @split: hit,split-row
 * @has_tall_font: whether the chip has the 5x10 font
 * @own_lines: a line mode of the chip's own, used when it has as many lines as @rows
 */
struct lcd44780_geometry {
	u32 rows;
	u32 cols;
	u32 buffer_width;
	const u32 *row_addresses;
	unsigned int units;
	bool split;
	bool has_tall_font;
	struct lcd44780_lines own_lines;
};

/**
 * struct lcd44780_layout - where each row lies in memory
 * @rows: visible rows
 * @cols: visible columns
 * @canvas_cols: columns that a row has to itself
 * @units: controllers
 * @split: the right half of the only row is on the second line
 * @lines: the line mode that the glass is made for
 * @fixed_modes: the LCD44780_MODE_* that cannot change
 * @line: for each row, the first cell of its line
 * @start: for each row, how far into the line it starts
 *
 * Cells are numbered as in DDRAM with the gaps closed, one controller after
 * the other. A line is a ring and a row is a window on it, which the display
 * shift moves. The third and fourth rows usually share the first two's lines.
 */
struct lcd44780_layout {
	u8 rows;
	u8 cols;
	u8 canvas_cols;
	u8 units;
	bool split;
	struct lcd44780_lines lines;
	u32 fixed_modes;
	u8 line[LCD44780_MAX_ROWS];
	u8 start[LCD44780_MAX_ROWS];
};

/* Returns NULL, or a complaint that starts with the property at fault. */
const char *lcd44780_layout_init(struct lcd44780_layout *layout,
				 const struct lcd44780_geometry *geometry);

static inline unsigned int lcd44780_layout_cell(const struct lcd44780_layout *layout,
						unsigned int row, unsigned int col)
{
	return layout->line[row] + (layout->start[row] + col) % layout->lines.length;
}

static inline u8 lcd44780_lines_address(const struct lcd44780_lines *lines, unsigned int cell)
{
	return cell / lines->length * lines->stride + cell % lines->length;
}

/* The cell at a DDRAM address, or -EINVAL if there is none. */
int lcd44780_lines_cell(const struct lcd44780_lines *lines, u32 address);

#endif
