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
	say(fd, "\e[2Hother");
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

TEST_HARNESS_MAIN
