// SPDX-License-Identifier: GPL-2.0-only

#include "commands.h"

#define MARQUEE_GAP	3
#define MARQUEE_SPEED	3

/* All the lines of the input as one, with spaces between them. */
static int read_ribbon(const struct args *args, const struct lcd44780_rom *rom, struct line *ribbon)
{
	struct input in;
	struct line line;

	open_input(&in, args, args->operands);
	ribbon->count = 0;
	while (input_line(&in, &line)) {
		bool gap = ribbon->count && line.count;

		spell_line(&line, rom, flag_text(args, "ascii"));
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
static int run(const struct args *args)
{
	int speed = flag_number(args, "speed", MARQUEE_SPEED);
	struct lcd44780_frame frame;
	int rounds = flag_number(args, "count", UNSET);
	size_t period, start = 0;
	struct display lcd;
	struct line ribbon;
	bool leftward;
	int status;

	display_open(&lcd, args->device, O_RDWR);
	frame = field_frame(&lcd, args, 1, UNSET);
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

const struct command marquee_command = {
	"marquee", "[TEXT...]", "scroll text along one row", run, ANY_NUMBER,
	.flags = FLAGS(FIELD_FLAGS, ASCII_FLAG, INPUT_FLAGS,
		       { 's', "speed", "N", "columns a second (default 3)", 1, 100 },
		       { 'n', "count", "N", "stop after N rounds", 1, INT_MAX }),
};
