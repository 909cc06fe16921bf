// SPDX-License-Identifier: GPL-2.0-only
/* A picture of the panel, made of terminal characters. */

#include <wchar.h>

#include "picture.h"

#define BRAILLE		0x2800
#define BORDER_COLS	4

#define COLOR_LIT	"\033[38;5;16;48;5;148m"
#define COLOR_UNLIT	"\033[38;5;16;48;5;65m"
#define COLOR_NONE	"\033[m"

/* The dots that one terminal character holds. */
static const struct tile {
	unsigned int width, height;
} tiles[] = {
	[STYLE_BLOCKS] = { 1, 2 },
	[STYLE_BRAILLE] = { 2, 4 },
	[STYLE_ASCII] = { 1, 1 },
};

static bool printable(u32 ch)
{
	char bytes[MB_LEN_MAX];

	return wctomb(bytes, ch) > 0 && wcwidth(ch) > 0;
}

void put_char(FILE *out, u32 ch)
{
	fprintf(out, "%lc", printable(ch) ? ch : '?');
}

static u32 printable_mark(u32 ch)
{
	return ch == GLYPH_MARK && !printable(ch) ? '#' : ch;
}

/* The terminal character whose top left dot is (@x, @y). */
static u32 tile_at(enum style style, const struct cell *cell, unsigned int x, unsigned int y)
{
	static const u8 braille_bits[4][2] = {
		{ 0x01, 0x08 }, { 0x02, 0x10 }, { 0x04, 0x20 }, { 0x40, 0x80 },
	};
	const struct tile *tile = &tiles[style];
	u32 bits = 0;

	if (cell->stand_in && x == 2 && y == 3 / tile->height * tile->height)
		return printable_mark(cell->stand_in);
	if (style == STYLE_ASCII)
		return x == DOT_COLS ? ' ' : cell_dot(cell, x, y) ? '#' : '.';
	if (style == STYLE_BLOCKS)
		return L" ▀▄█"[cell_dot(cell, x, y) | cell_dot(cell, x, y + 1) << 1];

	for (unsigned int dy = 0; dy < tile->height; dy++)
		for (unsigned int dx = 0; dx < tile->width; dx++)
			bits |= cell_dot(cell, x + dx, y + dy) ? braille_bits[dy][dx] : 0;
	/* Not a space even when blank: many fonts give braille a width of its own. */
	return BRAILLE + bits;
}

enum { TOP_LEFT, TOP_RIGHT, BOTTOM_LEFT, BOTTOM_RIGHT, ACROSS, DOWN };

static void put_border(const struct easel *easel, int part)
{
	bool plain = easel->style == STYLE_ASCII || !printable(L'│');

	put_char(easel->out, (plain ? L"++++-|" : L"┌┐└┘─│")[part]);
}

static void end_line(struct easel *easel)
{
	fputs(easel->newline, easel->out);
	easel->lines++;
}

static void draw_edge(struct easel *easel, int left, const char *caption, unsigned int width)
{
	unsigned int used = 0;

	put_border(easel, left);
	put_border(easel, ACROSS);
	if (*caption)
		used = fprintf(easel->out, " %.*s ", (int)width - 2, caption);
	for (; used <= width; used++)
		put_border(easel, ACROSS);
	put_border(easel, left + 1);
	end_line(easel);
}

/* One line through the cells of @row, at dot row @y; past their last row it is a gap. */
static void draw_line(struct easel *easel, const struct glass *glass, unsigned int first,
		      unsigned int end, unsigned int row, unsigned int y)
{
	bool gap = y >= dot_rows_of(glass->view.modes) && easel->style == STYLE_ASCII;
	bool lit = glass->view.modes & LCD44780_MODE_BACKLIGHT;

	put_border(easel, DOWN);
	fprintf(easel->out, "%s ", !easel->color ? "" : lit ? COLOR_LIT : COLOR_UNLIT);
	for (unsigned int col = first; col < end; col++) {
		struct cell cell = cell_at(glass, row, col, easel->blink_dark);

		for (unsigned int x = 0; x < CELL_PITCH;) {
			u32 ch = gap ? ' ' : tile_at(easel->style, &cell, x, y);

			put_char(easel->out, ch);
			x += tiles[easel->style].width * (printable(ch) ? wcwidth(ch) : 1);
		}
	}
	fprintf(easel->out, " %s", easel->color ? COLOR_NONE : "");
	put_border(easel, DOWN);
	end_line(easel);
}

/* The columns from @first and before @end, in a frame. A line of no dots parts the rows. */
static void draw_part(struct easel *easel, const struct glass *glass, unsigned int first,
		      unsigned int end)
{
	const char *title = format("%s %ux%u", glass->name, glass->info.cols, glass->info.rows);
	unsigned int width = (end - first) * CELL_PITCH / tiles[easel->style].width;
	unsigned int rows = glass->info.rows, step = tiles[easel->style].height;
	u32 modes = glass->view.modes;

	if (end - first < glass->info.cols)
		append(&title, ", columns %u to %u", first, end - 1);
	draw_edge(easel, TOP_LEFT, title, width);
	for (unsigned int row = 0; row < rows; row++)
		for (u32 y = 0; y < dot_rows_of(modes) + (row + 1 < rows ? step : 0); y += step)
			draw_line(easel, glass, first, end, row, y);
	draw_edge(easel, BOTTOM_LEFT, !(modes & LCD44780_MODE_DISPLAY) ? "display off" :
		  !(modes & LCD44780_MODE_BACKLIGHT) ? "backlight off" : "", width);
}

static void draw_text(struct easel *easel, const struct glass *glass)
{
	for (unsigned int i = 0; i < glass->info.rows * glass->info.cols; i++) {
		put_char(easel->out, printable_mark(char_at(&glass->view, i)));
		if ((i + 1) % glass->info.cols == 0)
			end_line(easel);
	}
}

static unsigned int cells_across(const struct easel *easel, enum style style)
{
	return max((easel->size.ws_col - BORDER_COLS) / (int)(CELL_PITCH / tiles[style].width), 1);
}

/* Blocks are the clearest, where they leave half the terminal free. */
static enum style best_style(const struct easel *easel, const struct lcd44780_info *info)
{
	unsigned int block_lines = info->rows * (LCD44780_GLYPH_ROWS / 2 + 1) + 1;

	if (!printable(BRAILLE))
		return STYLE_TEXT;
	if (info->cols <= cells_across(easel, STYLE_BLOCKS) &&
	    block_lines <= easel->size.ws_row / 2U)
		return STYLE_BLOCKS;
	return STYLE_BRAILLE;
}

void draw_panel(struct easel *easel, const struct glass *glass)
{
	unsigned int cols = glass->info.cols, parts;

	easel->lines = 0;
	easel->style = easel->style ?: best_style(easel, &glass->info);
	if (easel->style == STYLE_TEXT) {
		draw_text(easel, glass);
		return;
	}

	/* A panel too wide for the terminal is cut into equal parts. */
	parts = (cols - 1) / cells_across(easel, easel->style) + 1;
	for (unsigned int i = 0; i < parts; i++)
		draw_part(easel, glass, cols * i / parts, cols * (i + 1) / parts);
}

struct easel easel_for(enum style style)
{
	struct easel easel = { .style = style, .blink_dark = true, .newline = "\n", .out = stdout };
	const char *no_color = getenv("NO_COLOR"), *term = getenv("TERM");
	const char *columns = getenv("COLUMNS");

	if ((style == STYLE_BLOCKS || style == STYLE_BRAILLE) && !printable(BRAILLE))
		usage_error("that style needs a UTF-8 locale; try --style ascii");

	if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &easel.size) || !easel.size.ws_col)
		easel.size = (struct winsize) { .ws_row = 24, .ws_col = 80 };
	if (columns && atoi(columns) > 0)
		easel.size.ws_col = atoi(columns);
	easel.color = isatty(STDOUT_FILENO) && !(no_color && *no_color) && term &&
		      strcmp(term, "dumb");
	return easel;
}
