// SPDX-License-Identifier: GPL-2.0-only
/* Song titles in other scripts, judged by the codes and dots that the simulated panel holds. */

#include <kselftest_harness.h>
#include <linux/lcd44780.h>
#include <wchar.h>

#include "rig.h"

/* Drawn here a second time, so that a pattern in the wrong slot or row cannot pass. */
static const struct {
	wchar_t ch;
	const char *dots;
} shapes[] = {
	{ L'Д', "060a0a0a0a0a1f11" }, { L'Ї', "0a000e0404040e00" },
	{ L'б', "010e101e11110e00" }, { L'т', "00001f0404040400" },
	{ L'ж', "000015150e151500" }, { L'к', "0000121418141200" },
	{ L'є', "00000f101e100f00" }, { L'ґ', "00011f1010101000" },
	{ L'н', "000011111f111100" }, { L'д', "0000060a0a0a1f11" },
	{ L'и', "0000111315191100" }, { L'Λ', "04040a0a11111100" },
	{ L'Δ', "04040a0a11111f00" }, { L'▶', "080c0e0f0e0c0800" },
	{ L'⏸', "001b1b1b1b1b0000" }, { L'⏹', "001f1f1f1f1f0000" },
	{ L'♪', "04060504041c1c00" }, { L'☀', "04110e0e0e110400" },
};

#define BOX	"1f1111111111111f"

#define RUSSIAN	"Съешь же ещё этих\nмягких французских\n" \
		"булок, да выпей чаю.\nЭх, ЮЛЯ, ЖДИ ЩЕНКА"
#define GREEK	"Ξεσκεπάζω την ψυχή\nψυχοφθόρα βδελυγμία\n" \
		"Γαζέες καὶ μυρτιὲς\nδὲν θὰ βρῶ πιὰ ΦΩΣ"

static const char *dots_of(struct rig *rig, uint8_t code)
{
	const uint8_t *rows = rig_cgram(rig, 0) + code * LCD44780_GLYPH_ROWS;

	return rig_format("%02x%02x%02x%02x%02x%02x%02x%02x", rows[0], rows[1], rows[2], rows[3],
			  rows[4], rows[5], rows[6], rows[7]);
}

/* @expected has the ROM's ASCII as it is, and otherwise the character whose dots must show. */
static bool row_is(struct rig *rig, int row, const wchar_t *expected)
{
	for (int col = 0; expected[col]; col++) {
		uint8_t code = rig_row(rig, row)[col];
		bool right = code == expected[col];

		for (size_t i = 0; i < ARRAY_SIZE(shapes) && code < LCD44780_GLYPHS; i++)
			if (shapes[i].ch == expected[col])
				right = !strcmp(shapes[i].dots, dots_of(rig, code));
		if (!right) {
			printf("# column %d of %s\n", col, rig_hex(rig, row, rig->config.cols));
			return false;
		}
	}
	return true;
}

static void leave_slots(struct rig *rig, int count)
{
	for (int slot = 0; slot < LCD44780_GLYPHS - count; slot++)
		rig_print(rig, "\e[LG%d" BOX ";", slot);
}

TEST(every_letter_shows_while_slots_last)
{
	struct rig *rig = RIG();

	rig_print(rig, "Доброе утро");
	EXPECT_TRUE(row_is(rig, 0, L"Дoбpoe yтpo"));
	rig_print(rig, "\fЇжак є ґанок");
	EXPECT_TRUE(row_is(rig, 0, L"Їжaк є ґaнoк"));
	rig_print(rig, "\f▶ ⏸ ⏹ ♪ 🌞");
	EXPECT_TRUE(row_is(rig, 0, L"▶ ⏸ ⏹ ♪ ☀"));
}

TEST(greek_capitals_take_two_patterns)
{
	struct rig *rig = RIG();

	leave_slots(rig, 2);
	rig_print(rig, "ΚΑΛΗΜΕΡΑ ΕΛΛΑΔΑ");
	EXPECT_TRUE(row_is(rig, 0, L"KAΛHMEPA EΛΛAΔA"));
}

TEST(hiragana_shows_as_katakana)
{
	struct rig *rig = RIG();

	rig_print(rig, "こんにちは");
	EXPECT_STREQ("ba dd c6 c1 ca", rig_hex(rig, 0, 5));
}

TEST(the_roms_of_the_clones)
{
	struct rig *rig = RIG(.display_dt = "hit,character-rom = \"russian\";");

	rig_print(rig, "Привет мир");
	EXPECT_STREQ("a8 70 b8 b3 65 bf 20 bc b8 70", rig_hex(rig, 0, 10));
	/* Only the WS0010's ROM of that name has this letter. */
	rig_print(rig, "\fä");
	EXPECT_GT(LCD44780_GLYPHS, (uint8_t)rig_row(rig, 0)[0]);

	EXPECT_EQ(0, rig_set_attr(rig, "rom", "european"));
	rig_print(rig, "\fGrüße 21°C");
	EXPECT_STREQ("47 72 81 e0 65 20 32 31 b2 43", rig_hex(rig, 0, 10));

	rig = RIG(.bus = RIG_CONTROL_BYTE, .chip = "aip31068",
		  .display_dt = "hit,character-rom = \"russian\";");
	rig_print(rig, "мир");
	EXPECT_STREQ("bc b8 70", rig_hex(rig, 0, 3));
}

TEST(a_full_screen_has_no_question_mark_and_reads_back)
{
	static const char *const texts[] = { RUSSIAN, GREEK };
	struct rig *rig = RIG(.rows = 4, .cols = 20);
	char text[512] = "";

	for (size_t i = 0; i < ARRAY_SIZE(texts); i++) {
		rig_print(rig, "\f%s", texts[i]);
		for (int row = 0; row < 4; row++) {
			EXPECT_EQ(NULL, memchr(rig_row(rig, row), '?', 20));
			EXPECT_NE(' ', rig_row(rig, row)[0]);
		}
		EXPECT_LT(0, pread(rig->fd, text, sizeof(text) - 1, 0));
		EXPECT_EQ(0, strncmp(text, texts[i], strcspn(texts[i], "\n")));
	}
}

TEST(legibility_falls_in_steps)
{
	struct rig *rig = RIG();

	/* The commonest letter gets the one slot. It serves its other case, and й. */
	leave_slots(rig, 1);
	rig_print(rig, "ж т З Ч Ии и й");
	EXPECT_TRUE(row_is(rig, 0, L"j T 3 4 ии и и"));
	rig_print(rig, "\fтттт ДДд");
	EXPECT_TRUE(row_is(rig, 0, L"TTTT ДДД"));

	/* The user's glyph wins even the last one. */
	leave_slots(rig, 0);
	EXPECT_TRUE(row_is(rig, 0, L"TTTT DDd"));
	EXPECT_STREQ(BOX, dots_of(rig, 7));
}

TEST(a_letter_with_a_capital_in_the_rom_gives_way)
{
	struct rig *rig = RIG();

	leave_slots(rig, 1);
	rig_print(rig, "тт");
	EXPECT_TRUE(row_is(rig, 0, L"тт"));
	rig_print(rig, "ж");
	EXPECT_TRUE(row_is(rig, 0, L"TTж"));

	/* It does not change back while it is being read, but does in new text. */
	rig_print(rig, "\b ");
	EXPECT_TRUE(row_is(rig, 0, L"TT "));
	rig_print(rig, "\f");
	rig_print(rig, "тот");
	EXPECT_TRUE(row_is(rig, 0, L"тoт"));
}

TEST(a_crowded_screen_is_steady)
{
	struct rig *rig = RIG(.rows = 4, .cols = 20);
	char lines[] = RUSSIAN, *line, *rest = lines;

	rig_print(rig, "\f" RUSSIAN);
	rig_reset(rig);

	rig_print(rig, "\f" RUSSIAN);
	/* As bash's printf does it. The rows yet to come must not lose their slots meanwhile. */
	RIG_WRITE(rig, "\f");
	while ((line = strsep(&rest, "\n"))) {
		const char *piece = rig_format("%s%s", line, rest ? "\n" : "");

		rig_write(rig, piece, strlen(piece));
	}
	rig_await_blanks(rig->fd);

	EXPECT_EQ(0, rig_counter(rig, "cell_changes"));
	EXPECT_EQ(0, rig_counter(rig, "cgram_writes"));
}

TEST_HARNESS_MAIN
