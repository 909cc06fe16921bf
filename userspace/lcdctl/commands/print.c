// SPDX-License-Identifier: GPL-2.0-only
/* Frames carry the text, so it can never act as an escape. */

#include "commands.h"

/* Lines that come within this time of the first are shown together. */
#define PATIENCE_MS	100

struct printer {
	struct display *lcd;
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

/* Puts a line, or with --wrap its next piece, below the rows so far. False at the end. */
static bool add_row(struct printer *p)
{
	size_t width = p->frame.width, count;
	struct line *line = &p->line;
	u32 *row;

	if (p->done == line->count) {
		p->done = 0;
		if (!read_text(&p->in, line, p->lcd))
			return false;
		p->leftward = bidi_is_leftward(line);
	}

	row = line->cells + p->done;
	count = line->count - p->done;
	if (flag_text("wrap") && count > width)
		count = break_point(row, width);
	p->done += count;
	while (p->done < line->count && line->cells[p->done] == ' ')
		p->done++;

	/* Cut first, so that a row always keeps the beginning of its text. */
	count = min(count, width);
	bidi_reorder(row, count, p->leftward);
	if (p->rows == p->frame.height)
		memmove(p->frame.cells, p->frame.cells + width, --p->rows * width * sizeof(*row));
	frame_put(&p->frame, p->rows++, row, count, line_alignment(p->leftward));
	return true;
}

static void show_rows(struct printer *p, unsigned int height)
{
	struct lcd44780_frame frame = p->frame;

	frame.height = height;
	/* Cells beyond the rectangle count as padding. */
	for (size_t i = frame.height * frame.width; i < LCD44780_MAX_CELLS; i++)
		frame.cells[i] = 0;
	display_send(p->lcd, &frame);
}

/* The rows below keep their text until their own lines come, so that a redraw does not flicker. */
static void show_rows_so_far(struct input *in)
{
	struct printer *p = container_of(in, struct printer, in);

	show_rows(p, p->rows);
}

static int run(void)
{
	bool follow = flag_text("follow");
	struct printer p = { .lcd = open_display(true) };

	p.frame = field_frame(p.lcd, UNSET, UNSET);
	input_open(&p.in, args.operands);
	p.in.wake = show_rows_so_far;

	while ((follow || p.rows < p.frame.height) && add_row(&p))
		if (follow)
			show_rows(&p, p.frame.height);
		else if (!p.in.wake_at)
			p.in.wake_at = now_ms() + PATIENCE_MS;
	if (!follow)
		show_rows(&p, flag_text("height") ? p.frame.height : p.rows ?: 1);
	return p.in.damaged || p.lcd->failing;
}

const struct command print_command = {
	"print", "[TEXT...]", "show text from the arguments, a file or a pipe", run, ANY_NUMBER,
	.flags = FLAGS(FIELD_FLAGS, HEIGHT_FLAG, ALIGN_FLAG, ASCII_FLAG, INPUT_FLAGS,
		       { 'W', "wrap", NULL, "break long lines between words" },
		       { 'F', "follow", NULL, "show lines as they arrive, scrolling up" }),
};
