// SPDX-License-Identifier: GPL-2.0-only
/* Frames carry the text, so it can never act as an escape. */

#include "commands.h"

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

static int run(const struct args *args)
{
	struct row_reader reader = {
		.wrap = flag_text(args, "wrap"), .ascii = flag_text(args, "ascii"),
	};
	bool follow = flag_text(args, "follow");
	struct lcd44780_frame frame;
	unsigned int rows = 0;
	struct display lcd;
	const u32 *cells;
	size_t count;

	display_open(&lcd, args->device, O_RDWR);
	frame = field_frame(&lcd, args, UNSET, UNSET);
	reader.rom = display_rom(&lcd);
	open_input(&reader.in, args, args->operands);

	while ((follow || rows < frame.height) && next_row(&reader, frame.width, &cells, &count)) {
		if (rows == frame.height) {
			rows--;
			memmove(frame.cells, frame.cells + frame.width,
				rows * frame.width * sizeof(*frame.cells));
		}
		frame_put(&frame, rows++, cells, count, flag_number(args, "align", ALIGN_LEFT));
		if (follow)
			display_send(&lcd, LCD44780_COMMIT, &frame);
	}

	if (!follow) {
		if (!flag_text(args, "height"))
			frame.height = rows ?: 1;
		/* Cells beyond the rectangle count as padding. */
		for (size_t i = frame.height * frame.width; i < LCD44780_MAX_CELLS; i++)
			frame.cells[i] = 0;
		display_ioctl(&lcd, LCD44780_COMMIT, &frame);
	}
	return input_close(&reader.in) || lcd.failing;
}

const struct command print_command = {
	"print", "[TEXT...]", "show text from the arguments, a file or a pipe", run, ANY_NUMBER,
	.flags = FLAGS(FIELD_FLAGS, HEIGHT_FLAG, ALIGN_FLAG, ASCII_FLAG, INPUT_FLAGS,
		       { 'W', "wrap", NULL, "break long lines between words" },
		       { 'F', "follow", NULL, "show lines as they arrive, scrolling up" }),
};
