// SPDX-License-Identifier: GPL-2.0-only
/*
 * The same bytes to the kernel's own hd44780 driver and to ours, each with a
 * panel of its own. The looks are equal, but for the differences that
 * Documentation/escapes.md lists.
 */

#include <kselftest_harness.h>

#include "user.h"

#define RANDOM_WRITES	12
#define TOKENS_A_WRITE	8

/* Each test is a process of its own, with one pair. */
static struct rig *theirs, *ours;

static void send_to_both(const char *bytes, size_t length)
{
	if (rig_write(theirs, bytes, length) != length || rig_write(ours, bytes, length) != length)
		rig_die("a write failed: %m");
	rig_await_blanks(ours->fd);
}

#define SEND_TO_BOTH(literal) send_to_both(literal, sizeof(literal) - 1)

/* The newline ends any sequence that the kernel's driver is still waiting on. */
static void start_afresh(void)
{
	SEND_TO_BOTH("\n\f\e[LD\e[Lc\e[Lb\e[L+");
}

static void bring_up(int rows, int cols)
{
	theirs = RIG(.rows = rows, .cols = cols, .kernel_driver = true);
	ours = RIG(.rows = rows, .cols = cols);
	/* That driver holds the backlight on for its first four seconds. */
	rig_sleep_ms(5000);
	start_afresh();
}

TEST(every_command)
{
	/* Each goes on from the one before. */
	static const struct stream streams[] = {
		STREAM("one\ntwo", "one|two"),
		STREAM("\nX\n", "X|two"),
		STREAM("abcde\b\r\tY", "X| Ycd"),
		STREAM("\r\b\e[HZ", "Z| Ycd"),
		STREAM("\e[2J" FULL_ROW "clipped\nb", FULL_ROW "|b"),
		STREAM("\e[Lx4y0;\e[Lk\e[LC", "0123|b +cursor @0,4"),
		STREAM("\e[Ly1;\e[Lr\e[LB", "0123|b +cursor +blink @1,5"),
		STREAM("\e[Lx2;\e[Ll\e[Lc", "0123|b +blink @1,1"),
		STREAM("\e[Lb\e[Lx;\e[Lx-1;\e[Lx 4;c", "0123|bc"),
		STREAM("\e[Lx16;clipped\e[Lx2;d", "0123|bcd"),
		STREAM("\e[LL", "123|cd"),
		STREAM("\e[LR\e[LR\e[HX", " X123| bcd"),
		STREAM("\e[Ld", "| +dark"),
		STREAM("\e[LD\fa\nb", "a|b"),
		STREAM("\e[Ln", "a| +lines=1"),
		STREAM("\e[LF", "a| +tall +lines=1"),
		STREAM("\e[Lf\e[LN", "a|b"),
		STREAM("\f\e[LG0" BOX ";\0\337C\xff", "{" BOX "}<df>C<ff>|"),
		STREAM("\e[LG0 1 2;\e[LG8" BELL ";", "{010211111111111f}<df>C<ff>|"),
		STREAM("\f\e[Lx5\na\e[L-", "|a +unlit"),
		STREAM("\e[L*", "|a"),
	};

	bring_up(2, 16);
	for (size_t i = 0; i < ARRAY_SIZE(streams); i++) {
		send_to_both(streams[i].bytes, streams[i].length);
		EXPECT_LOOK(theirs, streams[i].look);
		EXPECT_LOOK(ours, streams[i].look);
	}
	rig_sleep_ms(4500);
	EXPECT_LOOK(theirs, "|a +unlit");
	EXPECT_LOOK(ours, "|a +unlit");
}

TEST(the_listed_differences)
{
	static const struct {
		const char *bytes, *theirs, *ours;
	} differences[] = {
		{ "one\r\ntwo", "|two", "one|two" },
		{ "\\~", "<5c><7e>|", BACKSLASH TILDE "|" },
		{ "°", "<c2><b0>|", "<df>|" },
		{ "a\e[1mb", "a|", "ab|" },
		{ "a\e[LZb", "a|", "ab|" },
		{ "a\e[Lx1z;b", "ab|", "az;b|" },
		{ "\e[Ly5;a\e[Ly4;b", " b|a", "|ab" },
		{ FULL_ROW "\b", "0123456789ABCD F|", "0123456789ABCDE|" },
		{ FULL_ROW "\e[LlX", "0123456789ABCDXF|", "0123456789ABCDEX|" },
		{ "\e[Lx16;\e[LC", "| +cursor", "| +cursor @0,15" },
		{ "\e[LG1" BOX ";a\e[LI\1", "{" BOX "}| +cursor +blink +unlit @0,1",
		  "{" BLANK "}|" },
	};

	bring_up(2, 16);
	for (size_t i = 0; i < ARRAY_SIZE(differences); i++) {
		start_afresh();
		send_to_both(differences[i].bytes, strlen(differences[i].bytes));
		EXPECT_LOOK(theirs, differences[i].theirs);
		EXPECT_LOOK(ours, differences[i].ours);
	}
}

TEST(the_listed_differences_in_opening)
{
	bring_up(2, 16);
	EXPECT_EQ(-EBUSY, rig_write_file(theirs->node, "a"));
	EXPECT_EQ(0, rig_write_file(ours->node, "a"));

	SEND_TO_BOTH("\f\e[L");
	close(theirs->fd);
	close(ours->fd);
	EXPECT_EQ(0, rig_write_file(theirs->node, "C"));
	EXPECT_EQ(0, rig_write_file(ours->node, "C"));
	EXPECT_LOOK(theirs, "| +cursor @0,0");
	EXPECT_LOOK(ours, "C|");
}

TEST(the_raw_character_set_shows_every_code_alike)
{
	bring_up(4, 20);
	say(ours->fd, "\e%@");
	for (int code = 0x10; code < 0x100; code += 80) {
		for (int i = 0; i < 80; i++) {
			char bytes[] = { code + i == '\e' ? ' ' : code + i, '\n' };

			send_to_both(bytes, 1 + (i % 20 == 19));
		}
		EXPECT_STREQ(look(theirs), look(ours));
	}
}

/* Adds one piece of the language, steering clear of the differences. Returns the new column. */
static int add_token(FILE *out, int col)
{
	int rows = ours->config.rows, cols = ours->config.cols;

	switch (rand() % 12) {
	case 0:
		fputs(rand() % 2 ? "\n" : "\r\t\r\e[Lc", out);
		return 0;
	case 1:
		fputs(rand() % 4 ? "\e[H" : "\f", out);
		return 0;
	case 2:
		col = rand() % cols;
		fprintf(out, "\e[Lx%dy%d;", col, rand() % rows);
		return col;
	case 3:
	case 4:
		fprintf(out, "\e[L%c", "CCcBb+-LLRD"[rand() % 11]);
		return col;
	case 5:
		if (col >= cols)
			return col;
		fputs(rand() % 2 ? "\b" : "\e[Ll", out);
		return col - !!col;
	case 6:
		if (col >= cols - 1)
			return col;
		fputs(rand() % 2 ? "\e[Lr" : "\e[Lk\t", out);
		return col + 1;
	case 7:
		if (col >= cols)
			return col;
		fprintf(out, "\e[LG1%08x%08x;\1", rand(), rand());
		return col + 1;
	default:
		for (int count = 1 + rand() % 6; count; count--, col++)
			fputc("abcdefXYZ019 ;[\xdf\xff"[rand() % 17], out);
		return col;
	}
}

TEST(random_streams)
{
	static const int sizes[][2] = { { 2, 16 }, { 4, 20 }, { 1, 16 }, { 2, 40 } };

	srand(44780);
	for (size_t i = 0; i < ARRAY_SIZE(sizes); i++) {
		int col = 0;

		bring_up(sizes[i][0], sizes[i][1]);
		for (int n = 0; n < RANDOM_WRITES; n++) {
			size_t length;
			char *bytes;
			FILE *out = open_memstream(&bytes, &length);

			for (int token = 0; token < TOKENS_A_WRITE; token++)
				col = add_token(out, col);
			fclose(out);
			send_to_both(bytes, length);
			free(bytes);
			ASSERT_STREQ(look(theirs), look(ours))
				TH_LOG("write %d on %dx%d", n, sizes[i][1], sizes[i][0]);
		}
		EXPECT_EQ(0, rig_violations(ours));
		rig_down(ours);
		rig_down(theirs);
	}
}

TEST_HARNESS_MAIN
