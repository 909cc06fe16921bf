// SPDX-License-Identifier: GPL-2.0-only
/* selftest: pictures for a person to judge. They need no bus that can be read. */

#include "selftest.h"

/* In these, every data line but D7 takes both levels, and no two lines always agree. */
#define SAMPLE		"7Kd2Zm9T"

static struct lcd44780_frame filled(const struct display *lcd, u32 cell)
{
	struct lcd44780_frame frame = { .height = lcd->info.rows, .width = lcd->info.cols };

	for (unsigned int i = 0; i < frame.height * frame.width; i++)
		frame.cells[i] = cell;
	return frame;
}

/* A fault is what is being looked for, so it is no reason to stop. */
static void show(const struct display *lcd, struct lcd44780_frame *frame)
{
	ioctl(lcd->fd, LCD44780_COMMIT, frame);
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

static struct string blame(const struct display *lcd, const char *sent, const char *seen)
{
	for (int a = 8 - lcd->info.bus_width; a < 8 && strlen(seen) == strlen(sent); a++) {
		for (int level = 0; level < 2; level++)
			if (explains(lcd, sent, seen, a, a, level))
				return name_stuck_lines(BIT(a), level << a);
		for (int b = a + 1; b < 8; b++)
			if (explains(lcd, sent, seen, a, b, false))
				return name_crossing((struct crossing) { a, b });
	}
	if (!*seen)
		return format("nothing is seen; check the contrast, the power and every wire");
	return format("other characters are seen; check the data lines and RS");
}

static bool check_text(const struct display *lcd)
{
	struct string sent = format("%.*s", (int)lcd->info.cols, SAMPLE), seen;
	struct lcd44780_frame frame = filled(lcd, ' ');

	for (size_t i = 0; sent.text[i]; i++)
		frame.cells[i] = LCD44780_RAW(sent.text[i]);
	show(lcd, &frame);
	if (confirm(true, "Does the top row show %s?", sent.text))
		return report("text", PASSED, "seen");

	seen = ask("Type its first %zu characters, with ? for any odd one. [none]",
		   strlen(sent.text));
	return report("text", FAILED, "%s", blame(lcd, sent.text, seen.text).text);
}

static void judge(const char *check, const char *question, const char *otherwise)
{
	if (confirm(true, "%s", question))
		report(check, PASSED, "seen");
	else
		report(check, FAILED, "%s", otherwise);
}

static void check_rows(const struct display *lcd)
{
	struct lcd44780_frame frame = display_row_ends(lcd);

	show(lcd, &frame);
	judge("rows", ROW_ENDS_QUESTION, "the size or the rows' addresses are wrong");
}

static void check_dots(const struct display *lcd)
{
	struct lcd44780_frame frame = filled(lcd, LCD44780_RAW(0));

	frame.glyph_mask = BIT(0);
	memset(frame.glyphs[0], BIT(DOT_COLS) - 1, LCD44780_GLYPH_ROWS);
	show(lcd, &frame);
	judge("dots", "Is every dot of every cell on?",
	      "some are off; if whole lines are, the glass has a bad contact");
}

static void check_light(const struct display *lcd)
{
	struct lcd44780_modes light = { .mask = LCD44780_MODE_BACKLIGHT };

	ioctl(lcd->fd, LCD44780_SET_MODES, &light);
	judge("backlight", "Has the backlight gone out?", "its pin or its polarity is wrong");
	light.bits = light.mask;
	ioctl(lcd->fd, LCD44780_SET_MODES, &light);
}

void check_pictures(const struct display *lcd)
{
	borrow_screen(lcd);
	if (check_text(lcd)) {
		check_rows(lcd);
		check_dots(lcd);
	}
	if (lcd->info.caps & LCD44780_CAP_BACKLIGHT)
		check_light(lcd);
	give_screen_back();
}
