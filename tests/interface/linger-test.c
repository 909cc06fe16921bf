// SPDX-License-Identifier: GPL-2.0-only
/* Clearing and printing in several writes does not flicker, and the blanks still come. */

#include <poll.h>

#include <kselftest_harness.h>

#include "user.h"

#define WAIT_MS	40

static void print_like_bash(struct rig *rig, const char *clear)
{
	int fd = open(rig->node, O_WRONLY);

	say(fd, rig_format("%sTémp 21\n", clear));
	say(fd, "Hùm 40");
	close(fd);
}

TEST(the_same_frame_again_sends_nothing)
{
	static const char *const clears[] = { "\f", "\e[2J", "\e[H\e[J", "\e[H\e[2J\e[3J", "\ec" };
	static const struct rig_config wirings[] = {
		{ .bus = RIG_GPIO }, { .bus = RIG_BACKPACK, .readable = true },
	};

	for (size_t i = 0; i < ARRAY_SIZE(wirings); i++) {
		struct rig *rig = rig_up(&wirings[i]);

		print_like_bash(rig, "\f");
		for (size_t n = 0; n < ARRAY_SIZE(clears); n++) {
			rig_reset(rig);
			print_like_bash(rig, clears[n]);
			rig_sleep_ms(2 * WAIT_MS);
			EXPECT_EQ(0, rig_counter(rig, "e_cycles"))
				TH_LOG("wiring %zu, clear %zu", i, n);
		}
		rig_down(rig);
	}
}

TEST(a_row_or_the_ioctl_does_not_flicker_either)
{
	struct rig *rig = RIG();

	say(rig->fd, "steady");
	rig_reset(rig);
	say(rig->fd, "\r\e[K");
	say(rig->fd, "steady\r\e[Lk");
	say(rig->fd, "steady");
	EXPECT_EQ(0, ask(rig->fd, LCD44780_CLEAR, NULL));
	say(rig->fd, "steady");
	rig_sleep_ms(2 * WAIT_MS);
	EXPECT_EQ(0, rig_counter(rig, "e_cycles"));
}

TEST(characters_come_at_once_and_blanks_soon)
{
	struct rig *rig = RIG();
	struct pollfd entry = { .fd = rig->fd, .events = POLLOUT };

	say(rig->fd, "12345\nabc");
	say(rig->fd, "\fx y");
	EXPECT_LOOK(rig, "x y45|abc");
	EXPECT_STREQ("x y             |                |", read_back(rig->fd));
	EXPECT_EQ(0, poll(&entry, 1, 0));

	/* A newline ends its row. */
	say(rig->fd, "\n");
	EXPECT_LOOK(rig, "x y|abc");
	EXPECT_EQ(1, poll(&entry, 1, WAIT_MS));
	EXPECT_LOOK(rig, "x y|");
}

TEST(close_fsync_and_reading_send_the_blanks)
{
	struct rig *rig = RIG(.readable = true);
	struct lcd44780_ram ram = { .length = 3 };
	int fd = open(rig->node, O_WRONLY);

	take_the_cpu();
	say(rig->fd, "old");
	say(fd, "\f");
	close(open(rig->node, O_WRONLY));
	EXPECT_LOOK(rig, "old|");
	close(fd);
	EXPECT_LOOK(rig, "|");

	say(rig->fd, "old");
	say(rig->fd, "\f");
	EXPECT_EQ(0, fsync(rig->fd));
	EXPECT_LOOK(rig, "|");

	say(rig->fd, "old");
	say(rig->fd, "\f");
	EXPECT_EQ(0, ask(rig->fd, LCD44780_READ_RAM, &ram));
	EXPECT_STREQ("   ", (char *)ram.data);

	say(rig->fd, "old");
	say(rig->fd, "\f");
	rig_unbind(rig);
	EXPECT_LOOK(rig, "|");
}

TEST(a_steady_writer_cannot_keep_old_text_alive)
{
	struct rig *rig = RIG();

	say(rig->fd, "\nold");
	say(rig->fd, "\f");
	for (int i = 0; i < 10; i++) {
		say(rig->fd, rig_format("\r%d", i));
		rig_sleep_ms(10);
	}
	EXPECT_LOOK(rig, "9|");
}

TEST(old_text_never_shows_where_it_did_not)
{
	struct rig *rig = RIG();

	say(rig->fd, "secret\e[Ld");
	say(rig->fd, "\f\e[LD");
	EXPECT_LOOK(rig, "|");

	say(rig->fd, "shifted\e[LL");
	say(rig->fd, "\f");
	EXPECT_LOOK(rig, "|");

	say(rig->fd, "\e[LG1" BELL ";\1");
	say(rig->fd, "\f\e[LG1" BOX ";");
	EXPECT_LOOK(rig, "|");
}

TEST_HARNESS_MAIN
