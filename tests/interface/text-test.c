// SPDX-License-Identifier: GPL-2.0-only
/* From UTF-8 to the ROM's codes, and back through read(). */

#include <kselftest_harness.h>

#include "user.h"

#define BOM	"\ufeff"
#define A02	"hit,character-rom = \"a02\";"

TEST(rom_a00)
{
	static const struct stream streams[] = {
		STREAM("21°C", "21<df>C|"),
		STREAM("äöü", "<e1><ef><f5>|"),
		STREAM("¥→←µΩπ█", "<5c><7e><7f><e4><f4><f7><ff>|"),
		STREAM("ßВアｱ", "<e2>B<b1><b1>|"),
		STREAM("ガｶﾞ", "<b6><b6><de>|"),
		STREAM("\\~€é", BACKSLASH TILDE EURO E_ACUTE "|"),
		STREAM("“a”–\u00a0’┌ḛ", "\"a\"- '+e|"),
		STREAM("中🐧กx", "???x|"),
	};

	EXPECT_EQ(0, play(RIG(), streams, ARRAY_SIZE(streams)));
}

TEST(rom_a02)
{
	static const struct stream streams[] = {
		STREAM("21°C", "21<b0>C|"),
		STREAM("äöü", "<e4><f6><fc>|"),
		STREAM("\\~é€", "<5c><7e><e9>" EURO "|"),
		STREAM("Жж▶ｱ", "<82><82><10>?|"),
	};

	EXPECT_EQ(0, play(RIG(.display_dt = A02), streams, ARRAY_SIZE(streams)));
}

TEST(raw_codes)
{
	static const struct stream streams[] = {
		STREAM("21\337C", "21<df>C|"),
		STREAM("21\xdf", "21<df>|"),
		STREAM("\xdf\n\xe1\e[C\xf5", "<df>|<e1> <f5>"),
		STREAM("\xdf\bX", "X|"),
		STREAM("\xff\xb1\x7f\x10\xdf\xdf", "<ff><b1><7f><10><df><df>|"),
		STREAM("\xe2\x82x", "<e2><82>x|"),
		STREAM("\xdf°", "<df><df>|"),
		/* Overlong forms, a surrogate, and a number past Unicode. */
		STREAM("\xc0\x8a\xe0\x80\x8a", "<c0><8a><e0><80><8a>|"),
		STREAM("\xed\xa0\x80", "<ed><a0><80>|"),
		STREAM("\xf4\x90\x80\x80", "<f4><90><80><80>|"),
		STREAM("\e%@°\\~\e%G°", "<c2><b0><5c><7e><df>|"),
		STREAM("\e%@a\nb\e[Cc", "a|b c"),
		STREAM("\uf0df\uf05c\uf01b", "<df><5c><1b>|"),
		STREAM("\e[LG2" BOX ";\uf002\uf00a", "{" BOX "}{" BOX "}|"),
	};

	EXPECT_EQ(0, play(RIG(), streams, ARRAY_SIZE(streams)));
}

TEST(accents_and_characters_of_no_width)
{
	static const struct stream streams[] = {
		STREAM("a\u0308e\u0301", "<e1>" E_ACUTE "|"),
		STREAM("a\e[1m\u0308", "<e1>|"),
		STREAM("e\u0323\u0302x\u0301", "{040a0e111f100e04}x|"),
		STREAM("\u0308a\n\u0308b", "a|b"),
		STREAM("a\u200b\u200d\u00ad\u200e\ufe0f\302\205b", "ab|"),
		STREAM("\e[16Ga\u0308", "               <e1>|"),
		STREAM("\e[16Gao\u0308", "               a|"),
		/* The raw bytes of half a character cover two cells, wrap and scroll. */
		STREAM("abcd\r→", "<7e>bcd|"),
		STREAM("\e[?7;780hx\n\e[16Ga\u0308", "x|               <e1>"),
	};

	EXPECT_EQ(0, play(RIG(), streams, ARRAY_SIZE(streams)));
}

TEST(however_a_file_was_saved)
{
#define GLASS "Gr<f5><e2>e 21<df>C|caf" E_ACUTE
	static const struct stream streams[] = {
		STREAM("Grüße 21°C\ncafé\n", GLASS),
		STREAM("Grüße 21°C\ncafé", GLASS),
		STREAM("Grüße 21°C\r\ncafé\r\n", GLASS),
		STREAM("Grüße 21°C\r\r\ncafé\r\r\n", GLASS),
		STREAM(BOM "Grüße 21°C\ncafé\n", GLASS),
		STREAM("Gru\u0308ße 21°C\ncafe\u0301\n", GLASS),
		STREAM(BOM "Gru\u0308ße\u00a021°C\r\ncafe\u0301\r\n", GLASS),
	};
	struct rig *rig = RIG();

	EXPECT_EQ(0, play(rig, streams, ARRAY_SIZE(streams)));

	/* Over older text too, which a newline has to blank. */
	for (size_t i = 2; i < ARRAY_SIZE(streams); i++) {
		rig_print(rig, "\f" FULL_ROW "\n" FULL_ROW "\n%s", streams[i].bytes);
		EXPECT_LOOK(rig, GLASS);
	}
}

TEST(half_a_character_shows_at_once_and_is_taken_back)
{
	struct rig *rig = RIG();
	int other = open_again(rig, O_WRONLY);

	rig_print(rig, "abc\r\xe2\x86");
	EXPECT_LOOK(rig, "<e2><86>c|");
	say(other, "\e[2Hother");
	rig_print(rig, "\x92");
	EXPECT_LOOK(rig, "<7e>bc|other");

	/* Unless its cell has been written since. */
	rig_print(rig, "\f\xc2");
	say(other, "\fnew");
	rig_print(rig, "\xb0");
	EXPECT_LOOK(rig, "new|");
}

TEST(the_character_set_belongs_to_the_open_file)
{
	struct rig *rig = RIG();

	rig_print(rig, "\e%%@");
	say(open_again(rig, O_WRONLY), "°");
	rig_print(rig, "°");
	EXPECT_LOOK(rig, "<df><c2><b0>|");
}

TEST(read_gives_what_was_written)
{
	struct rig *rig = RIG(.cols = 8);

	EXPECT_STREQ("        |        |", read_back(rig->fd));
	rig_print(rig, "°ß\\€“中😀e\u0301 cut\nŁódź\e[Ld");
	EXPECT_STREQ("°ß\\€“中😀é|Łódź    |", read_back(rig->fd));

	RIG_WRITE(rig, "\f\xdf\uf05c\0\7\x80\e%@A~");
	EXPECT_STREQ("°¥\uf000\uf007\uf080A→ |        |", read_back(rig->fd));

	rig_print(rig, "\ec\e[?781h0123456789\e[LL\e[LL");
	EXPECT_STREQ("23456789|        |", read_back(rig->fd));
}

TEST(what_was_read_can_be_written_again)
{
	struct rig *rig = RIG();
	char *glass, text[128] = { };

	RIG_WRITE(rig, "\e[LG1" BELL ";\1\xdf\xf9\x80€\\\n" FULL_ROW);
	glass = strdup(look(rig));
	EXPECT_LT(0, read(rig->fd, text, sizeof(text) - 1));
	rig_print(rig, "\f");
	say(rig->fd, text);
	EXPECT_LOOK(rig, glass);
}

TEST(the_longest_text_is_read_whole)
{
	struct rig *rig = RIG(.rows = 4, .cols = 40);

	rig_print(rig, "\e[?7h🐧\e[159b");
	EXPECT_EQ(160 * 4 + 4, strlen(read_back(rig->fd)));
	EXPECT_EQ(40, strspn(rig_row(rig, 3), "?"));
}

TEST_HARNESS_MAIN
