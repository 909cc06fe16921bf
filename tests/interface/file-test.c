// SPDX-License-Identifier: GPL-2.0-only
/* The node as a file: blocking and not, poll, fsync and offsets. */

#include <poll.h>
#include <pthread.h>
#include <sys/uio.h>

#include <kselftest_harness.h>

#include "user.h"

#define ALL_EVENTS	(POLLIN | POLLOUT | POLLPRI)

static int events(int fd, short wanted, int timeout_ms)
{
	struct pollfd entry = { .fd = fd, .events = wanted };

	return poll(&entry, 1, timeout_ms) < 0 ? -errno : entry.revents;
}

TEST(a_nonblocking_write_returns_first_and_frames_coalesce)
{
	struct rig *rig = RIG();
	int fd = open_again(rig, O_RDWR | O_NONBLOCK);

	take_the_cpu();
	rig_reset(rig);
	for (int frame = 0; frame < 20; frame++)
		say(fd, rig_format("\fframe%d", frame));
	EXPECT_EQ(0, ask(fd, LCD44780_SHIFT, &(struct lcd44780_shift){ .count = 1 }));
	EXPECT_EQ(0, rig_counter(rig, "e_cycles"));
	EXPECT_STREQ(" frame19        |                |", read_back(fd));
	EXPECT_EQ(0, events(fd, POLLOUT, 0));

	EXPECT_EQ(POLLOUT, events(fd, POLLOUT, 1000));
	EXPECT_LOOK(rig, " frame19|");
	EXPECT_EQ(7, rig_counter(rig, "data_writes"));
}

TEST(fsync_waits_and_close_loses_nothing)
{
	struct rig *rig = RIG();
	int fd = open_again(rig, O_WRONLY | O_NONBLOCK);

	take_the_cpu();
	say(fd, "one");
	EXPECT_LOOK(rig, "|");
	EXPECT_EQ(0, fsync(fd));
	EXPECT_LOOK(rig, "one|");

	say(fd, "\ntwo");
	close(fd);
	rig_sleep_ms(100);
	EXPECT_LOOK(rig, "one|two");
}

TEST(a_fault_reaches_each_kind_of_writer_and_the_text_is_kept)
{
	struct rig *rig = RIG(.readable = true);
	int fd = open_again(rig, O_WRONLY | O_NONBLOCK);

	rig_control(rig, "absent 0");
	EXPECT_EQ(3, result(write(fd, "one", 3)));
	EXPECT_EQ(POLLOUT | POLLERR, events(fd, POLLOUT, 1000));
	EXPECT_EQ(-ENXIO, result(fsync(fd)));
	EXPECT_EQ(-ENXIO, RIG_WRITE(rig, "\ntwo"));
	EXPECT_EQ(-ENXIO, shift_display(rig, 1));

	rig_control(rig, "present");
	rig_sleep_ms(50);
	EXPECT_EQ(0, result(fsync(fd)));
	EXPECT_EQ(POLLOUT, events(fd, POLLOUT, 0));
	EXPECT_LOOK(rig, " one| two");
}

static void *animate(void *rig)
{
	int fd = open(((struct rig *)rig)->node, O_WRONLY | O_NONBLOCK);

	for (int frame = 0; frame < 50; frame++) {
		say(fd, rig_format("\e[2H%1$c%1$c%1$c%1$c%1$c%1$c%1$c%1$c", 'A' + frame % 26));
		rig_sleep_ms(20);
	}
	close(fd);
	return NULL;
}

/* At this speed the other writer always has an edit waiting. */
TEST(pollout_waits_only_for_the_files_own_edits)
{
	struct rig *rig = RIG(.bus = RIG_BACKPACK, .i2c_hz = 10000);
	int fd = open_again(rig, O_WRONLY | O_NONBLOCK);
	pthread_t thread;

	ASSERT_EQ(0, pthread_create(&thread, NULL, animate, rig));
	rig_sleep_ms(50);
	say(fd, "\e[Hmine");
	EXPECT_EQ(0, events(fd, POLLOUT, 0));
	EXPECT_EQ(POLLOUT, events(fd, POLLOUT, 500));
	EXPECT_STREQ("mine", rig_text(rig, 0));
	pthread_join(thread, NULL);
}

static void *write_later(void *rig)
{
	rig_sleep_ms(50);
	rig_print(rig, "news");
	return NULL;
}

static void *unbind_later(void *rig)
{
	rig_sleep_ms(50);
	rig_unbind(rig);
	return NULL;
}

TEST(poll_tells_a_watcher_of_edits)
{
	struct rig *rig = RIG();
	int fd = open_again(rig, O_RDONLY), other = open_again(rig, O_RDONLY);
	pthread_t thread;

	EXPECT_EQ(POLLIN | POLLOUT, events(fd, ALL_EVENTS, 0));
	ASSERT_EQ(0, pthread_create(&thread, NULL, write_later, rig));
	EXPECT_EQ(POLLPRI, events(fd, POLLPRI, -1));
	pthread_join(thread, NULL);

	/* It stays until this file has looked, in either way. */
	EXPECT_EQ(POLLPRI, events(fd, POLLPRI, 0));
	EXPECT_STREQ("news            |                |", read_back(fd));
	EXPECT_EQ(0, events(fd, POLLPRI, 0));
	EXPECT_EQ(POLLPRI, events(other, POLLPRI, 0));
	EXPECT_EQ(0, ask(other, LCD44780_GET_VIEW, &(struct lcd44780_view){ }));
	EXPECT_EQ(0, events(other, POLLPRI, 0));

	EXPECT_EQ(0, rig_set_attr(rig, "cursor", "1"));
	EXPECT_EQ(POLLPRI, events(fd, POLLPRI, 0));
	read_back(fd);

	/* A periodic refresh is no edit. */
	EXPECT_EQ(0, rig_set_attr(rig, "refresh_interval_ms", "100"));
	EXPECT_EQ(0, events(fd, POLLPRI, 180));
	EXPECT_EQ(1, rig_attr_number(rig, "refreshes"));
}

TEST(an_unbind_wakes_a_watcher)
{
	struct rig *rig = RIG();
	pthread_t thread;
	char byte;

	ASSERT_EQ(0, pthread_create(&thread, NULL, unbind_later, rig));
	EXPECT_EQ(POLLHUP | POLLERR, events(rig->fd, POLLPRI, -1));
	pthread_join(thread, NULL);
	EXPECT_EQ(-ENODEV, result(read(rig->fd, &byte, 1)));
	EXPECT_EQ(-ENODEV, RIG_WRITE(rig, "x"));
	EXPECT_EQ(-ENODEV, result(fsync(rig->fd)));
}

TEST(small_reads_add_up_to_one_frame)
{
	struct rig *rig = RIG(.cols = 8);
	char text[64] = { };
	int length = 0;

	rig_print(rig, "°ne....1\ntwo....2");
	EXPECT_EQ(1, read(rig->fd, text, 1));
	rig_print(rig, "\fnew....3\nframe..4");
	for (length = 1; length < 32 && read(rig->fd, text + length, 1) == 1; length++)
		;
	EXPECT_STREQ("°ne....1\ntwo....2\n", text);
	EXPECT_EQ(0, read(rig->fd, text, sizeof(text)));

	EXPECT_EQ(0, lseek(rig->fd, 0, SEEK_SET));
	EXPECT_EQ(18, read(rig->fd, text, sizeof(text)));
	EXPECT_EQ(0, memcmp("new....3\nframe..4\n", text, 18));
}

TEST(every_way_to_open_and_write_goes_to_the_cursor)
{
	struct iovec parts[] = { { "c\e[", 3 }, { "C\xc2", 2 }, { "\xb0", 1 } };
	struct rig *rig = RIG();
	FILE *appender = fopen(rig->node, "a");

	ASSERT_NE(NULL, appender);
	fputs("a", appender);
	EXPECT_EQ(0, fclose(appender));
	say(open_again(rig, O_WRONLY | O_TRUNC), "b");
	EXPECT_EQ(6, writev(rig->fd, parts, ARRAY_SIZE(parts)));
	EXPECT_EQ(1, pwrite(rig->fd, "d", 1, 20));
	EXPECT_EQ(0, write(rig->fd, "", 0));
	EXPECT_LOOK(rig, "abc <df>d|");
	EXPECT_EQ(0, lseek(rig->fd, 0, SEEK_CUR));
}

TEST(a_bad_buffer)
{
	struct rig *rig = RIG();
	long page = getpagesize();
	char *pages = mmap(NULL, 2 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS,
			   -1, 0);

	memset(pages, 'x', page);
	ASSERT_EQ(0, mprotect(pages + page, page, PROT_NONE));
	EXPECT_EQ(-EFAULT, result(read(rig->fd, pages + page, 8)));
	EXPECT_EQ(-EFAULT, rig_write(rig, pages + page - 4, 8));
	EXPECT_LOOK(rig, "|");
	EXPECT_EQ(page, rig_write(rig, pages, page + 1));
	EXPECT_LOOK(rig, "xxxxxxxxxxxxxxxx|");
}

TEST_HARNESS_MAIN
