// SPDX-License-Identifier: GPL-2.0-only
/* A picture of the panel as it looks: a bezel, the glass, and every dot. */

#include "picture.h"

/* Lengths are in the picture's own units, which are pixels unless it is scaled. */
#define DOT_PITCH	6
#define DOT_SIZE	5
#define BEZEL		12
#define MARGIN		(BEZEL + 2 * DOT_PITCH)
#define CELL_WIDTH	(CELL_PITCH * DOT_PITCH)

#define BEZEL_COLOR	"#1c1e20"
#define LIT_COLOR	"#a6cc2e"
#define UNLIT_COLOR	"#5f7148"
#define DOT_COLOR	"#14200c"

struct drawing {
	FILE *out;
	const struct lcd44780_info *info;
	const struct lcd44780_view *view;
	unsigned int dot_rows;
};

/* Whatever could be markup, or depends on the locale, is given by its number. */
static void put_text(FILE *out, u32 ch)
{
	if (ch >= ' ' && ch <= '~' && ch != '<' && ch != '>' && ch != '&')
		fputc(ch, out);
	else
		fprintf(out, "&#%u;", ch);
}

static unsigned int top_of(const struct drawing *drawing, unsigned int row)
{
	return MARGIN + row * (drawing->dot_rows + 1) * DOT_PITCH;
}

static unsigned int left_of(unsigned int col)
{
	return MARGIN + col * CELL_WIDTH;
}

/* For those who cannot see the picture. */
static void draw_title(const struct drawing *drawing)
{
	const struct lcd44780_info *info = drawing->info;

	fputs("<title>", drawing->out);
	for (unsigned int i = 0; i < info->rows * info->cols; i++) {
		if (i && i % info->cols == 0)
			fputc('\n', drawing->out);
		put_text(drawing->out, char_at(drawing->view, i));
	}
	fputs("</title>\n", drawing->out);
}

static void draw_dots(const struct drawing *drawing, const struct cell *cell, unsigned int left,
		      unsigned int top)
{
	for (unsigned int y = 0; y < drawing->dot_rows; y++)
		for (unsigned int x = 0; x < DOT_COLS; x++)
			if (cell_dot(cell, x, y))
				fprintf(drawing->out, "M%u %uh%uv%uh-%uz", left + x * DOT_PITCH,
					top + y * DOT_PITCH, DOT_SIZE, DOT_SIZE, DOT_SIZE);
}

/* Dots that are off still show faintly. Every cell has the same, so they are a pattern. */
static void draw_glass(const struct drawing *drawing, unsigned int width, unsigned int height)
{
	bool lit = drawing->view->modes & LCD44780_MODE_BACKLIGHT;
	FILE *out = drawing->out;
	struct cell full = {};

	fprintf(out, "<rect width='%u' height='%u' rx='8' fill='%s'/>\n", width, height,
		BEZEL_COLOR);
	fprintf(out, "<rect x='%u' y='%u' width='%u' height='%u' rx='3' fill='%s'/>\n", BEZEL,
		BEZEL, width - 2 * BEZEL, height - 2 * BEZEL, lit ? LIT_COLOR : UNLIT_COLOR);

	for (unsigned int y = 0; y < drawing->dot_rows; y++)
		full.rows[y] = 0xff;
	fprintf(out, "<pattern id='cell' patternUnits='userSpaceOnUse' x='%u' y='%u' ", MARGIN,
		MARGIN);
	fprintf(out, "width='%u' height='%u'><path fill='%s' opacity='.09' d='", CELL_WIDTH,
		top_of(drawing, 1) - MARGIN, DOT_COLOR);
	draw_dots(drawing, &full, 0, 0);
	fputs("'/></pattern>\n", out);
	fprintf(out, "<rect x='%u' y='%u' width='%u' height='%u' fill='url(#cell)'/>\n", MARGIN,
		MARGIN, width - 2 * MARGIN, height - 2 * MARGIN);
}

static void draw_cell(const struct drawing *drawing, unsigned int row, unsigned int col)
{
	struct cell cell = cell_at(drawing->info, drawing->view, row, col, true);
	unsigned int left = left_of(col), top = top_of(drawing, row);
	static const struct cell blank;
	FILE *out = drawing->out;

	if (cell.stand_in) {
		fprintf(out, "<text x='%u' y='%u'>", left + DOT_COLS * DOT_PITCH / 2,
			top + 6 * DOT_PITCH);
		put_text(out, cell.stand_in);
		fputs("</text>\n", out);
	}

	if (!memcmp(cell.rows, blank.rows, sizeof(cell.rows)))
		return;
	fputs("<path d='", out);
	draw_dots(drawing, &cell, left, top);
	fputs("'/>\n", out);
}

void draw_svg(FILE *out, const struct lcd44780_info *info, const struct lcd44780_view *view)
{
	const struct drawing drawing = { out, info, view, dot_rows_of(view) };
	/* The last cell has no gap after it, nor the last dot. */
	unsigned int gaps = 2 * DOT_PITCH - DOT_SIZE;
	unsigned int width = left_of(info->cols) - gaps + MARGIN;
	unsigned int height = top_of(&drawing, info->rows) - gaps + MARGIN;

	fprintf(out, "<svg xmlns='http://www.w3.org/2000/svg' role='img' width='%u' height='%u' ",
		width, height);
	fprintf(out, "viewBox='0 0 %u %u'>\n", width, height);
	draw_title(&drawing);
	draw_glass(&drawing, width, height);

	fprintf(out, "<g fill='%s' font-family='monospace' font-size='%u' text-anchor='middle'>\n",
		DOT_COLOR, CELL_WIDTH);
	for (unsigned int row = 0; row < info->rows; row++)
		for (unsigned int col = 0; col < info->cols; col++)
			draw_cell(&drawing, row, col);
	fputs("</g>\n</svg>\n", out);
}
