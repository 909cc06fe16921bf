// SPDX-License-Identifier: GPL-2.0-only

#include <math.h>

#include "commands.h"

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

static int run(const struct args *args)
{
	struct lcd44780_frame frame;
	struct display lcd;
	struct input in;
	struct line line;
	bool drawn = false;

	display_open(&lcd, args->device, O_RDWR);
	frame = field_frame(&lcd, args, 1, UNSET);

	open_input(&in, args, args->operands);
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

const struct command bar_command = {
	"bar", "[PERCENT | PART/WHOLE]", "draw a bar, exact to the dot", run, 1,
	.flags = FLAGS(FIELD_FLAGS),
};
