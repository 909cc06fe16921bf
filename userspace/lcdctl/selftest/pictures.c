// SPDX-License-Identifier: GPL-2.0-only
/* selftest: pictures for a person to judge. They need no bus that can be read. */

#include "selftest.h"

/* In these, every data line but D7 takes both levels, and no two lines always agree. */
#define SAMPLE		"7Kd2Zm9T"

/* A fault is what is being looked for, so it is no reason to stop. */
static bool is_seen(const struct display *lcd, struct lcd44780_frame frame, const char *question)
{
	ioctl(lcd->fd, LCD44780_COMMIT, &frame);
	return confirm(true, question);
}

/* What the cable would make of @byte if line @a were stuck at @level, or swapped with @b. */
static u8 garble(const struct display *lcd, u8 byte, int a, int b, bool level)
{
	u8 stuck = BIT(a);

	if (a != b)
		return cross_byte(lcd, byte, (struct crossing) { a, b });

	/* On four lines, D4 to D7 carry the low half of each byte too. */
	if (lcd->info.bus_width == 4)
		stuck |= stuck >> 4;
	return level ? byte | stuck : byte & ~stuck;
}

/* The user types ? for a character that the keyboard lacks. */
static bool explains(const struct display *lcd, const char *sent, const char *seen, int a, int b,
		     bool level)
{
	for (size_t i = 0; sent[i]; i++) {
		u8 code = garble(lcd, sent[i], a, b, level);
		bool is_ascii = code >= ' ' && code <= '}' && code != '\\';

		if (is_ascii ? seen[i] != code : seen[i] != '?')
			return false;
	}
	return true;
}

static const char *blame(const struct display *lcd, const char *sent, const char *seen)
{
	for (int a = first_line(lcd); a < 8 && strlen(seen) == strlen(sent); a++) {
		for (int level = 0; level < 2; level++)
			if (explains(lcd, sent, seen, a, a, level))
				return name_stuck_lines(BIT(a), level << a);
		for (int b = a + 1; b < 8; b++)
			if (explains(lcd, sent, seen, a, b, false))
				return name_crossing((struct crossing) { a, b });
	}
	if (!strcmp(seen, "none"))
		return "nothing is seen; check the contrast, the power and every wire";
	return "other characters are seen; check the data lines and RS";
}

static bool check_text(const struct display *lcd)
{
	const char *sent = format("%.*s", (int)lcd->info.cols, SAMPLE), *seen;
	struct lcd44780_frame frame = display_frame(lcd, ' ');

	for (size_t i = 0; sent[i]; i++)
		frame.cells[i] = LCD44780_RAW(sent[i]);
	if (is_seen(lcd, frame, format("Does the top row show %s?", sent)))
		return report("text", PASSED, "seen");

	seen = ask(format("Type its first %zu characters, with ? for any odd one.", strlen(sent)),
		   "none");
	return report("text", FAILED, "%s", blame(lcd, sent, seen));
}

static void judge(const char *check, bool seen, const char *otherwise)
{
	report(check, seen ? PASSED : FAILED, "%s", seen ? "seen" : otherwise);
}

void check_pictures(const struct display *lcd)
{
	struct lcd44780_frame dark = { .modes.mask = LCD44780_MODE_BACKLIGHT };
	struct lcd44780_frame dots = display_frame(lcd, LCD44780_RAW(0));

	dots.glyph_mask = BIT(0);
	memset(dots.glyphs[0], BIT(DOT_COLS) - 1, LCD44780_GLYPH_ROWS);

	borrow_screen(lcd);
	if (check_text(lcd)) {
		judge("rows", is_seen(lcd, display_row_ends(lcd), ROW_ENDS_QUESTION),
		      "the size or the rows' addresses are wrong");
		judge("dots", is_seen(lcd, dots, "Is every dot of every cell on?"),
		      "some are off; if whole lines are, the glass has a bad contact");
	}
	if (lcd->info.caps & LCD44780_CAP_BACKLIGHT)
		judge("backlight", is_seen(lcd, dark, "Has the backlight gone out?"),
		      "its pin or its polarity is wrong");
	give_screen_back();
}
