// SPDX-License-Identifier: GPL-2.0-only
/* The eight slots of CGRAM, which the user's glyphs and the driver's patterns share. */

#include <kselftest_harness.h>

#include "user.h"

#define SEVEN_PATTERNS	"àèìòùâê"

static const char *dots(const uint8_t *rows, int count)
{
	char text[2 * LCD44780_CGRAM_SIZE + 1];

	for (int row = 0; row < count; row++)
		sprintf(text + 2 * row, "%02x", rows[row]);
	return rig_format("%s", text);
}

static void define_boxes(struct rig *rig, int count)
{
	for (int slot = 0; slot < count; slot++)
		rig_print(rig, "\e[LG%d" BOX ";", slot);
}

/* The second row as look() gives it. */
static const char *second_row(struct rig *rig)
{
	return strchr(look(rig), '|') + 1;
}

TEST(defining_a_glyph_disturbs_nothing)
{
	struct lcd44780_glyph bell = { .slot = 5, .rows = { 4, 14, 14, 14, 31, 0, 4, 0 } };
	struct rig *rig = RIG();

	define_boxes(rig, 8);
	rig_print(rig, "\e[LC\e[LBAB");
	rig_print(rig, "\e[LG0" BELL ";");
	EXPECT_LOOK(rig, "AB| +cursor +blink @0,2");
	EXPECT_EQ(0, ask(rig->fd, LCD44780_SET_GLYPH, &bell));
	EXPECT_LOOK(rig, "AB| +cursor +blink @0,2");
	RIG_WRITE(rig, "\0C");

	EXPECT_STREQ("41 42 00 43", rig_hex(rig, 0, 4));
	EXPECT_STREQ(BELL BOX BOX BOX BOX BELL BOX BOX, dots(rig_cgram(rig, 0), 64));
	EXPECT_EQ(0, rig_counter(rig, "cursor_flashes"));
	EXPECT_EQ(0, rig_violations(rig));
}

TEST(glyphs_are_read_and_released)
{
	struct lcd44780_glyph glyph = { .slot = 3 }, unused = { .slot = 4, .rows = { 1 } };
	struct rig *rig = RIG();

	rig_print(rig, "\e[LG3" BELL ";\3€");
	EXPECT_EQ(0, ask(rig->fd, LCD44780_GET_GLYPH, &glyph));
	EXPECT_EQ(LCD44780_GLYPH_DEFINED, glyph.flags);
	EXPECT_STREQ(BELL "000000", dots(glyph.rows, LCD44780_TALL_ROWS));

	/* A pattern of the driver's is not the user's glyph. */
	unused.slot = rig_row(rig, 0)[1];
	EXPECT_EQ(0, ask(rig->fd, LCD44780_GET_GLYPH, &unused));
	EXPECT_EQ(0, unused.flags);
	EXPECT_STREQ(BLANK, dots(unused.rows, 8));

	/* What was read can be edited and set again as it is. */
	glyph.rows[7] = 0x11;
	EXPECT_EQ(0, ask(rig->fd, LCD44780_SET_GLYPH, &glyph));
	EXPECT_LOOK(rig, "{040e0e0e1f000411}" EURO "|");

	EXPECT_EQ(0, set_number(rig, LCD44780_RELEASE_GLYPH, 3));
	EXPECT_LOOK(rig, "{" BLANK "}" EURO "|");
	EXPECT_EQ(0, ask(rig->fd, LCD44780_GET_GLYPH, &glyph));
	EXPECT_EQ(0, glyph.flags);
}

TEST(patterns_leave_the_users_glyphs_alone)
{
	struct rig *rig = RIG();

	define_boxes(rig, 6);
	rig_print(rig, "\\~\\");
	EXPECT_LOOK(rig, BACKSLASH TILDE BACKSLASH "|");
	EXPECT_STREQ(BOX BOX BOX BOX BOX BOX, dots(rig_cgram(rig, 0), 48));
}

TEST(a_users_glyph_evicts_a_pattern)
{
	struct rig *rig = RIG();

	rig_print(rig, "é\\");
	define_boxes(rig, 6);
	EXPECT_LOOK(rig, E_ACUTE BACKSLASH "|");
	define_boxes(rig, 8);
	EXPECT_LOOK(rig, "e/|");
	EXPECT_STREQ("é\\              |                |", read_back(rig->fd));

	EXPECT_EQ(0, set_number(rig, LCD44780_RELEASE_GLYPH, 2));
	EXPECT_LOOK(rig, E_ACUTE "/|");
}

TEST(a_slot_shown_by_number_is_not_lent)
{
	struct rig *rig = RIG();

	RIG_WRITE(rig, "\0\1\2\3\4\5\x0e\n€é");
	EXPECT_STREQ(EURO "e", second_row(rig));
	EXPECT_STREQ(BLANK BLANK BLANK BLANK BLANK BLANK BLANK, dots(rig_cgram(rig, 0), 56));
}

TEST(text_stays_legible_until_a_slot_is_freed)
{
	struct rig *rig = RIG();

	rig_print(rig, SEVEN_PATTERNS "\n€é€Łódź");
	EXPECT_STREQ(EURO "e" EURO "Lodz", second_row(rig));

	/* Those that have a slot keep it, even from a newcomer ahead of them. */
	rig_print(rig, "\e[1;9Hé");
	EXPECT_STREQ(EURO "e" EURO "Lodz", second_row(rig));

	rig_print(rig, "\e[Ha");
	EXPECT_STREQ(EURO E_ACUTE EURO "Lodz", second_row(rig));
}

TEST(slots_follow_the_shift)
{
	struct rig *rig = RIG();

	rig_print(rig, "\e[?781h" SEVEN_PATTERNS "î\e[2;17Hé");
	EXPECT_EQ(0, set_number(rig, LCD44780_SET_OFFSET, 16));
	EXPECT_LOOK(rig, "|" E_ACUTE);
}

TEST(a_pattern_is_sent_once_and_never_under_another_character)
{
	struct rig *rig = RIG();

	rig_print(rig, "€1");
	rig_reset(rig);
	rig_print(rig, "\f€2€");
	EXPECT_EQ(0, rig_counter(rig, "cgram_writes"));
	rig_print(rig, "\fé");
	EXPECT_LOOK(rig, E_ACUTE "|");
	EXPECT_EQ(0, rig_counter(rig, "glyph_changes"));
}

TEST(every_sign_and_shape_of_the_manual_has_dots)
{
	static const char *const groups[] = {
		"€£¥¢°℃℉µ", "Ω±÷≠≤≥¹²", "³₂ªº§¡¿·",
		"•…←↑→↓▲▶", "▼◀♥✓▁▂▃▄",
		"▅▆▇█ŁőŠç",
	};
	struct rig *rig = RIG();

	for (size_t i = 0; i < ARRAY_SIZE(groups); i++) {
		rig_print(rig, "\f%s", groups[i]);
		for (int col = 0; col < 8; col++) {
			uint8_t code = rig_row(rig, 0)[col];

			/* Neither a stand-in from ASCII nor a question mark. */
			EXPECT_TRUE(code < LCD44780_GLYPHS || code == 0x5c || code >= 0x7e)
				TH_LOG("character %d of %s", col, groups[i]);
		}
	}
}

TEST(the_tall_font_has_four_glyphs)
{
	struct lcd44780_glyph glyph = { .rows = { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11 } };
	struct rig *rig = RIG(.rows = 1);

	EXPECT_EQ(0, turn_on(rig, LCD44780_MODE_TALL_FONT));
	for (glyph.slot = 0; glyph.slot < 6; glyph.slot += 2) {
		EXPECT_EQ(0, ask(rig->fd, LCD44780_SET_GLYPH, &glyph));
		EXPECT_STREQ("0102030405060708090a0b",
			     dots(rig_cgram(rig, 0) + glyph.slot * 8, LCD44780_TALL_ROWS));
	}
	glyph = (struct lcd44780_glyph) { .slot = 4 };
	EXPECT_EQ(0, ask(rig->fd, LCD44780_GET_GLYPH, &glyph));
	EXPECT_STREQ("0102030405060708090a0b", dots(glyph.rows, LCD44780_TALL_ROWS));

	rig_print(rig, "€é");
	EXPECT_LOOK(rig, EURO "e +tall");
	EXPECT_EQ(0, set_number(rig, LCD44780_RELEASE_GLYPH, 2));
	EXPECT_LOOK(rig, EURO E_ACUTE " +tall");
	EXPECT_STREQ("000000", dots(rig_cgram(rig, 0) + 3 * 8, 3));
	EXPECT_EQ(0, rig_violations(rig));
}

TEST_HARNESS_MAIN
