/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_CANVAS_H
#define LCD44780_CANVAS_H

#include <linux/types.h>

#define LCD44780_MAX_ROWS	4

/**
 * struct lcd44780_canvas - the shape of a screen
 * @rows: visible rows
 * @cols: visible columns
 * @wide_cols: columns that a row has to itself under LCD44780_MODE_WIDE
 * @cells: every cell's number is below this
 * @ring_length: cells in each ring, and so the period of the shift
 * @ring: for each row, the number of the first cell of its ring
 * @start: for each row, how far into its ring it starts
 * @initial_modes: LCD44780_MODE_* that are on after a reset, besides the usual
 * @fixed_modes: LCD44780_MODE_* that cannot change
 *
 * The cells form rings. A row is a window on a ring, and a shift moves all the
 * windows. Two rows may share a ring, as the first and third of a 20x4 do.
 */
struct lcd44780_canvas {
	u8 rows;
	u8 cols;
	u8 wide_cols;
	u8 cells;
	u8 ring_length;
	u8 ring[LCD44780_MAX_ROWS];
	u8 start[LCD44780_MAX_ROWS];
	u32 initial_modes;
	u32 fixed_modes;
};

static inline unsigned int lcd44780_canvas_cell(const struct lcd44780_canvas *canvas,
						unsigned int row, unsigned int col)
{
	return canvas->ring[row] + (canvas->start[row] + col) % canvas->ring_length;
}

#endif
