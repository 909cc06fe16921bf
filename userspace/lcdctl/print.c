// SPDX-License-Identifier: GPL-2.0-only
/* Text: print and marquee. Frames carry it, so it can never act as an escape. */

#include <string.h>
#include <unistd.h>

#include "bidi.h"
#include "chips.h"
#include "display.h"
#include "input.h"
#include "spell.h"

#define MARQUEE_GAP	3
#define MARQUEE_SPEED	3

/* Lines, or with --wrap their pieces. */
struct row_reader {
	struct input in;
	struct line line;
	size_t done;		/* cells of @line already handed out */
	bool leftward;		/* @line is read from right to left */
	const struct lcd44780_rom *rom;
	bool wrap, ascii;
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
	u32 *row;

	if (reader->done == line->count) {
		reader->done = 0;
		if (!input_line(&reader->in, line))
			return false;
		spell_line(line, reader->rom, reader->ascii);
		reader->leftward = bidi_is_leftward(line);
	}

	row = line->cells + reader->done;
	*cells = row;
	*count = line->count - reader->done;
	if (reader->wrap && *count > width)
		*count = break_point(row, width);
	reader->done += *count;

	/* Cut first, so that a row always keeps the beginning of its text. */
	*count = min(*count, width);
	bidi_reorder(row, *count, reader->leftward);

	while (reader->done < line->count && line->cells[reader->done] == ' ')
		reader->done++;
	return true;
}

int cmd_print(const struct args *args)
{
	struct row_reader reader = { .wrap = args->wrap, .ascii = args->ascii };
	struct lcd44780_frame frame;
	unsigned int rows = 0;
	struct display lcd;
	const u32 *cells;
	size_t count;

	display_open(&lcd, args->device, O_RDWR);
	frame = display_field(&lcd, args);
	reader.rom = display_rom(&lcd);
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
static int read_ribbon(const struct args *args, const struct lcd44780_rom *rom, struct line *ribbon)
{
	struct input in;
	struct line line;

	input_open(&in, args, args->operands);
	ribbon->count = 0;
	while (input_line(&in, &line)) {
		bool gap = ribbon->count && line.count;

		spell_line(&line, rom, args->ascii);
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

/* Text that is read leftward starts at the right edge, and moves the other way. */
static void put_window(struct lcd44780_frame *frame, const struct line *ribbon, size_t start,
		       size_t period, bool leftward)
{
	for (size_t n = 0; n < frame->width; n++) {
		size_t i = (start + n) % period;
		u32 ch = ' ';

		if (i < ribbon->count)
			ch = ribbon->cells[leftward ? ribbon->count - 1 - i : i];
		frame->cells[leftward ? frame->width - 1 - n : n] = ch;
	}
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
	bool leftward;
	int status;

	one_row.height = 1;
	display_open(&lcd, args->device, O_RDWR);
	frame = display_field(&lcd, &one_row);
	status = read_ribbon(args, display_rom(&lcd), &ribbon);
	leftward = bidi_is_leftward(&ribbon);
	bidi_reorder(ribbon.cells, ribbon.count, leftward);

	period = ribbon.count + MARQUEE_GAP;
	if (period < frame.width)
		period = frame.width;

	for (;;) {
		put_window(&frame, &ribbon, start, period, leftward);
		display_send(&lcd, LCD44780_COMMIT, &frame);
		if (!rounds)
			return status || lcd.failing;

		usleep(1000000 / speed);
		start = (start + 1) % period;
		if (!start && rounds != UNSET)
			rounds--;
	}
}
