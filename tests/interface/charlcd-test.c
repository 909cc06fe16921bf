// SPDX-License-Identifier: GPL-2.0-only
/* The language of the kernel's /dev/lcd, and the habits of the programs that speak it. */

#include <kselftest_harness.h>

#include "user.h"

TEST(control_characters)
{
	static const struct stream streams[] = {
		STREAM("one\ntwo", "one|two"),
		STREAM("long row\nb\nc", "cong row|b"),
		STREAM("long row\nb\nc\n", "c|b"),
		STREAM("abcdef\rX", "Xbcdef|"),
		STREAM("abc\r\tX", " Xc|"),
		STREAM("abc\b\bX", "aX|"),
		STREAM("a\nbc\r\b", "a| c"),
		STREAM("abc\ndef\fX", "X|"),
		STREAM("abc\ndef\e[2JX", "X|"),
		STREAM("abc\ndef\e[HX", "Xbc|def"),
	};

	EXPECT_EQ(0, play(RIG(), streams, ARRAY_SIZE(streams)));
}

TEST(a_full_row)
{
	static const struct stream streams[] = {
		STREAM(FULL_ROW "\r\nnext", FULL_ROW "|next"),
		STREAM(FULL_ROW "\nnext", FULL_ROW "|next"),
		STREAM(FULL_ROW "clipped\e[LL\e[LC", "123456789ABCDEF| +cursor @0,14"),
		STREAM(FULL_ROW "\b", "0123456789ABCDE|"),
		STREAM(FULL_ROW "\e[LlX", "0123456789ABCDEX|"),
		STREAM(FULL_ROW "\e[Lk", FULL_ROW "|"),
	};

	EXPECT_EQ(0, play(RIG(), streams, ARRAY_SIZE(streams)));
}

TEST(switches)
{
	static const struct stream streams[] = {
		STREAM("a\e[Ldb", "| +dark"),
		STREAM("a\e[Ldb\e[LDc", "abc|"),
		STREAM("a\e[LC", "a| +cursor @0,1"),
		STREAM("a\e[LB", "a| +blink @0,1"),
		STREAM("a\e[LC\e[LB\e[Lcb", "ab| +blink @0,2"),
		STREAM("a\e[LC\e[LB\e[Lbb", "ab| +cursor @0,2"),
		STREAM("\e[L-a", "a| +unlit"),
		STREAM("\e[L-a\e[L+", "a|"),
		STREAM("a\nb\e[Ln", "a| +lines=1"),
		STREAM("a\nb\e[Ln\e[LN", "a|b"),
		STREAM("a\nb\e[LF", "a|b"),
		STREAM("a\e[LF\e[Ln", "a| +tall +lines=1"),
		STREAM("a\e[LF\e[Ln\e[Lf", "a| +lines=1"),
	};

	EXPECT_EQ(0, play(RIG(), streams, ARRAY_SIZE(streams)));
}

TEST(modes_that_the_chip_lacks_are_ignored)
{
	struct rig *rig = RIG(.rows = 3, .chip = "st7036");

	rig_print(rig, "a\e[Ln\nb\e[LF\nc");
	EXPECT_LOOK(rig, "a|b|c +lines=3");
}

TEST(moves)
{
	static const struct stream streams[] = {
		STREAM("abc\e[Ll\e[LlX", "aXc|"),
		STREAM("a\n\e[LlX", "a|X"),
		STREAM("abc\r\e[LrX", "aXc|"),
		STREAM("\e[Lx15;\e[LrX", "|"),
		STREAM("\e[Lx3y1;X", "|   X"),
		STREAM("\e[Ly1x003;X", "|   X"),
		STREAM("ab\e[Ly1;X", "ab|  X"),
		STREAM("\na\e[Lx4;X", "|a   X"),
		STREAM("\e[Lx9y1x2;X", "|  X"),
		STREAM("\e[Lx15;XY", "               X|"),
		STREAM("\e[Lx16;X\nY", "|Y"),
		STREAM("\e[Lx4294967297;X", "|"),
		STREAM("\e[Ly7;X", "|X"),
		STREAM("abcdef\nghi\e[Lx2y0;\e[LkX", "abX|ghi"),
	};

	EXPECT_EQ(0, play(RIG(), streams, ARRAY_SIZE(streams)));
}

TEST(shifts)
{
	static const struct stream streams[] = {
		STREAM("abc\ndef\e[LL", "bc|ef"),
		STREAM("abc\ndef\e[LR\e[LR", "  abc|  def"),
		STREAM("abc\e[LL\e[LRd", "abcd|"),
		STREAM("abc\e[LR\e[HX", " Xbc|"),
		STREAM("abc\e[LR\fX", "X|"),
		STREAM("abc\e[Ln\e[LR", " abc| +lines=1"),
	};

	EXPECT_EQ(0, play(RIG(), streams, ARRAY_SIZE(streams)));
}

TEST(glyphs)
{
	static const struct stream streams[] = {
		STREAM("\e[LG0" BELL ";\0", "{" BELL "}|"),
		STREAM("\7\e[LG7" BOX ";", "{" BOX "}|"),
		STREAM("\e[LG1FFE0AB0000000001;\1", "{1f000b0000000001}|"),
		STREAM("\e[LG1" BOX ";\e[LG10102;\1", "{010211111111111f}|"),
		STREAM("\e[LG1" BOX "0102;\1", "{" BOX "}|"),
		/* As printf("%2x") spells it. */
		STREAM("\e[LG1 4 e e e1f 0 4 0;\1", "{" BELL "}|"),
		STREAM("\e[LG8" BOX ";\0", "{" BLANK "}|"),
		STREAM("\e[LG3" BOX ";\f\x0b", "{" BOX "}|"),
	};

	EXPECT_EQ(0, play(RIG(), streams, ARRAY_SIZE(streams)));
}

TEST(bad_sequences_spare_the_text_behind_them)
{
	static const struct stream streams[] = {
		STREAM("a\e[LZb", "ab|"),
		STREAM("a\e[Lx;b", "ab|"),
		STREAM("a\e[Lxy1;b", "ab|"),
		STREAM("a\e[Lx-1;b", "ab|"),
		STREAM("a\e[Lx 5y 1;b", "ab|"),
		STREAM("a\e[Lx5Text", "aText|"),
		STREAM("a\e[LG;b", "ab|"),
		STREAM("\e[LG01fText\0", "Text{" BLANK "}|"),
		STREAM("a\e[Lx5\nb", "a|b"),
		STREAM("a\e[L\e[LCb", "ab| +cursor @0,2"),
	};

	EXPECT_EQ(0, play(RIG(), streams, ARRAY_SIZE(streams)));
}

TEST(reinitialising_returns_to_the_state_after_probe)
{
	struct rig *rig = RIG();
	long modes = get_number(rig, LCD44780_GET_MODES);

	EXPECT_LOOK(rig, "|");
	rig_print(rig, "\e[LG0" BOX ";text\e[LC\e[LB\e[L-\e[LL\e[Ln\e[Ld\e[?7;780;781h\e%%@");
	rig_control(rig, "mid-byte 4");
	RIG_WRITE(rig, "\e[LI\0°");
	EXPECT_LOOK(rig, "{" BLANK "}<df>|");
	EXPECT_EQ(modes, get_number(rig, LCD44780_GET_MODES));
}

TEST(leftovers)
{
	struct rig *rig = RIG();

	rig_print(rig, "\fT=21");
	rig_reset(rig);
	rig_print(rig, "\fT=22");
	EXPECT_STREQ("I83 D32", rig_log(rig));
	rig_print(rig, "\fT=9");
	EXPECT_LOOK(rig, "T=9|");
	EXPECT_EQ(0, rig_counter(rig, "clears"));
}

TEST(a_program_that_sends_every_row_at_full_width)
{
	struct rig *rig = RIG(.rows = 4, .cols = 16);

	for (int frame = 8; frame <= 9; frame++) {
		rig_reset(rig);
		rig_print(rig, "\e[H");
		for (int row = 0; row < 4; row++)
			rig_print(rig, "%-15d%d\n", row, frame);
	}
	EXPECT_LOOK(rig, "0              9|1              9|2              9|3              9");
	EXPECT_EQ(4, rig_counter(rig, "data_writes"));
}

TEST(a_program_that_reopens_for_each_update)
{
	static const char *const updates[] = { "\fup ", "\e[LC", "21\xdf", "C", "\e[Lx0y1;", "ok" };
	struct rig *rig = RIG();

	close(rig->fd);
	for (size_t i = 0; i < ARRAY_SIZE(updates); i++)
		EXPECT_EQ(0, rig_write_file(rig->node, updates[i]));
	EXPECT_LOOK(rig, "up 21<df>C|ok +cursor @1,2");
}

TEST_HARNESS_MAIN
