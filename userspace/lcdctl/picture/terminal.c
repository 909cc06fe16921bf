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

struct picture {
	FILE *out;
	const struct easel *easel;
	const char *name;
	const struct lcd44780_info *info;
	const struct lcd44780_view *view;
	enum style style;
	unsigned int dot_rows;
	unsigned int lines;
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

static void put_border(const struct picture *pic, int part)
{
	bool plain = pic->style == STYLE_ASCII || !printable(L'│');

	put_char(pic->out, (plain ? L"++++-|" : L"┌┐└┘─│")[part]);
}

static void end_line(struct picture *pic)
{
	fputs(pic->easel->newline, pic->out);
	pic->lines++;
}

static void draw_edge(struct picture *pic, int left, const char *caption, unsigned int width)
{
	unsigned int used = 0;

	put_border(pic, left);
	put_border(pic, ACROSS);
	if (*caption)
		used = fprintf(pic->out, " %.*s ", (int)width - 2, caption);
	for (; used <= width; used++)
		put_border(pic, ACROSS);
	put_border(pic, left + 1);
	end_line(pic);
}

/* One line through @count cells, at dot row @y; past their last row it is a gap. */
static void draw_line(struct picture *pic, const struct cell *cells, unsigned int count,
		      unsigned int y)
{
	bool gap = y >= pic->dot_rows && pic->style == STYLE_ASCII;
	bool lit = pic->view->modes & LCD44780_MODE_BACKLIGHT;

	put_border(pic, DOWN);
	fprintf(pic->out, "%s ", !pic->easel->color ? "" : lit ? COLOR_LIT : COLOR_UNLIT);
	for (unsigned int col = 0; col < count; col++) {
		for (unsigned int x = 0; x < CELL_PITCH;) {
			u32 ch = gap ? ' ' : tile_at(pic->style, &cells[col], x, y);

			put_char(pic->out, ch);
			x += tiles[pic->style].width * (printable(ch) ? wcwidth(ch) : 1);
		}
	}
	fprintf(pic->out, " %s", pic->easel->color ? COLOR_NONE : "");
	put_border(pic, DOWN);
	end_line(pic);
}

/* Columns @first onwards of every row, in a frame. */
static void draw_part(struct picture *pic, unsigned int first, unsigned int count)
{
	const struct lcd44780_info *info = pic->info;
	const struct tile *tile = &tiles[pic->style];
	unsigned int width = count * CELL_PITCH / tile->width;
	u32 modes = pic->view->modes;
	struct string title;

	title = format("%s %ux%u", pic->name, info->cols, info->rows);
	if (count < info->cols)
		append(&title, ", columns %u to %u", first, first + count - 1);
	draw_edge(pic, TOP_LEFT, title.text, width);

	for (unsigned int row = 0; row < info->rows; row++) {
		struct cell cells[LCD44780_MAX_CELLS];
		unsigned int y;

		for (unsigned int col = 0; col < count; col++)
			cells[col] = cell_at(info, pic->view, row, first + col,
					     pic->easel->blink_dark);
		for (y = 0; y < pic->dot_rows; y += tile->height)
			draw_line(pic, cells, count, y);
		if (row + 1 < info->rows)
			draw_line(pic, cells, count, y);
	}

	draw_edge(pic, BOTTOM_LEFT, !(modes & LCD44780_MODE_DISPLAY) ? "display off" :
				    !(modes & LCD44780_MODE_BACKLIGHT) ? "backlight off" : "",
		  width);
}

static void draw_text(struct picture *pic)
{
	const struct lcd44780_info *info = pic->info;

	for (unsigned int row = 0; row < info->rows; row++) {
		unsigned int first = row * info->cols;

		for (unsigned int col = 0; col < info->cols; col++)
			put_char(pic->out, printable_mark(char_at(pic->view, first + col)));
		end_line(pic);
	}
}

static unsigned int cells_across(const struct easel *easel, enum style style)
{
	int room = easel->size.ws_col - BORDER_COLS;
	int cells = room / (int)(CELL_PITCH / tiles[style].width);

	return cells > 0 ? cells : 1;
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

unsigned int draw_panel(FILE *out, const struct easel *easel, const char *name,
			const struct lcd44780_info *info, const struct lcd44780_view *view)
{
	struct picture pic = {
		.out = out, .easel = easel, .name = name, .info = info, .view = view,
		.style = easel->style ?: best_style(easel, info),
		.dot_rows = dot_rows_of(view),
	};
	unsigned int cols = info->cols, parts;

	if (pic.style == STYLE_TEXT) {
		draw_text(&pic);
		return pic.lines;
	}

	/* A panel too wide for the terminal is cut into equal parts. */
	parts = (cols - 1) / cells_across(easel, pic.style) + 1;
	for (unsigned int i = 0; i < parts; i++)
		draw_part(&pic, cols * i / parts, cols * (i + 1) / parts - cols * i / parts);
	return pic.lines;
}

struct easel easel_for(enum style style)
{
	struct easel easel = { .style = style, .blink_dark = true, .newline = "\n" };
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
