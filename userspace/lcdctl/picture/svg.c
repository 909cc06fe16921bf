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

/* Whatever could be markup, or depends on the locale, is given by its number. */
static void put_text(u32 ch)
{
	if (ch >= ' ' && ch <= '~' && ch != '<' && ch != '>' && ch != '&')
		putchar(ch);
	else
		printf("&#%u;", ch);
}

static unsigned int row_height(const struct glass *glass)
{
	return (dot_rows_of(glass->view.modes) + 1) * DOT_PITCH;
}

/* For those who cannot see the picture. */
static void draw_title(const struct glass *glass)
{
	fputs("<title>", stdout);
	for (unsigned int i = 0; i < glass->info.rows * glass->info.cols; i++) {
		if (i && i % glass->info.cols == 0)
			putchar('\n');
		put_text(char_at(&glass->view, i));
	}
	puts("</title>");
}

static void draw_dots(const struct cell *cell, unsigned int left, unsigned int top)
{
	for (unsigned int y = 0; y < LCD44780_TALL_ROWS; y++)
		for (unsigned int x = 0; x < DOT_COLS; x++)
			if (cell_dot(cell, x, y))
				printf("M%u %uh%uv%uh-%uz", left + x * DOT_PITCH,
				       top + y * DOT_PITCH, DOT_SIZE, DOT_SIZE, DOT_SIZE);
}

/* Dots that are off still show faintly. Every cell has the same, so they are a pattern. */
static void draw_glass(const struct glass *glass, unsigned int width, unsigned int height)
{
	bool lit = glass->view.modes & LCD44780_MODE_BACKLIGHT;
	struct cell full = {};

	printf("<rect width='%u' height='%u' rx='8' fill='%s'/>\n", width, height, BEZEL_COLOR);
	printf("<rect x='%u' y='%u' width='%u' height='%u' rx='3' fill='%s'/>\n", BEZEL, BEZEL,
	       width - 2 * BEZEL, height - 2 * BEZEL, lit ? LIT_COLOR : UNLIT_COLOR);

	memset(full.rows, 0xff, dot_rows_of(glass->view.modes));
	printf("<pattern id='cell' patternUnits='userSpaceOnUse' x='%u' y='%u' ", MARGIN, MARGIN);
	printf("width='%u' height='%u'><path fill='%s' opacity='.09' d='", CELL_WIDTH,
	       row_height(glass), DOT_COLOR);
	draw_dots(&full, 0, 0);
	puts("'/></pattern>");
	printf("<rect x='%u' y='%u' width='%u' height='%u' fill='url(#cell)'/>\n", MARGIN, MARGIN,
	       width - 2 * MARGIN, height - 2 * MARGIN);
}

static void draw_cell(const struct glass *glass, unsigned int row, unsigned int col)
{
	unsigned int left = MARGIN + col * CELL_WIDTH, top = MARGIN + row * row_height(glass);
	struct cell cell = cell_at(glass, row, col, true), blank = {};

	if (cell.stand_in) {
		printf("<text x='%u' y='%u'>", left + DOT_COLS * DOT_PITCH / 2,
		       top + 6 * DOT_PITCH);
		put_text(cell.stand_in);
		puts("</text>");
	}

	if (!memcmp(cell.rows, blank.rows, sizeof(cell.rows)))
		return;
	fputs("<path d='", stdout);
	draw_dots(&cell, left, top);
	puts("'/>");
}

void draw_svg(const struct glass *glass)
{
	/* The last cell has no gap after it, nor the last dot. */
	unsigned int around = 2 * MARGIN - (2 * DOT_PITCH - DOT_SIZE);
	unsigned int width = glass->info.cols * CELL_WIDTH + around;
	unsigned int height = glass->info.rows * row_height(glass) + around;

	printf("<svg xmlns='http://www.w3.org/2000/svg' role='img' ");
	printf("width='%1$u' height='%2$u' viewBox='0 0 %1$u %2$u'>\n", width, height);
	draw_title(glass);
	draw_glass(glass, width, height);

	printf("<g fill='%s' font-family='monospace' font-size='%u' text-anchor='middle'>\n",
	       DOT_COLOR, CELL_WIDTH);
	for (unsigned int row = 0; row < glass->info.rows; row++)
		for (unsigned int col = 0; col < glass->info.cols; col++)
			draw_cell(glass, row, col);
	puts("</g>\n</svg>");
}
