// SPDX-License-Identifier: GPL-2.0-only
/* Text: print and marquee. Frames carry it, so it can never act as an escape. */

#include <string.h>
#include <unistd.h>

#include "display.h"
#include "input.h"

#define MARQUEE_GAP	3
#define MARQUEE_SPEED	3

/* Lines, or with --wrap their pieces. */
struct row_reader {
	struct input in;
	struct line line;
	size_t done;		/* cells of @line already handed out */
	bool wrap;
};

/* How much of a line that is too long goes on this row. */
static size_t break_point(const u32 *cells, size_t width)
{
	for (size_t count = width; count; count--)
		if (cells[count] == ' ' && cells[count - 1] != ' ')
			return count;
	return width;
}

static bool next_row(struct row_reader *reader, size_t width, const u32 **cells, size_t *count)
{
	struct line *line = &reader->line;

	if (reader->done == line->count) {
		reader->done = 0;
		if (!input_line(&reader->in, line))
			return false;
	}

	*cells = line->cells + reader->done;
	*count = line->count - reader->done;
	if (reader->wrap && *count > width)
		*count = break_point(*cells, width);

	reader->done += *count;
	while (reader->done < line->count && line->cells[reader->done] == ' ')
		reader->done++;
	return true;
}

int cmd_print(const struct args *args)
{
	struct row_reader reader = { .wrap = args->wrap };
	struct lcd44780_frame frame;
	unsigned int rows = 0;
	struct display lcd;
	const u32 *cells;
	size_t count;

	display_open(&lcd, args->device, O_RDWR);
	frame = display_field(&lcd, args);
	input_open(&reader.in, args, args->operands);

	while ((args->follow || rows < frame.height) &&
	       next_row(&reader, frame.width, &cells, &count)) {
		if (rows == frame.height) {
			rows--;
			memmove(frame.cells, frame.cells + frame.width,
				rows * frame.width * sizeof(*frame.cells));
		}
		frame_put(&frame, rows++, cells, count, args->align);
		if (args->follow)
			display_send(&lcd, LCD44780_COMMIT, &frame);
	}

	if (!args->follow) {
		if (args->height == UNSET)
			frame.height = rows ?: 1;
		/* Cells beyond the rectangle count as padding. */
		for (size_t i = frame.height * frame.width; i < LCD44780_MAX_CELLS; i++)
			frame.cells[i] = 0;
		display_ioctl(&lcd, LCD44780_COMMIT, &frame);
	}
	return input_close(&reader.in) || lcd.failing;
}

/* All the lines of the input as one, with spaces between them. */
static int read_ribbon(const struct args *args, struct line *ribbon)
{
	struct input in;
	struct line line;

	input_open(&in, args, args->operands);
	ribbon->count = 0;
	while (input_line(&in, &line)) {
		bool gap = ribbon->count && line.count;

		if (line.cut || ribbon->count + gap + line.count > LINE_CELLS)
			errx(EXIT_FAILURE, "a marquee holds %d characters; shorten %s", LINE_CELLS,
			     in.name);
		if (gap)
			ribbon->cells[ribbon->count++] = ' ';
		memcpy(ribbon->cells + ribbon->count, line.cells, line.count * sizeof(u32));
		ribbon->count += line.count;
	}
	return input_close(&in);
}

/* The chip's own shift would move every row, so this redraws one instead. */
int cmd_marquee(const struct args *args)
{
	int speed = args->speed == UNSET ? MARQUEE_SPEED : args->speed;
	struct args one_row = *args;
	struct lcd44780_frame frame;
	int rounds = args->count;
	size_t period, start = 0;
	struct display lcd;
	struct line ribbon;
	int status;

	one_row.height = 1;
	display_open(&lcd, args->device, O_RDWR);
	frame = display_field(&lcd, &one_row);
	status = read_ribbon(args, &ribbon);

	period = ribbon.count + MARQUEE_GAP;
	if (period < frame.width)
		period = frame.width;

	for (;;) {
		for (size_t col = 0; col < frame.width; col++) {
			size_t i = (start + col) % period;

			frame.cells[col] = i < ribbon.count ? ribbon.cells[i] : ' ';
		}
		display_send(&lcd, LCD44780_COMMIT, &frame);
		if (!rounds)
			return status || lcd.failing;

		usleep(1000000 / speed);
		start = (start + 1) % period;
		if (!start && rounds != UNSET)
			rounds--;
	}
}
