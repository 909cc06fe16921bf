// SPDX-License-Identifier: GPL-2.0-only
/* Several programs that write to one display. */

#include <poll.h>
#include <pthread.h>

#include <kselftest_harness.h>

#include "user.h"

#define REWRITES	1000

/* Runs at the first chance that an edit gives it. */
static void *butt_in(void *rig)
{
	int fd = open_again(rig, O_WRONLY | O_NONBLOCK);

	take_the_cpu();
	poll(&(struct pollfd){ .fd = fd, .events = POLLPRI }, 1, -1);
	say(fd, "\nother");
	return NULL;
}

TEST(nobody_gets_into_the_middle_of_a_page)
{
	static const char *const looks[] = { "mine|other", "|othermine" };
	struct rig *rig = RIG();

	for (int extra = 0; extra <= 1; extra++) {
		size_t length = getpagesize() + 4 * extra;
		char *text = memset(malloc(length), '\r', length);
		pthread_t thread;

		rig_print(rig, "\f");
		memcpy(text + length - 4, "mine", 4);
		ASSERT_EQ(0, pthread_create(&thread, NULL, butt_in, rig));
		rig_sleep_ms(50);
		EXPECT_EQ(length, rig_write(rig, text, length));
		pthread_join(thread, NULL);
		EXPECT_LOOK(rig, looks[extra]);
	}
}

struct writer {
	int fd;
	const char *format;
};

static void *rewrite_row(void *data)
{
	struct writer *writer = data;

	for (int i = 1; i <= REWRITES; i++)
		say(writer->fd, rig_format(writer->format, i % 10));
	return NULL;
}

TEST(two_writers_keep_to_their_rows)
{
	struct rig *rig = RIG(.width = 8);
	struct writer top = { open_again(rig, O_WRONLY), "\e[Htop %d\n" };
	struct writer bottom = { open_again(rig, O_WRONLY), "\e[Lx0y1;bottom %d\n" };
	pthread_t thread;

	rig_print(rig, "top 0\nbottom 0");
	rig_reset(rig);
	ASSERT_EQ(0, pthread_create(&thread, NULL, rewrite_row, &top));
	rewrite_row(&bottom);
	pthread_join(thread, NULL);

	/* Each write changes one digit. A stray cell, however brief, would be one more. */
	EXPECT_LOOK(rig, "top 0|bottom 0");
	EXPECT_EQ(2 * REWRITES, rig_counter(rig, "cell_changes"));
	EXPECT_EQ(0, rig_violations(rig));
}

TEST(a_writer_that_stops_mid_escape_harms_nobody)
{
	struct rig *rig = RIG();
	int other = open_again(rig, O_WRONLY);

	say(other, "\e[Lx1");
	rig_print(rig, "2;a");
	say(other, "0;b\e]title");
	rig_print(rig, "c");
	close(other);
	say(open_again(rig, O_WRONLY), "d");
	EXPECT_LOOK(rig, "2;a       bcd|");
}

TEST(a_file_that_gave_an_address_keeps_its_place)
{
	static const char *const addresses[] = {
		"\e[H", "\e[1;1f", "\e[1d", "\e[G", "\e[Lx0y0;", "\e[Ly0;", "\f", "\e[2J", "\ec",
		"\e[H\e[J",
	};
	struct rig *rig = RIG(.rows = 4, .cols = 20);

	for (size_t i = 0; i < ARRAY_SIZE(addresses); i++) {
		int mine, other;

		rig_print(rig, "\f");
		mine = open_again(rig, O_WRONLY);
		other = open_again(rig, O_WRONLY);
		say(mine, addresses[i]);
		say(other, "\e[?25l\e[3;1Hc\n");
		say(mine, "a\n");
		say(other, "d\xc3");
		say(mine, "b\e[2Cx");
		say(other, "\xa9\e[1Ky");
		say(mine, "\e7\e[1;5H-\e8z");
		EXPECT_LOOK(rig, "a   -|b  xz|c|  y") TH_LOG("address %zu", i);
		close(mine);
		close(other);
	}
}

TEST(so_does_one_that_used_an_ioctl)
{
	struct rig *rig = RIG();
	int clock = open_again(rig, O_WRONLY);

	EXPECT_EQ(0, set_cursor(rig, 1, 2));
	say(clock, "\e[H12:00");
	EXPECT_STREQ("1,2", get_cursor(rig));
	rig_print(rig, "a");
	say(clock, ":30");
	EXPECT_EQ(0, shift_cursor(rig, 2));
	rig_print(rig, "b");
	EXPECT_LOOK(rig, "12:00:30|  a  b");
}

/* As the shell does it. */
static void say_and_close(struct rig *rig, const char *text)
{
	int fd = open_again(rig, O_WRONLY);

	say(fd, text);
	close(fd);
}

TEST(an_open_file_follows_a_move_that_is_meant_for_all)
{
	static const struct stream moves[] = {
		STREAM("\f", "x|"), STREAM("\fnew", "newx|"), STREAM("\e[2J", "x|"),
		STREAM("\e[H\e[J", "x|"), STREAM("\ec", "x|"), STREAM("cd", "abcdx|"),
		STREAM("\n", "ab|x"), STREAM("\e[2C", "ab  x|"), STREAM("\e[Ll", "ax|"),
		STREAM("\e[2;2H", "ab| x"), STREAM("\e[Lx1y1;", "ab| x"),
	};
	struct lcd44780_frame frame = { .flags = LCD44780_FRAME_CURSOR, .cursor = { 0, 4 } };
	struct rig *rig = RIG();
	int mine = open_again(rig, O_WRONLY);

	for (size_t i = 0; i < ARRAY_SIZE(moves); i++) {
		say(mine, "\f\e[Hab");
		say_and_close(rig, moves[i].bytes);
		say(mine, "x");
		fsync(mine);
		EXPECT_LOOK(rig, moves[i].look) TH_LOG("move %zu", i);
	}

	say(mine, "\f\e[2H");
	EXPECT_EQ(0, ask(rig->fd, LCD44780_CLEAR, NULL));
	say(mine, "ab\e[2H");
	EXPECT_EQ(0, ask(rig->fd, LCD44780_HOME, NULL));
	say(mine, "c\e[2H");
	EXPECT_EQ(0, ask(rig->fd, LCD44780_COMMIT, &frame));
	say(mine, "d\e[2H");
	EXPECT_EQ(0, set_cursor(rig, 0, 6));
	say(mine, "e\e[1;9H");
	EXPECT_EQ(0, shift_cursor(rig, 3));
	say(mine, "f");
	fsync(mine);
	EXPECT_LOOK(rig, "cb  d e   f|");
}

TEST(a_file_without_an_address_goes_on_at_the_cursor)
{
	struct rig *rig = RIG();
	int clock = open_again(rig, O_WRONLY);

	rig_print(rig, "a");
	say(clock, "\e7\e[1;12H12:00\e8");
	say_and_close(rig, "\e[2;1Hb");
	/* Neither of these is a reason to fetch the cursor. */
	say(clock, "\e7\e[1;12H12:01\e8");
	say(clock, "\e[L+");
	say_and_close(rig, "c");
	rig_print(rig, "d");
	EXPECT_LOOK(rig, "a          12:01|bcd");
}

TEST(two_logs_that_began_with_a_form_feed_take_turns)
{
	struct rig *rig = RIG(.rows = 4, .cols = 20);
	int other = open_again(rig, O_WRONLY);

	rig_print(rig, "\f");
	say(other, "\f");
	rig_print(rig, "one\n");
	say(other, "two\n");
	rig_print(rig, "three\n");
	EXPECT_LOOK(rig, "one|two|three|");
}

TEST(a_clear_spoils_one_frame_only)
{
	struct rig *rig = RIG(.rows = 4, .cols = 20);
	int other = open_again(rig, O_WRONLY);

	rig_print(rig, "\e[Ha\n");
	say_and_close(rig, "\f");
	say(other, "\e[3Hc\n");
	rig_print(rig, "b");
	say(other, "d");
	EXPECT_LOOK(rig, "b||c|d");
}

TEST(a_place_beyond_a_canvas_that_has_narrowed_is_its_edge)
{
	struct rig *rig = RIG();

	rig_print(rig, "\e[?781h\e[1;30H");
	say_and_close(rig, "\e[2Ha\e[?781l");
	rig_print(rig, "b");
	EXPECT_LOOK(rig, "               b|a");
}

#define WRITERS	3
#define TURNS	3000

/* Each has a field of six columns and four rows. */
struct field_writer {
	int fd;
	char frame[256];
	const char *unsent;
	char row_letters[4];
};

static void new_frame(struct rig *rig, struct field_writer *writer, int index)
{
	static const char *const newlines[] = { "\e[B\e[6D", "\eD\e[Ll\e[5D" };
	char *end = writer->frame;

	if (random() % 2) {
		close(writer->fd);
		writer->fd = open_again(rig, O_WRONLY | O_NONBLOCK);
	}
	if (random() % 2)
		end += sprintf(end, "\e[1;%dH", 6 * index + 1);
	else
		end += sprintf(end, "\e[Lx%dy0;", 6 * index);

	for (int row = 0; row < 4; row++) {
		char letter = 'a' + 8 * index + random() % 8;

		writer->row_letters[row] = letter;
		end += sprintf(end, "%c%c°%c\e[2b%s", letter, letter, letter,
			       row < 3 ? newlines[random() % 2] : "");
	}
	writer->unsent = writer->frame;
}

static bool field_is_right(struct rig *rig, const struct field_writer *writer, int index)
{
	for (int row = 0; row < 4; row++) {
		char field[6];

		memset(field, writer->row_letters[row], sizeof(field));
		field[2] = '\xdf';
		if (memcmp(rig_row(rig, row) + 6 * index, field, sizeof(field)))
			return false;
	}
	return true;
}

TEST(frames_cut_at_any_byte_and_shuffled_keep_to_their_fields)
{
	struct rig *rig = RIG(.rows = 4, .cols = 20, .width = 8);
	struct field_writer writers[WRITERS];
	int frames = 0;

	srandom(44780);
	for (int i = 0; i < WRITERS; i++) {
		writers[i].fd = open_again(rig, O_WRONLY | O_NONBLOCK);
		new_frame(rig, &writers[i], i);
	}

	for (int turn = 0; turn < TURNS; turn++) {
		int index = random() % WRITERS;
		struct field_writer *writer = &writers[index];
		size_t length = strnlen(writer->unsent, 1 + random() % 12);

		ASSERT_EQ(length, write(writer->fd, writer->unsent, length));
		writer->unsent += length;
		if (*writer->unsent)
			continue;

		ASSERT_EQ(0, fsync(writer->fd));
		ASSERT_TRUE(field_is_right(rig, writer, index))
			TH_LOG("turn %d: %s", turn, look(rig));
		new_frame(rig, writer, index);
		frames++;
	}
	EXPECT_LT(TURNS / 20, frames);
}

TEST_HARNESS_MAIN
