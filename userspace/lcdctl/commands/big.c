// SPDX-License-Identifier: GPL-2.0-only

#include "commands.h"

#define BIG_ROWS	2
#define BIG_PITCH	4
#define DEGREE		0xb0

/* The marks of big_chars, and the characters that draw them. */
#define MARKS		" #:^_="
#define PART_BLOCKS	L"\U0001fb82▂\U0001fb80"
#define MARK_CELLS	(L" █·" PART_BLOCKS)

/* # is a full cell, ^ its top, _ its bottom and = both. */
static const struct big_char {
	const char *name;
	const char *rows[BIG_ROWS];
} big_chars[] = {
	{ "0", { "#^#", "#_#" } }, { "1", { "^# ", "_#_" } }, { "2", { "==#", "#__" } },
	{ "3", { "^=#", "__#" } }, { "4", { "#_#", "  #" } }, { "5", { "#==", "__#" } },
	{ "6", { "#==", "#_#" } }, { "7", { "^^#", "  #" } }, { "8", { "#=#", "#_#" } },
	{ "9", { "#=#", "__#" } }, { "-", { "__", "  " } }, { ":", { ":", ":" } }, {}
};

/* Returns the width. Other characters keep their size: a degree sign goes above, the rest below. */
static size_t set_big_row(const struct line *line, int row, u32 *cells)
{
	bool after_wide = false;
	size_t width = 0;

	for (const u32 *ch = line->cells; ch < line->cells + line->count; ch++) {
		const char name[] = { *ch < 0x80 ? *ch : '?', '\0' };
		const struct big_char *big = find_row(big_chars, name);
		bool wide = big && *ch != ':';

		if (wide && after_wide)
			cells[width++] = ' ';
		after_wide = wide;
		if (!big)
			cells[width++] = row == (*ch != DEGREE) ? *ch : ' ';
		for (const char *mark = big ? big->rows[row] : ""; *mark; mark++)
			cells[width++] = MARK_CELLS[strcspn(MARKS, (char[]) { *mark, 0 })];
	}
	return width;
}

static int run(void)
{
	u32 cells[BIG_PITCH * LINE_CELLS];
	struct lcd44780_frame frame;
	struct display *lcd = open_display(true);
	struct input in;
	struct line line;

	if (field_frame(lcd, UNSET, UNSET).height < BIG_ROWS)
		usage_error("big digits need two rows, and %s ends with row %u", lcd->path,
			    lcd->info.rows - 1);
	frame = field_frame(lcd, BIG_ROWS, UNSET);

	input_open(&in, args.operands);
	while (input_line(&in, &line) && !line.count)
		;

	for (int row = 0; row < BIG_ROWS; row++) {
		size_t width = set_big_row(&line, row, cells);

		/* A number with its end cut off would be another number. */
		if (width > frame.width)
			fail("the big text needs %zu columns and has %u; shorten it", width,
			     frame.width);
		frame_put(&frame, row, cells, width, line_alignment(false));
	}
	send_blocks(lcd, &frame, PART_BLOCKS);
	return in.damaged || lcd->failing;
}

const struct command big_command = {
	"big", "[TEXT...]", "show digits two rows high", run, ANY_NUMBER,
	.flags = FLAGS(FIELD_FLAGS, ALIGN_FLAG),
};
