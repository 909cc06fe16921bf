// SPDX-License-Identifier: GPL-2.0-only

#include <math.h>

#include "commands.h"

/* How much of a bad line its warning repeats. */
#define QUOTED	20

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
	int dots = (fraction < 0 ? 0 : fraction > 1 ? 1 : fraction) * frame->width * DOT_COLS + 0.5;

	for (unsigned int col = 0; col < frame->width; col++, dots -= DOT_COLS)
		frame->cells[col] = L" ▏▍▌▊█"[clamp(dots, 0, DOT_COLS)];
	send_blocks(lcd, frame, L"▏▍▌▊");
}

static int run(void)
{
	struct display *lcd = open_display(true);
	struct lcd44780_frame frame = field_frame(lcd, 1, UNSET);
	bool drawn = false, warned = false, bad = false;
	struct input in;
	struct line line;

	input_open(&in, args.operands);
	while (input_line(&in, &line)) {
		char text[LINE_CELLS + 1] = "";
		double fraction;

		for (size_t i = 0; i < line.count; i++)
			text[i] = line.cells[i] < 0x80 ? line.cells[i] : '?';
		if (!text[strspn(text, " ")])
			continue;

		fraction = parse_fraction(text);
		if (!isnan(fraction)) {
			draw_bar(lcd, &frame, fraction);
			drawn = true;
			warned = false;
		} else if (!warned) {
			/* Only once, since a sensor that has gone says N/A every second. */
			warnx("%s, line %u: '%.*s%s' is no amount; write 42, 42.5%% or 3/8",
			      in.name, in.line, QUOTED, text, line.count > QUOTED ? "..." : "");
			warned = true;
			bad = true;
		}
	}
	if (bad && args.operand_count)
		return EXIT_USAGE;
	if (!bad && !drawn)
		fail("there is no amount in %s", in.name);
	return in.damaged || lcd->failing || bad;
}

const struct command bar_command = {
	"bar", "[PERCENT | PART/WHOLE]", "draw a bar, exact to the dot", run, 1,
	.flags = FLAGS(FIELD_FLAGS),
};
