// SPDX-License-Identifier: GPL-2.0-only
/* Song titles in other scripts, judged by the codes and dots that the simulated panel holds. */

#include <kselftest_harness.h>
#include <linux/lcd44780.h>
#include <sys/ioctl.h>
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
	{ L'З', "1e01010e01011e00" }, { L'И', "1111131519111100" },
	{ L'П', "1f11111111111100" }, { L'Л', "0709090909091100" },
	{ L'Ц', "1212121212121f01" }, { L'Φ', "040e1515150e0400" },
	{ L'ю', "000012151d151200" }, { L'э', "00001e010f011e00" },
	{ L'Є', "0e11101e10110e00" }, { L'Đ', "0e09091d09090e00" },
	{ L'ô', "040a000e11110e00" }, { L'ê', "040a0e111f100e00" },
	{ L'ơ', "00010f1212120c00" }, { L'ị', "04000c04040e0004" },
	{ L'▏', "1010101010101010" }, { L'▍', "1818181818181818" },
	{ L'▌', "1c1c1c1c1c1c1c1c" }, { L'▊', "1e1e1e1e1e1e1e1e" },
	{ L'▀', "1f1f1f1f00000000" }, { L'▄', "000000001f1f1f1f" },
	{ L'🮂', "1f1f000000000000" }, { L'▂', "0000000000001f1f" },
	{ L'🮀', "1f1f000000001f1f" }, { 0x5d4, "001f010111111100" },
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

	/* The commonest letter gets the one slot, and serves й as well. */
	leave_slots(rig, 1);
	rig_print(rig, "ж т З Ч Ии и й");
	EXPECT_TRUE(row_is(rig, 0, L"J T 3 4 ИИ И И"));
	rig_print(rig, "\fтттт ДДд");
	EXPECT_TRUE(row_is(rig, 0, L"TTTT ДДД"));
	/* But the stand-in for П would be a small letter. */
	rig_print(rig, "\fддд поп");
	EXPECT_TRUE(row_is(rig, 0, L"DDD ПOП"));

	/* The user's glyph wins even the last one. */
	leave_slots(rig, 0);
	EXPECT_TRUE(row_is(rig, 0, L"DDD nOn"));
	EXPECT_STREQ(BOX, dots_of(rig, 7));
}

TEST(small_letters_that_do_not_fit_become_capitals)
{
	struct rig *rig = RIG(.rows = 4, .cols = 20);

	rig_print(rig, "Кино\nЗвезда по имени\nСолнце\nlive, café");
	EXPECT_TRUE(row_is(rig, 0, L"KИHO"));
	EXPECT_TRUE(row_is(rig, 1, L"ЗBEЗДA ПO ИMEHИ"));
	EXPECT_TRUE(row_is(rig, 2, L"COЛHЦE"));
	EXPECT_TRUE(row_is(rig, 3, L"live, caf"));

	rig_print(rig, "\fΣυννεφιασμένη\nΚυριακή, Τσιτσάνης");
	EXPECT_TRUE(row_is(rig, 0, L"\xf6YNNEΦIA\xf6MENH"));
	EXPECT_TRUE(row_is(rig, 1, L"KYPIAKH, T\366IT\366ANH\366"));

	rig_print(rig, "\fЛюбэ");
	EXPECT_TRUE(row_is(rig, 0, L"Любэ"));
}

TEST(a_rom_of_capitals_has_no_small_letters_among_them)
{
	struct rig *rig = RIG(.display_dt = "hit,character-rom = \"a02\";");

	rig_print(rig, "моє");
	EXPECT_TRUE(row_is(rig, 0, L"MOЄ"));
}

TEST(a_symbol_keeps_its_case)
{
	struct rig *rig = RIG();

	leave_slots(rig, 0);
	rig_print(rig, "λ=5 μm");
	EXPECT_TRUE(row_is(rig, 0, L"l=5 \xe4m"));
}

TEST(capitals_last_as_long_as_their_text)
{
	struct rig *rig = RIG();

	leave_slots(rig, 3);
	rig_print(rig, "тот кот\nпн 23:59");
	EXPECT_TRUE(row_is(rig, 0, L"TOT KOT"));

	/* Each of these would let the small letters fit. */
	rig_print(rig, "\e[2Hср 00:00");
	EXPECT_TRUE(row_is(rig, 0, L"TOT KOT"));
	rig_print(rig, "\f");
	rig_print(rig, "тот кот\n");
	EXPECT_TRUE(row_is(rig, 0, L"TOT KOT"));
	for (int step = 0; step < 7; step++)
		rig_print(rig, "\e[H\e[P");
	rig_print(rig, "\e[Hто");
	EXPECT_TRUE(row_is(rig, 0, L"TO"));

	rig_print(rig, "\fбанан");
	EXPECT_TRUE(row_is(rig, 0, L"бaнaн"));
}

TEST(a_frame_can_ask_for_capitals)
{
	struct lcd44780_frame frame = {
		.flags = LCD44780_FRAME_CAPITALS, .height = 1, .width = 3,
		.cells = { L'к', L'о', L'т' },
	};
	struct rig *rig = RIG();
	char text[8] = "";

	EXPECT_EQ(0, ioctl(rig->fd, LCD44780_COMMIT, &frame));
	rig_print(rig, "\e[2Hαε 12:00");
	EXPECT_TRUE(row_is(rig, 0, L"KOT"));
	EXPECT_TRUE(row_is(rig, 1, L"\xe0\xe3"));
	EXPECT_EQ(6, pread(rig->fd, text, 6, 0));
	EXPECT_STREQ("кот", text);

	rig_print(rig, "\fЛюбэ");
	EXPECT_TRUE(row_is(rig, 0, L"Любэ"));
}

TEST(vietnamese_keeps_the_marks_that_fit)
{
	struct rig *rig = RIG();

	rig_print(rig, "Nối Để Sơn Trịnh");
	EXPECT_TRUE(row_is(rig, 0, L"Nôi Đê Sơn Trịnh"));
}

TEST(a_hebrew_letter_is_itself_its_likeness_or_a_question_mark)
{
	struct rig *rig = RIG();

	/* Bet, bet, shin, he, lamed. */
	leave_slots(rig, 1);
	rig_print(rig, "\u05d1\u05d1\u05e9\u05d4\u05dc");
	EXPECT_TRUE(row_is(rig, 0, L"\xd5\xd5w\x5d4?"));
}

TEST(part_blocks_are_drawn_and_free_their_slots)
{
	struct rig *rig = RIG();

	rig_print(rig, "█▏▍▌▊▀▄");
	EXPECT_TRUE(row_is(rig, 0, L"\xff▏▍▌▊▀▄"));
	rig_print(rig, "\n🮂▂\e[H\e[P\e[P🮀");
	EXPECT_TRUE(row_is(rig, 0, L"🮀▌▊▀▄"));
	EXPECT_TRUE(row_is(rig, 1, L"🮂▂"));
	rig_print(rig, "\fЛюбэ єжик");
	EXPECT_TRUE(row_is(rig, 0, L"Любэ єжик"));

	/* This ROM's own are a row shorter. */
	rig = RIG(.bus = RIG_CONTROL_BYTE, .chip = "us2066");
	rig_print(rig, "▏▍");
	EXPECT_TRUE(row_is(rig, 0, L"▏▍"));
}

/* Draws each of @pictures below a @title that wants all eight slots. */
static void draw_below(struct __test_metadata *_metadata, const char *title,
		       const char *const *pictures, const wchar_t *const *expected)
{
	struct rig *rig = RIG();
	const char *first = NULL;

	rig_print(rig, "%s", title);
	for (; *pictures; pictures++, expected++) {
		char looks[16 * 16 + 1] = "";

		rig_print(rig, "\e[2H%s\n", *pictures);
		EXPECT_TRUE(row_is(rig, 1, *expected));

		for (int col = 0; col < 16; col++) {
			uint8_t code = rig_row(rig, 0)[col];

			strcat(looks, code < LCD44780_GLYPHS ? dots_of(rig, code) :
							       rig_format("%c", code));
		}
		first = first ?: strdup(looks);
		EXPECT_STREQ(first, looks) TH_LOG("%s above %s", title, *pictures);
	}
}

TEST(bars_and_digits_come_before_text_and_leave_it_steady)
{
	static const char *const titles[] = {
		"àèìòùâêîôàèìòùâê", "бдж бдж зилпт",
	};
	static const char *const bar[] = {
		"█", "█▏", "█▊", "██", "▍", "", "▌", NULL
	};
	static const wchar_t *const bar_dots[] = {
		L"\xff", L"\xff▏", L"\xff▊", L"\xff\xff", L"▍", L" ", L"▌",
	};
	static const char *const digits[] = { "🮂", "🮂▂🮀", "🮀", "▂🮂", NULL };
	static const wchar_t *const digit_dots[] = { L"🮂", L"🮂▂🮀", L"🮀", L"▂🮂" };

	for (size_t i = 0; i < ARRAY_SIZE(titles); i++) {
		draw_below(_metadata, titles[i], bar, bar_dots);
		draw_below(_metadata, titles[i], digits, digit_dots);
	}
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
