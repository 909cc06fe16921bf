// SPDX-License-Identifier: GPL-2.0-only
/* The ROM maps, patterns and Unicode tables: their invariants, and facts from the datasheets. */
#include <kunit/test.h>
#include <linux/ctype.h>
#include <linux/module.h>

#include "text/pattern.c"
#include "text/pattern-latin.c"
#include "text/pattern-scripts.c"
#include "text/pattern-signs.c"
#include "text/rom-clones.c"
#include "text/rom-hd44780.c"
#include "text/rom-us2066.c"
#include "text/rom.c"
#include "text/unicode.c"
#include "text/unicode-stand-ins.c"

#define NOT_IN_ROM	(-ENOENT)

static const struct lcd44780_rom *const all_roms[] = {
	&a00_rom, &a02_rom, &european_rom, &cyrillic_rom, &ks0073_rom, &st7036_rom,
	&japanese_rom, &western1_rom, &russian_rom, &lcd44780_western2_rom,
	&rom_a, &rom_b, &rom_c,
};

static void describe_rom(const struct lcd44780_rom *const *rom, char *description)
{
	strscpy(description, (*rom)->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(rom, all_roms, describe_rom);

static const struct lcd44780_rom *rom_under_test(struct kunit *test)
{
	return *(const struct lcd44780_rom *const *)test->param_value;
}

static void expect_code(struct kunit *test, const struct lcd44780_rom *rom, u32 ch, int code)
{
	KUNIT_EXPECT_EQ_MSG(test, lcd44780_rom_code(rom, ch), code, "U+%04X in %s", ch, rom->name);
}

/* @codes has a byte for each character of @text; a NUL says that the ROM lacks it. */
static void expect_codes(struct kunit *test, const struct lcd44780_rom *rom, const u16 *text,
			 const char *codes)
{
	for (; *text; text++, codes++)
		expect_code(test, rom, *text, (u8)*codes ?: NOT_IN_ROM);
}

static void expect_drawn(struct kunit *test, const struct lcd44780_rom *rom, u32 ch)
{
	KUNIT_EXPECT_TRUE_MSG(test, lcd44780_rom_code(rom, ch) >= 0 || lcd44780_pattern(ch),
			      "U+%04X in %s", ch, rom->name);
}

static void expect_ascii(struct kunit *test, const u16 *text, const char *ascii)
{
	for (; *text; text++, ascii++)
		KUNIT_EXPECT_EQ_MSG(test, lcd44780_nearest_ascii(*text), *ascii, "U+%04X", *text);
}

static void roms_are_found_by_name(struct kunit *test)
{
	static const char *const banks[] = { "japanese", "western1", "russian", "western2" };
	const struct lcd44780_rom *const *roms = lcd44780_hd44780_roms;
	const struct lcd44780_rom *rom;
	unsigned int bank;

	KUNIT_EXPECT_STREQ(test, roms[0]->name, "a00");
	KUNIT_EXPECT_STREQ(test, lcd44780_ks0073_roms[0]->name, "ks0073");
	KUNIT_EXPECT_STREQ(test, lcd44780_st7036_roms[0]->name, "st7036-0a");
	KUNIT_EXPECT_STREQ(test, lcd44780_ws0010_roms[0]->name, "japanese");

	KUNIT_EXPECT_PTR_EQ(test, lcd44780_rom_find(roms, "a02"), &a02_rom);
	KUNIT_EXPECT_PTR_EQ(test, lcd44780_rom_find(roms, "a02\n"), &a02_rom);
	KUNIT_EXPECT_NULL(test, lcd44780_rom_find(roms, "a0"));
	KUNIT_EXPECT_NULL(test, lcd44780_rom_find(roms, ""));
	KUNIT_EXPECT_NULL(test, lcd44780_rom_find(roms, "western1"));
	KUNIT_EXPECT_PTR_EQ(test, lcd44780_rom_find(roms, "russian"), &cyrillic_rom);

	for (bank = 0; bank < ARRAY_SIZE(banks); bank++) {
		rom = lcd44780_rom_find(lcd44780_ws0010_roms, banks[bank]);
		KUNIT_ASSERT_NOT_NULL(test, rom);
		KUNIT_EXPECT_EQ(test, rom->bank, bank);
	}
}

/* A row one character short would shift every later code. The string's NUL makes 257. */
static void tables_have_every_code(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, ARRAY_SIZE(a00_chars), 257);
	KUNIT_EXPECT_EQ(test, ARRAY_SIZE(a02_chars), 257);
	KUNIT_EXPECT_EQ(test, ARRAY_SIZE(european_chars), 257);
	KUNIT_EXPECT_EQ(test, ARRAY_SIZE(cyrillic_chars), 257);
	KUNIT_EXPECT_EQ(test, ARRAY_SIZE(ks0073_chars), 257);
	KUNIT_EXPECT_EQ(test, ARRAY_SIZE(st7036_chars), 257);
	KUNIT_EXPECT_EQ(test, ARRAY_SIZE(japanese_chars), 257);
	KUNIT_EXPECT_EQ(test, ARRAY_SIZE(western1_chars), 257);
	KUNIT_EXPECT_EQ(test, ARRAY_SIZE(russian_chars), 257);
	KUNIT_EXPECT_EQ(test, ARRAY_SIZE(rom_a_chars), 257);
	KUNIT_EXPECT_EQ(test, ARRAY_SIZE(rom_b_chars), 257);
	KUNIT_EXPECT_EQ(test, ARRAY_SIZE(rom_c_chars), 257);
}

static void tables_are_sorted(struct kunit *test)
{
	unsigned int i;

	for (i = 1; i < ARRAY_SIZE(twins); i++)
		KUNIT_EXPECT_LT(test, twins[i - 1].ch, twins[i].ch);
	for (unsigned int set = 0; set < ARRAY_SIZE(sets); set++)
		for (i = 1; i < sets[set]->count; i++)
			KUNIT_EXPECT_LT(test, sets[set]->patterns[i - 1].ch,
					sets[set]->patterns[i].ch);
	for (i = 1; i < ARRAY_SIZE(zero_width); i++)
		KUNIT_EXPECT_LT(test, zero_width[i - 1].last, zero_width[i].first);
	for (i = 1; i < ARRAY_SIZE(runs); i++)
		KUNIT_EXPECT_LE(test, runs[i - 1].first + runs[i - 1].length, runs[i].first);
	for (i = 1; i < ARRAY_SIZE(emoji); i++)
		KUNIT_EXPECT_LT(test, emoji[i - 1].last, emoji[i].first);
}

static void codes_round_trip(struct kunit *test)
{
	const struct lcd44780_rom *rom = rom_under_test(test);
	int code, cgram_codes = rom == &st7036_rom ? 8 : 16;

	for (code = 0; code < 16; code++)
		KUNIT_EXPECT_EQ_MSG(test, !rom->chars[code], code < cgram_codes, "code %d", code);

	for (code = 0; code < 256; code++)
		if (rom->chars[code])
			expect_code(test, rom, rom->chars[code], code);
}

static void aliases_are_sorted_and_reached(struct kunit *test)
{
	const struct lcd44780_rom_alias *alias;
	unsigned int rom, i;

	for (rom = 0; rom < ARRAY_SIZE(all_roms); rom++) {
		for (i = 0; i < all_roms[rom]->alias_count; i++) {
			alias = &all_roms[rom]->aliases[i];
			KUNIT_EXPECT_TRUE(test, !i || alias[-1].ch < alias->ch);
			KUNIT_EXPECT_NE(test, all_roms[rom]->chars[alias->code], 0);
			expect_code(test, all_roms[rom], alias->ch, alias->code);
		}
	}
}

static void ascii_is_drawn_and_has_stand_ins(struct kunit *test)
{
	const struct lcd44780_rom *rom = rom_under_test(test);
	u32 ch;

	for (ch = ' '; ch <= '~'; ch++) {
		if (isalnum(ch) || ch == ' ' || ch == '?')
			expect_code(test, rom, ch, ch);
		if (lcd44780_rom_code(rom, ch) >= 0)
			continue;

		expect_drawn(test, rom, ch);
		KUNIT_EXPECT_GE_MSG(test, lcd44780_rom_code(rom, lcd44780_nearest_ascii(ch)), 0,
				    "stand-in for %c", ch);
	}
}

static void alphabets_are_drawn(struct kunit *test)
{
	static const u16 *const alphabets[] = {
		L"ąćęłńóśźżĄĆĘŁŃÓŚŹŻ",			/* Polish */
		L"čďěňřšťůžČĎĚŇŘŠŤŮŽ",			/* Czech */
		L"ĺľŕĹĽŔ",				/* Slovak */
		L"őűŐŰ",				/* Hungarian */
		L"ășțşţĂȘȚŞŢ",				/* Romanian */
		L"čćđšžČĆĐŠŽ",				/* Croatian, Slovene */
		L"ğışĞİŞ",				/* Turkish */
		L"āēģīķļņūĀĒĢĪĶĻŅŪ",			/* Latvian */
		L"ąęėįųūĄĘĖĮŲŪ",			/* Lithuanian */
		L"ŋŧŊŦ",				/* Northern Sami */
		L"ċġħżĊĠĦŻ",				/* Maltese */
		L"ŵŷẁẃẅỳŴŶẀẂẄỲ",			/* Welsh */
		L"œŒŸĳĲŀĿẞ",				/* French, Dutch, Catalan, German */
		L"ёђѓєѕіїјљњћќѝўџґ",	/* beyond Russian */
		L"ЁЂЃЄЅІЇЈЉЊЋЌЍЎЏҐ",
		L"άέήίόύώΐΰϊϋΆΈΉΊΌΎΏ",	/* accented Greek */
		L"€£¥¢°§±²³µΩ¡¿←↑→↓…█",
	};
	const struct lcd44780_rom *rom = rom_under_test(test);
	const u16 *letter;
	unsigned int i;
	u32 ch;

	/* Latin-1's letters; its multiplication sign is as good as an x. */
	for (ch = 0xc0; ch <= 0xff; ch++)
		if (ch != 0xd7)
			expect_drawn(test, rom, ch);

	/* Greek, which has a gap among its capitals, Russian and Hebrew. */
	for (ch = 0x391; ch <= 0x3c9; ch++)
		if (ch != 0x3a2 && (ch <= 0x3a9 || ch >= 0x3b1))
			expect_drawn(test, rom, ch);
	for (ch = 0x410; ch <= 0x44f; ch++)
		expect_drawn(test, rom, ch);
	for (ch = 0x5d0; ch <= 0x5ea; ch++)
		expect_drawn(test, rom, ch);

	for (i = 0; i < ARRAY_SIZE(alphabets); i++)
		for (letter = alphabets[i]; *letter; letter++)
			expect_drawn(test, rom, *letter);
}

static void a00_matches_its_datasheet(struct kunit *test)
{
	expect_codes(test, &a00_rom, L"21°C", "\x32\x31\xdf\x43");
	expect_codes(test, &a00_rom, L"äöüñß", "\xe1\xef\xf5\xee\xe2");
	expect_codes(test, &a00_rom, L"¥→←\\~Ä", "\x5c\x7e\x7f\0\0\0");
	expect_codes(test, &a00_rom, L"απΣ√∞÷円█", "\xe0\xf7\xf6\xe8\xf3\xfd\xfc\xff");
	expect_codes(test, &a00_rom, L"｡ｦｱﾝﾞﾟ", "\xa1\xa6\xb1\xdd\xde\xdf");
	expect_codes(test, &a00_rom, L"。ァアガパンー", "\xa1\xa7\xb1\xb6\xca\xdd\xb0");
	expect_codes(test, &a00_rom, L"ぁあがぱんゖ", "\xa7\xb1\xb6\xca\xdd\xb9");
}

static void a02_matches_its_datasheet(struct kunit *test)
{
	expect_codes(test, &a02_rom, L"21°C", "\x32\x31\xb0\x43");
	expect_codes(test, &a02_rom, L"äöüß\\~", "\xe4\xf6\xfc\xdf\x5c\x7e");
	expect_codes(test, &a02_rom, L"▶“↑▼⌂♥ω", "\x10\x12\x18\x1f\x7f\x9d\xb8");
	expect_codes(test, &a02_rom, L"БЭЮЯГФ", "\x80\x8f\xac\xad\x92\xd8");
	expect_codes(test, &a02_rom, L"ПРИВЕТ", "\x87P\x84\x42\x45T");
	/* Where it departs from Latin-1. */
	expect_codes(test, &a02_rom, L"¨¬¯´¸", "\0\0\0\0\0");
}

static void clones_match_their_datasheets(struct kunit *test)
{
	expect_codes(test, &ks0073_rom, L"$@[\\]^_", "\xa2\xa0\xfa\xfb\xfc\x1d\xc4");
	expect_codes(test, &ks0073_rom, L"{|}~`Äüž", "\xfd\xfe\xff\xce\0\x5b\x7e\xf9");
	expect_codes(test, &st7036_rom, L"©ΩÇäñｱ°\\", "\x0f\x1e\x80\x84\x9b\xb1\xf2\0");
	expect_codes(test, &japanese_rom, L"\x5d0\x5eaｱ°ä", "\x10\x8a\xb1\xdf\xe1");
	expect_codes(test, &western1_rom, L"Üéß°\\£", "\x83\x96\xc3\xd2\xda\xb7");
	expect_codes(test, &russian_rom, L"ÀßБяДщ{", "\x10\x8f\xa0\xc7\xe0\xe6\0");
	expect_codes(test, &lcd44780_western2_rom, L"±\\~ü°Ωω",
		     "\x10\x5c\x7e\x81\xb2\xde\xf4");
	expect_codes(test, &european_rom, L"²üß°™ω▶", "\x1e\x81\xe0\xb2\xd0\xf4\xf6");
	expect_codes(test, &cyrillic_rom, L"БяДщé¶ÀÐà", "\xa0\xc7\xe0\xe6\xea\xfe\0\0\0");
}

static void us2066_matches_its_datasheet(struct kunit *test)
{
	expect_codes(test, &rom_a, L"$@[Äüž`", "\xa2\xa0\xfa\x5b\x7e\xf9\0");
	expect_codes(test, &rom_b, L"£¡✓АЯ", "\x14\x16\x1a\x80\x9f");
	expect_codes(test, &rom_b, L"ĂłŘŚşŽÿ", "\xa0\xab\xaf\xb0\xb2\xba\xff");
	expect_codes(test, &rom_c, L"™ΩÇｱ°\\", "\x10\x1e\x80\xb1\xf2\0");
}

static void look_alikes_share_a_code(struct kunit *test)
{
	u32 ch;

	/* Micro and mu, ohm and omega; Greek alpha, Cyrillic ve and es. */
	expect_codes(test, &a00_rom, L"\xb5\x3bc\x2126\x3a9", "\xe4\xe4\xf4\xf4");
	expect_codes(test, &a00_rom, L"\x391\x412\x441", "ABc");

	for (ch = 0x410; ch <= 0x44f; ch++) {
		KUNIT_EXPECT_GE_MSG(test, lcd44780_rom_code(&russian_rom, ch), 0, "U+%04X", ch);
		KUNIT_EXPECT_GE_MSG(test, lcd44780_rom_code(&cyrillic_rom, ch), 0, "U+%04X", ch);
		KUNIT_EXPECT_GE_MSG(test, lcd44780_rom_code(&a02_rom, lcd44780_capital(ch)), 0,
				    "U+%04X", ch);
	}
}

static void strangers_match_nothing(struct kunit *test)
{
	/* Some would be A, a backslash or an e acute if cut to 16 bits. */
	static const u32 strangers[] = {
		0, '\n', 0x7f, 0x30ff, 0x4e2d, 0xf041, 0xffff, 0x10041, 0x1005c, 0x100e9, U32_MAX,
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(strangers); i++) {
		expect_code(test, &a00_rom, strangers[i], NOT_IN_ROM);
		KUNIT_EXPECT_NULL(test, lcd44780_pattern(strangers[i]));
		KUNIT_EXPECT_EQ(test, lcd44780_nearest_ascii(strangers[i]), 0);
		KUNIT_EXPECT_EQ(test, lcd44780_compose(strangers[i], 0x301), 0);
		KUNIT_EXPECT_FALSE(test, lcd44780_is_zero_width(strangers[i]));
	}
}

/* Counts through all the sets. NULL after the last. */
static const struct lcd44780_pattern *nth_pattern(unsigned int n)
{
	for (unsigned int set = 0; set < ARRAY_SIZE(sets); n -= sets[set++]->count)
		if (n < sets[set]->count)
			return &sets[set]->patterns[n];
	return NULL;
}

static void patterns_fit_and_have_stand_ins(struct kunit *test)
{
	const struct lcd44780_pattern *pattern;
	unsigned int row;
	u8 dots;

	for (unsigned int n = 0; (pattern = nth_pattern(n)); n++) {
		for (row = 0, dots = 0; row < 8; row++)
			dots |= pattern->rows[row];

		KUNIT_EXPECT_TRUE_MSG(test, dots && dots < 32, "U+%04X", pattern->ch);
		/* Some Hebrew letters have none. */
		if (pattern->ch < 0x5d0 || pattern->ch > 0x5ea)
			KUNIT_EXPECT_NE_MSG(test, lcd44780_nearest_ascii(pattern->ch), 0,
					    "U+%04X", pattern->ch);
	}

	KUNIT_ASSERT_NOT_NULL(test, lcd44780_pattern('\\'));
	KUNIT_EXPECT_EQ(test, memcmp(lcd44780_pattern('\\'), "\0\x10\x08\x04\x02\x01\0\0", 8), 0);
}

static void only_twins_share_a_pattern(struct kunit *test)
{
	const struct lcd44780_pattern *a, *b;

	for (unsigned int n = 0; (a = nth_pattern(n)); n++)
		for (unsigned int m = 0; (b = nth_pattern(m)); m++)
			if (b->ch < a->ch && !memcmp(a->rows, b->rows, sizeof(a->rows)))
				KUNIT_EXPECT_EQ_MSG(test, twin_of(a->ch), b->ch, "U+%04X", a->ch);
}

static void accents_compose(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, lcd44780_compose('e', 0x301), 0xe9);
	KUNIT_EXPECT_EQ(test, lcd44780_compose('s', 0x326), 0x219);
	KUNIT_EXPECT_EQ(test, lcd44780_compose(0x438, 0x306), 0x439);
	KUNIT_EXPECT_EQ(test, lcd44780_compose(0x3b1, 0x301), 0x3ac);
	KUNIT_EXPECT_EQ(test, lcd44780_compose('=', 0x338), 0x2260);
	KUNIT_EXPECT_EQ(test, lcd44780_compose(lcd44780_compose('e', 0x323), 0x302), 0x1ec7);
	KUNIT_EXPECT_EQ(test, lcd44780_compose('q', 0x301), 0);
	KUNIT_EXPECT_EQ(test, lcd44780_compose('e', 0x10301), 0);
}

/* A letter's stand-in is that of its base, so the two tables check each other. */
static void compositions_keep_their_base(struct kunit *test)
{
	const struct composition *pairs;
	unsigned int i;
	u8 letter;

	for (pairs = compositions; pairs < compositions + ARRAY_SIZE(compositions); pairs++) {
		KUNIT_EXPECT_TRUE(test, lcd44780_is_zero_width(pairs->mark));

		for (i = 0; pairs->bases[i] && pairs->results[i]; i++) {
			u16 base = pairs->bases[i], result = pairs->results[i];

			KUNIT_EXPECT_EQ(test, lcd44780_compose(base, pairs->mark), result);
			letter = base < 0x80 ? base : lcd44780_nearest_ascii(base);
			if (isalpha(letter) && (base < 0x370 || base >= 0x1e00))
				KUNIT_EXPECT_EQ_MSG(test, lcd44780_nearest_ascii(result), letter,
						    "U+%04X", result);
		}
		KUNIT_EXPECT_EQ_MSG(test, pairs->bases[i], pairs->results[i],
				    "lengths differ for U+%04X", pairs->mark);
	}
}

static void invisible_characters_take_no_cell(struct kunit *test)
{
	static const u32 invisible[] = {
		0x80, 0x9f, 0xad, 0x300, 0x36f, 0x200b, 0x200d, 0x202e, 0x2069, 0xfe0f, 0xfeff,
		0xe0100,
	};
	static const u32 visible[] = { ' ', 0xa0, 0xae, 0x2ff, 0x370, 0x200a, 0x2010, 0x202f };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(invisible); i++)
		KUNIT_EXPECT_TRUE_MSG(test, lcd44780_is_zero_width(invisible[i]),
				      "U+%04X", invisible[i]);
	for (i = 0; i < ARRAY_SIZE(visible); i++)
		KUNIT_EXPECT_FALSE_MSG(test, lcd44780_is_zero_width(visible[i]),
				       "U+%04X", visible[i]);
}

static void typography_becomes_ascii(struct kunit *test)
{
	static const u16 typography[] = L"‘’‚“”„«»‐–—−\xa0\x2003\x202f\x3000";
	const u16 *ch;

	expect_ascii(test, typography, "'''\"\"\"\"\"----    ");
	for (ch = typography; *ch; ch++)
		KUNIT_EXPECT_NULL(test, lcd44780_pattern(*ch));

	expect_ascii(test, L"！Ａｚ～", "!Az~");
	expect_ascii(test, L"─│┌┼═║╝", "-|++-|+");
	expect_ascii(test, L"ŁđøệỰ", "LdoeU");
	expect_ascii(test, L"\\~a/-[", "/-\0\0\0\0");
}

static struct kunit_case charmap_cases[] = {
	KUNIT_CASE(roms_are_found_by_name),
	KUNIT_CASE(tables_have_every_code),
	KUNIT_CASE(tables_are_sorted),
	KUNIT_CASE_PARAM(codes_round_trip, rom_gen_params),
	KUNIT_CASE(aliases_are_sorted_and_reached),
	KUNIT_CASE_PARAM(ascii_is_drawn_and_has_stand_ins, rom_gen_params),
	KUNIT_CASE_PARAM(alphabets_are_drawn, rom_gen_params),
	KUNIT_CASE(a00_matches_its_datasheet),
	KUNIT_CASE(a02_matches_its_datasheet),
	KUNIT_CASE(clones_match_their_datasheets),
	KUNIT_CASE(us2066_matches_its_datasheet),
	KUNIT_CASE(look_alikes_share_a_code),
	KUNIT_CASE(strangers_match_nothing),
	KUNIT_CASE(patterns_fit_and_have_stand_ins),
	KUNIT_CASE(only_twins_share_a_pattern),
	KUNIT_CASE(accents_compose),
	KUNIT_CASE(compositions_keep_their_base),
	KUNIT_CASE(invisible_characters_take_no_cell),
	KUNIT_CASE(typography_becomes_ascii),
	{}
};

static struct kunit_suite charmap_suite = {
	.name = "lcd44780-text-charmap",
	.test_cases = charmap_cases,
};

kunit_test_suite(charmap_suite);

MODULE_DESCRIPTION("KUnit tests of the lcd44780 character maps");
MODULE_LICENSE("GPL");
