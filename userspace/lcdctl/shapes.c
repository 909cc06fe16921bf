// SPDX-License-Identifier: GPL-2.0-only
/* bar and big: pictures built from a few glyphs. */

#include <math.h>
#include <string.h>
#include <sys/file.h>
#include <sys/ioctl.h>

#include "display.h"
#include "input.h"

#define ALL_DOTS	0x1f
#define BIG_ROWS	2
#define DEGREE		0xb0
#define MIDDLE_DOT	0xb7

/*
 * The cell that shows @rows: a slot that has them already, or else a free one.
 * The user's glyphs stay, and two bars never fight over a slot.
 */
static u32 shape_cell(struct display *lcd, const u8 *rows)
{
	struct lcd44780_glyph glyph, fresh = { .slot = LCD44780_GLYPHS };
	u32 slot;

	flock(lcd->fd, LOCK_EX);
	for (slot = 0; slot < LCD44780_GLYPHS; slot++) {
		glyph = (struct lcd44780_glyph) { .slot = slot };
		/* The tall font refuses the odd slots. */
		if (ioctl(lcd->fd, LCD44780_GET_GLYPH, &glyph) && slot % 2)
			continue;
		if (!(glyph.flags & LCD44780_GLYPH_DEFINED))
			fresh.slot = slot;
		else if (!memcmp(glyph.rows, rows, LCD44780_GLYPH_ROWS))
			break;
	}

	if (slot == LCD44780_GLYPHS) {
		slot = fresh.slot;
		if (slot == LCD44780_GLYPHS)
			errx(EXIT_FAILURE, "no glyph slot is free; see 'lcdctl glyph --release'");
		memcpy(fresh.rows, rows, LCD44780_GLYPH_ROWS);
		display_send(lcd, LCD44780_SET_GLYPH, &fresh);
	}
	flock(lcd->fd, LOCK_UN);
	return LCD44780_RAW(slot);
}

/* "42", "42.5%" or "3/8", as a fraction of 1; NAN if it is none of them. */
static double parse_fraction(const char *text)
{
	double part, whole = 100;
	char *end;

	part = strtod(text, &end);
	if (end == text)
		return NAN;
	end += strspn(end, " ");
	if (*end == '/')
		whole = strtod(end + 1, &end);
	else if (*end == '%')
		end++;
	end += strspn(end, " ");
	return *end || whole <= 0 || !isfinite(part) ? NAN : part / whole;
}

static void draw_bar(struct display *lcd, struct lcd44780_frame *frame, double fraction)
{
	double clamped = fraction < 0 ? 0 : fraction > 1 ? 1 : fraction;
	int dots = clamped * frame->width * DOT_COLS + 0.5;
	u8 rows[LCD44780_GLYPH_ROWS];

	for (unsigned int col = 0; col < frame->width; col++, dots -= DOT_COLS) {
		if (dots <= 0) {
			frame->cells[col] = ' ';
		} else if (dots >= DOT_COLS) {
			frame->cells[col] = FULL_BLOCK;
		} else {
			memset(rows, ALL_DOTS & ~(ALL_DOTS >> dots), sizeof(rows));
			frame->cells[col] = shape_cell(lcd, rows);
		}
	}
	display_send(lcd, LCD44780_COMMIT, frame);
}

int cmd_bar(const struct args *args)
{
	struct args one_row = *args;
	struct lcd44780_frame frame;
	struct display lcd;
	struct input in;
	struct line line;
	bool drawn = false;

	one_row.height = 1;
	display_open(&lcd, args->device, O_RDWR);
	frame = display_field(&lcd, &one_row);

	input_open(&in, args, args->operands);
	while (input_line(&in, &line)) {
		char text[LINE_CELLS + 1] = "";
		double fraction;

		for (size_t i = 0; i < line.count; i++)
			text[i] = line.cells[i] < 0x80 ? line.cells[i] : '?';
		if (!text[strspn(text, " ")])
			continue;

		fraction = parse_fraction(text);
		if (isnan(fraction))
			errx(args->operand_count ? EXIT_USAGE : EXIT_FAILURE,
			     "%s, line %u: '%s' is no amount; write it like 42, 42.5%% or 3/8",
			     in.name, in.line, text);
		draw_bar(&lcd, &frame, fraction);
		drawn = true;
	}
	if (!drawn)
		errx(EXIT_FAILURE, "there is no amount in %s", in.name);
	return input_close(&in) || lcd.failing;
}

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

static u32 big_cell(struct display *lcd, char mark)
{
	u8 rows[LCD44780_GLYPH_ROWS] = {};

	if (mark == ' ')
		return ' ';
	if (mark == '#')
		return FULL_BLOCK;
	if (mark == ':')
		return MIDDLE_DOT;

	if (mark != '_')
		memset(rows, ALL_DOTS, 2);
	if (mark != '^')
		memset(rows + LCD44780_GLYPH_ROWS - 2, ALL_DOTS, 2);
	return shape_cell(lcd, rows);
}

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
static void set_big_row(struct display *lcd, const struct line *line, int row, u32 *cells)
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
			*cells++ = big_cell(lcd, *mark);
	}
}

int cmd_big(const struct args *args)
{
	u32 cells[LCD44780_MAX_CELLS];
	struct lcd44780_frame frame;
	struct args two_rows = *args;
	struct display lcd;
	struct input in;
	struct line line;
	size_t width;

	display_open(&lcd, args->device, O_RDWR);
	if (display_field(&lcd, args).height < BIG_ROWS)
		usage_error("big digits need two rows, and %s ends with row %u", lcd.path.text,
			    lcd.info.rows - 1);
	two_rows.height = BIG_ROWS;
	frame = display_field(&lcd, &two_rows);

	input_open(&in, args, args->operands);
	input_line(&in, &line);

	/* A number with its end cut off would be another number. */
	width = big_width(&line);
	if (width > frame.width)
		errx(EXIT_FAILURE, "the big text needs %zu columns and has %u; shorten it", width,
		     frame.width);

	for (int row = 0; row < BIG_ROWS; row++) {
		set_big_row(&lcd, &line, row, cells);
		frame_put(&frame, row, cells, width, args->align);
	}
	display_send(&lcd, LCD44780_COMMIT, &frame);
	return input_close(&in) || lcd.failing;
}
