// SPDX-License-Identifier: GPL-2.0-only
/* From a module's size to the place of each row in DDRAM. */

#include <linux/errno.h>
#include <linux/kernel.h>

#include "layout.h"

const struct lcd44780_lines lcd44780_one_line = { .count = 1, .length = 80, .stride = 0x80 };
const struct lcd44780_lines lcd44780_two_lines = { .count = 2, .length = 40, .stride = 0x40 };

int lcd44780_lines_cell(const struct lcd44780_lines *lines, u32 address)
{
	u32 line = address / lines->stride, position = address % lines->stride;

	if (line >= lines->count || position >= lines->length)
		return -EINVAL;
	return line * lines->length + position;
}

static struct lcd44780_lines choose_lines(const struct lcd44780_geometry *geometry)
{
	if (geometry->controllers == 1 && geometry->rows == geometry->own_lines.count)
		return geometry->own_lines;
	return geometry->rows == 1 && !geometry->split ? lcd44780_one_line : lcd44780_two_lines;
}

static const char *check_size(const struct lcd44780_geometry *geometry,
			      const struct lcd44780_lines *lines)
{
	if (geometry->rows < 1 || geometry->rows > LCD44780_MAX_ROWS)
		return "display-height-chars must be 1 to 4";
	if (geometry->controllers > 1 && geometry->rows != 4)
		return "display-height-chars must be 4 on a panel with two enable lines";
	if (geometry->cols < 1 || geometry->cols > lines->length)
		return "display-width-chars is 0, or more than a line of the chip holds";
	if (geometry->rows > lines->count * geometry->controllers &&
	    geometry->cols > lines->length / 2)
		return "display-width-chars over 20 needs two enable-gpios or hit,enable-pins";
	if (geometry->buffer_width && geometry->buffer_width < geometry->cols)
		return "internal-buffer-width is less than display-width-chars";
	if (geometry->split && (geometry->rows != 1 || geometry->cols % 2))
		return "hit,split-row needs a single row of even width";
	if (geometry->split && geometry->row_addresses)
		return "hit,split-row and hit,row-addresses exclude each other";
	return NULL;
}

static bool place_row(struct lcd44780_layout *layout, const struct lcd44780_geometry *geometry,
		      unsigned int row)
{
	const struct lcd44780_lines *lines = &layout->lines;
	unsigned int rows_each = geometry->rows / geometry->controllers;
	unsigned int own_row = row % rows_each;
	u32 line = own_row % lines->count, start = 0;

	if (geometry->row_addresses) {
		line = geometry->row_addresses[row] / lines->stride;
		start = geometry->row_addresses[row] % lines->stride;
	} else if (own_row >= lines->count) {
		start = geometry->buffer_width ?: geometry->cols;
	}
	if (line >= lines->count || start > lines->length - geometry->cols)
		return false;

	layout->canvas.ring[row] = row / rows_each * LCD44780_DDRAM_SIZE + line * lines->length;
	layout->canvas.start[row] = start;
	return true;
}

static const char *place_rows(struct lcd44780_layout *layout,
			      const struct lcd44780_geometry *geometry)
{
	struct lcd44780_canvas *canvas = &layout->canvas;

	for (unsigned int row = 0; row < canvas->rows; row++) {
		if (!place_row(layout, geometry, row))
			return geometry->row_addresses ?
			       "hit,row-addresses puts a row outside the chip's memory" :
			       "internal-buffer-width puts a row outside the chip's memory";

		for (unsigned int other = 0; other < row; other++) {
			if (canvas->ring[other] != canvas->ring[row])
				continue;
			if (abs(canvas->start[other] - canvas->start[row]) < canvas->cols)
				return "hit,row-addresses makes two rows overlap";
			canvas->wide_cols = canvas->cols;
		}
	}
	return NULL;
}

const char *lcd44780_layout_init(struct lcd44780_layout *layout,
				 const struct lcd44780_geometry *geometry)
{
	struct lcd44780_lines lines = choose_lines(geometry);
	const char *complaint = check_size(geometry, &lines);
	struct lcd44780_canvas *canvas = &layout->canvas;

	if (complaint)
		return complaint;

	*layout = (struct lcd44780_layout) { .lines = lines, .split = geometry->split };
	canvas->rows = geometry->rows;
	canvas->cols = geometry->cols;
	canvas->wide_cols = min_t(u32, geometry->buffer_width ?: lines.length, lines.length);
	canvas->cells = geometry->controllers * LCD44780_DDRAM_SIZE;
	canvas->ring_length = lines.length;

	if (lines.count == 1)
		canvas->initial_modes |= LCD44780_MODE_ONE_LINE;
	if (lines.count > 2)
		canvas->fixed_modes |= LCD44780_MODE_ONE_LINE;
	if (!geometry->has_tall_font)
		canvas->fixed_modes |= LCD44780_MODE_TALL_FONT;

	return place_rows(layout, geometry);
}
