// SPDX-License-Identifier: GPL-2.0-only
/* Frames carry the text, so it can never act as an escape. */

#include "commands.h"

/* Lines that come within this time of the first are shown together. */
#define PATIENCE_MS	100

struct printer {
	const struct args *args;
	struct display lcd;
	struct lcd44780_frame frame;
	unsigned int rows;	/* of @frame that are filled */
	struct input in;
	struct line line;
	size_t done;		/* cells of @line already handed out */
	bool leftward;		/* @line is read from right to left */
};

/* How much of a line that is too long goes on this row. */
static size_t break_point(const u32 *cells, size_t width)
{
	for (size_t count = width; count; count--)
		if (cells[count] == ' ' && cells[count - 1] != ' ')
			return count;
	return width;
}

/* Lines, or with --wrap their pieces. */
static bool next_row(struct printer *p, const u32 **cells, size_t *count)
{
	size_t width = p->frame.width;
	struct line *line = &p->line;
	u32 *row;

	if (p->done == line->count) {
		p->done = 0;
		if (!read_text(&p->in, line, &p->lcd, p->args))
			return false;
		p->leftward = bidi_is_leftward(line);
	}

	row = line->cells + p->done;
	*cells = row;
	*count = line->count - p->done;
	if (flag_text(p->args, "wrap") && *count > width)
		*count = break_point(row, width);
	p->done += *count;

	/* Cut first, so that a row always keeps the beginning of its text. */
	*count = min(*count, width);
	bidi_reorder(row, *count, p->leftward);

	while (p->done < line->count && line->cells[p->done] == ' ')
		p->done++;
	return true;
}

static void show_rows(struct printer *p, unsigned int height)
{
	struct lcd44780_frame frame = p->frame;

	frame.height = height;
	/* Cells beyond the rectangle count as padding. */
	for (size_t i = frame.height * frame.width; i < LCD44780_MAX_CELLS; i++)
		frame.cells[i] = 0;
	display_send(&p->lcd, LCD44780_COMMIT, &frame);
}

/* The rows below keep their text until their own lines come, so that a redraw does not flicker. */
static void show_rows_so_far(struct input *in)
{
	struct printer *p = container_of(in, struct printer, in);

	show_rows(p, p->rows);
}

static int run(const struct args *args)
{
	bool follow = flag_text(args, "follow");
	struct printer p = { .args = args, .lcd = open_display(args, true) };
	struct lcd44780_frame *frame = &p.frame;
	const u32 *cells;
	size_t count;

	*frame = field_frame(&p.lcd, args, UNSET, UNSET);
	open_input(&p.in, args, args->operands);
	p.in.wake = show_rows_so_far;

	while ((follow || p.rows < frame->height) && next_row(&p, &cells, &count)) {
		if (p.rows == frame->height)
			memmove(frame->cells, frame->cells + frame->width,
				--p.rows * frame->width * sizeof(*frame->cells));
		frame_put(frame, p.rows++, cells, count, line_alignment(args, p.leftward));
		if (follow)
			show_rows(&p, frame->height);
		else if (!p.in.wake_at)
			p.in.wake_at = now_ms() + PATIENCE_MS;
	}
	if (!follow)
		show_rows(&p, flag_text(args, "height") ? frame->height : p.rows ?: 1);
	return input_close(&p.in) || p.lcd.failing;
}

const struct command print_command = {
	"print", "[TEXT...]", "show text from the arguments, a file or a pipe", run, ANY_NUMBER,
	.flags = FLAGS(FIELD_FLAGS, HEIGHT_FLAG, ALIGN_FLAG, ASCII_FLAG, INPUT_FLAGS,
		       { 'W', "wrap", NULL, "break long lines between words" },
		       { 'F', "follow", NULL, "show lines as they arrive, scrolling up" }),
};
