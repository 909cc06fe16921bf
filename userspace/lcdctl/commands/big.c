// SPDX-License-Identifier: GPL-2.0-only

#include "commands.h"

#define BIG_ROWS	2
#define DEGREE		0xb0

/* The marks of big_chars, and the characters that draw them. */
#define MARKS		" #:^_="
#define PART_BLOCKS	L"\U0001fb82▂\U0001fb80"
#define MARK_CELLS	(L" █·" PART_BLOCKS)

/* # is a full cell, ^ its top, _ its bottom and = both. */
static const struct big_char {
	char ch;
	const char *rows[BIG_ROWS];
} big_chars[] = {
	{ '0', { "#^#", "#_#" } }, { '1', { "^# ", "_#_" } }, { '2', { "==#", "#__" } },
	{ '3', { "^=#", "__#" } }, { '4', { "#_#", "  #" } }, { '5', { "#==", "__#" } },
	{ '6', { "#==", "#_#" } }, { '7', { "^^#", "  #" } }, { '8', { "#=#", "#_#" } },
	{ '9', { "#=#", "__#" } }, { '-', { "__", "  " } }, { ':', { ":", ":" } },
};

static const struct big_char *find_big(u32 ch)
{
	for (size_t i = 0; i < ARRAY_SIZE(big_chars); i++)
		if ((u32)big_chars[i].ch == ch)
			return &big_chars[i];
	return NULL;
}

/* Whether an empty column keeps the character at @i from the one before. */
static bool gap_before(const struct line *line, size_t i)
{
	const u32 *ch = &line->cells[i];

	return i && find_big(ch[-1]) && find_big(*ch) && ch[-1] != ':' && *ch != ':';
}

static size_t big_width(const struct line *line)
{
	size_t width = 0;

	for (size_t i = 0; i < line->count; i++) {
		const struct big_char *big = find_big(line->cells[i]);

		width += gap_before(line, i) + (big ? strlen(big->rows[0]) : 1);
	}
	return width;
}

/* Other characters keep their size: a degree sign goes above, the rest below. */
static void set_big_row(const struct line *line, int row, u32 *cells)
{
	for (size_t i = 0; i < line->count; i++) {
		u32 ch = line->cells[i];
		const struct big_char *big = find_big(ch);

		if (!big) {
			*cells++ = row == (ch != DEGREE) ? ch : ' ';
			continue;
		}
		if (gap_before(line, i))
			*cells++ = ' ';
		for (const char *mark = big->rows[row]; *mark; mark++)
			*cells++ = MARK_CELLS[strcspn(MARKS, (char[]) { *mark, 0 })];
	}
}

static int run(const struct args *args)
{
	u32 cells[LCD44780_MAX_CELLS];
	struct lcd44780_frame frame;
	struct display lcd = open_display(args, true);
	struct input in;
	struct line line;
	size_t width;

	if (field_frame(&lcd, args, UNSET, UNSET).height < BIG_ROWS)
		usage_error("big digits need two rows, and %s ends with row %u", lcd.path.text,
			    lcd.info.rows - 1);
	frame = field_frame(&lcd, args, BIG_ROWS, UNSET);

	open_input(&in, args, args->operands);
	while (input_line(&in, &line) && !line.count)
		;

	/* A number with its end cut off would be another number. */
	width = big_width(&line);
	if (width > frame.width)
		errx(EXIT_FAILURE, "the big text needs %zu columns and has %u; shorten it", width,
		     frame.width);

	for (int row = 0; row < BIG_ROWS; row++) {
		set_big_row(&line, row, cells);
		frame_put(&frame, row, cells, width, line_alignment(args, false));
	}
	send_blocks(&lcd, &frame, PART_BLOCKS);
	return input_close(&in) || lcd.failing;
}

const struct command big_command = {
	"big", "[TEXT...]", "show digits two rows high", run, ANY_NUMBER,
	.flags = FLAGS(FIELD_FLAGS, ALIGN_FLAG),
};
