// SPDX-License-Identifier: GPL-2.0-only
/* Terminal escapes. play() also splits each stream at every byte. */

#include <kselftest_harness.h>

#include "user.h"

#define ROWS	"aaa\nbbb\nccc\nddd"
#define WRAP	"\e[?7h"
#define SCROLL	"\e[?780h"
#define WIDE	"\e[?781h"

static struct rig *four_rows(void)
{
	return RIG(.rows = 4, .cols = 8);
}

TEST(cursor_movement)
{
	static const struct stream streams[] = {
		STREAM("\e[3;4HX", "||   X|"),
		STREAM("\e[3;4fX", "||   X|"),
		STREAM("\e[2HX\e[;3HY\e[0;0HZ", "Z Y|X||"),
		STREAM("\e[4;2H\e[AX\e[2AY", "  Y|| X|"),
		STREAM("\e[BX\e[2BY", "|X|| Y"),
		STREAM("\e[CX\e[3CY\e[0CZ", " X   Y Z|||"),
		STREAM("\e[7G\e[DX\e[4DY", "  Y  X|||"),
		STREAM("ab\e[2EX\e[FY", "ab|Y|X|"),
		STREAM("\n\e[5GX\e[2`Y", "| Y  X||"),
		STREAM("ab\e[3dX", "ab||  X|"),
		STREAM("ab\eDX\eEY\eMZ", "ab| ZX|Y|"),
		STREAM("\eMX\eDY", " Y|||X"),
		STREAM("12345678\e[DX", "123456X8|||"),
	};

	EXPECT_EQ(0, play(four_rows(), streams, ARRAY_SIZE(streams)));
}

TEST(huge_parameters_clamp)
{
	static const struct stream streams[] = {
		STREAM("\e[65537;4294967297HX", "|||       X"),
		STREAM("\e[2;2H\e[99999A\e[99999DX", "X|||"),
		STREAM("\e[256B\e[256CX", "|||       X"),
		STREAM("abcd\e[2G\e[65536@", "a|||"),
		STREAM("abcd\e[2G\e[65536P", "a|||"),
		STREAM("abcd\nef\e[1;2H\e[65536X", "a|ef||"),
		STREAM(ROWS "\e[2H\e[65536L", "aaa|||"),
		STREAM(ROWS "\e[2H\e[65536M", "aaa|||"),
		STREAM("a\e[65536S", "|||"),
		STREAM("-\e[99999999b", "--------|||"),
		STREAM("\e[2;2;;;;;;;;;;;;;;;;;;;;;;3HX", "| X||"),
		STREAM("a\e[?65561h", "a|||"),
	};

	EXPECT_EQ(0, play(four_rows(), streams, ARRAY_SIZE(streams)));
}

TEST(erasing)
{
	static const struct stream streams[] = {
		STREAM(ROWS "\e[2;2H\e[K", "aaa|b|ccc|ddd"),
		STREAM(ROWS "\e[2;2H\e[1K", "aaa|  b|ccc|ddd"),
		STREAM(ROWS "\e[2;2H\e[2KX", "aaa| X|ccc|ddd"),
		STREAM(ROWS "\e[2;2H\e[J", "aaa|b||"),
		STREAM(ROWS "\e[2;2H\e[1J", "|  b|ccc|ddd"),
		STREAM("ab\e[H\e[3J\e[3K", "ab|||"),
		STREAM("abcdef\e[2G\e[3XX", "aX  ef|||"),
		STREAM("12345678\e[K", "12345678|||"),
	};

	EXPECT_EQ(0, play(four_rows(), streams, ARRAY_SIZE(streams)));
}

TEST(inserting_and_deleting)
{
	static const struct stream streams[] = {
		STREAM("12345678\e[3G\e[2@X", "12X 3456|||"),
		STREAM("12345678\e[3G\e[2PX", "12X678|||"),
		STREAM("abc\r\e[@\e[3G\e[P", " ac|||"),
		STREAM(ROWS "\e[2;2H\e[1LX", "aaa|X|bbb|ccc"),
		STREAM(ROWS "\e[2;2H\e[MX", "aaa|Xcc|ddd|"),
		STREAM(ROWS "\e[2SX", "ccc|ddd||   X"),
		STREAM(ROWS "\e[T", "|aaa|bbb|ccc"),
		STREAM("a-\e[3bz", "a----z|||"),
		STREAM("°\e[b", "<df><df>|||"),
		STREAM("a\n\e[3b", "a|||"),
	};

	EXPECT_EQ(0, play(four_rows(), streams, ARRAY_SIZE(streams)));
}

TEST(saving_showing_and_resetting)
{
	static const struct stream streams[] = {
		STREAM("a\e7\nb\e8X", "aX|b"),
		STREAM("a\e[s\nb\e[uX", "aX|b"),
		STREAM("\nb\e8X", "X|b"),
		STREAM(FULL_ROW "\e7\nb\e8X", FULL_ROW "|b"),
		STREAM("a\e[?25h", "a| +cursor @0,1"),
		STREAM("a\e[?12;25h", "a| +cursor +blink @0,1"),
		STREAM("a\e[?12;25h\e[?25l", "a| +blink @0,1"),
		STREAM("a\e[?12;25h\e[?25;1049;12l", "a|"),
		STREAM("\e[LG0" BOX ";a\e[?25h\e[L-\e[LL\e%@\ec\0°", "{" BLANK "}<df>|"),
		STREAM(WRAP "\ec" FULL_ROW "X", FULL_ROW "|"),
	};

	EXPECT_EQ(0, play(RIG(), streams, ARRAY_SIZE(streams)));
}

TEST(wrap_scroll_and_wide)
{
	static const struct stream streams[] = {
		STREAM(WRAP "12345678X", "12345678|X"),
		STREAM(WRAP "12345678\nX", "12345678|X"),
		STREAM(WRAP "12345678\r\nX", "12345678|X"),
		STREAM(WRAP "12345678\rX", "X2345678|"),
		STREAM(WRAP "12345678\e[mX", "12345678|X"),
		STREAM(WRAP "12345678\e[LC", "12345678| +cursor @0,7"),
		STREAM(WRAP "ab\n12345678X", "Xb|12345678"),
		STREAM(WRAP "\e[?7l12345678X", "12345678|"),
		STREAM(SCROLL "a\nb\nc", "b|c"),
		STREAM(SCROLL "a\nb\r\nc", "b|c"),
		STREAM(SCROLL "a\nb\e[H\eMc", "c|a"),
		STREAM(SCROLL "a\nb\e[9Bc", "a|bc"),
		STREAM(SCROLL "\e[?780la\nb\nc", "c|b"),
		STREAM(SCROLL WRAP "a\n12345678", "a|12345678"),
		STREAM(SCROLL WRAP "a\n12345678°", "12345678|<df>"),
		STREAM(WIDE "12345678XY\e[LL\e[LL", "345678XY|"),
		STREAM(WIDE "\e[99GX\e[LR", "X|"),
		STREAM(WIDE WRAP "\e[40GXY", "|Y"),
		STREAM(WIDE "12345678XY\r\e[P\e[LL", "345678XY|"),
		STREAM(WIDE "12345678XY\e[?781lZ\e[LL\e[LL\e[LL", "45678XY|"),
	};

	EXPECT_EQ(0, play(RIG(.cols = 8), streams, ARRAY_SIZE(streams)));
}

TEST(long_text_on_a_20x4_never_reaches_the_third_row)
{
	static const struct stream streams[] = {
		STREAM("AAAAAAAAAAAAAAAAAAAABBBBB", "AAAAAAAAAAAAAAAAAAAA|||"),
		STREAM(WRAP "AAAAAAAAAAAAAAAAAAAABBBBB", "AAAAAAAAAAAAAAAAAAAA|BBBBB||"),
		STREAM(WIDE "AAAAAAAAAAAAAAAAAAAABBBBB", "AAAAAAAAAAAAAAAAAAAA|||"),
		/* lcd4linux's spelling of column 10. */
		STREAM("\e[1;0:HX", "         X|||"),
	};

	EXPECT_EQ(0, play(RIG(.rows = 4, .cols = 20), streams, ARRAY_SIZE(streams)));
}

TEST(other_sequences_are_skipped)
{
	static const struct stream streams[] = {
		STREAM("\e[1;32mOK\e[0m up", "OK up|"),
		STREAM("a\e[38;2;255;128;0mb\e[38:5:9mc", "abc|"),
		STREAM("a\e]0;títle\ab", "ab|"),
		STREAM("\e]8;;file:///\e\\a\e]8;;\e\\b", "ab|"),
		STREAM("a\ePq#0\e\\b\e_x\e\\c\e^x\e\\d\eXx\e\\e", "abcde|"),
		STREAM("a\e(Bb\e)0c\e#8d\e=e\e%/Gf", "abcdef|"),
		STREAM("a\e[6nb\e[>0cc\e[2 qd\e[!pe\e[1;2rf", "abcdef|"),
		STREAM("a\e[?2J\e[>5C\e[2 Ab", "ab|"),
		STREAM("a\e[25h\e[>25h\e[2?5h\e[?25$h", "a|"),
	};

	EXPECT_EQ(0, play(RIG(), streams, ARRAY_SIZE(streams)));
}

TEST(a_sequence_can_be_broken_off)
{
	static const struct stream streams[] = {
		STREAM("a\e[5\030C", "aC|"),
		STREAM("a\e]title\032b", "ab|"),
		STREAM("a\e]title\nb", "a|b"),
		STREAM("a\e[5\e[Cb", "a b|"),
		STREAM("abc\e[5\fC", "C|"),
		STREAM("a\e[5°", "a<df>|"),
		STREAM("a\e°", "a<df>|"),
	};

	EXPECT_EQ(0, play(RIG(), streams, ARRAY_SIZE(streams)));
}

TEST(a_sequence_has_at_most_1024_bytes)
{
	struct rig *rig = RIG();

	rig_print(rig, "\e[%01021dCX", 3);
	EXPECT_LOOK(rig, "   X|");
	rig_print(rig, "\f\e[%01022dCX", 3);
	EXPECT_LOOK(rig, "CX|");
	rig_print(rig, "\f\e]%01022dtext", 0);
	EXPECT_LOOK(rig, "text|");
}

TEST_HARNESS_MAIN
