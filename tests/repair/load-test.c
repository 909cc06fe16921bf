// SPDX-License-Identifier: GPL-2.0-only
/* Writes that never seem to end. The kernel has no checks, and time is counted in instructions. */

#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/time.h>
#include <sys/uio.h>

#include <kselftest_harness.h>

#include "rig.h"

#undef TEST_TIMEOUT_DEFAULT
#define TEST_TIMEOUT_DEFAULT 600

#define MB		1000000
#define MS		1000000
#define SEQUENCE_LIMIT	1024

static char megabyte[MB];

static void fill(const char *pattern)
{
	for (size_t i = 0, length = strlen(pattern); i < MB; i++)
		megabyte[i] = pattern[i % length];
}

/* One call, of the same megabyte over and over. */
static ssize_t write_megabytes(int fd, int count)
{
	struct iovec pieces[count];

	for (int i = 0; i < count; i++)
		pieces[i] = (struct iovec){ megabyte, MB };
	return writev(fd, pieces, count);
}

static long free_kb(void)
{
	return atol(strstr(rig_read_file("/proc/meminfo"), "MemFree:") + strlen("MemFree:"));
}

static atomic_int alarms;

static void count_alarm(int signal)
{
	alarms++;
}

struct flood {
	pthread_t thread;
	int fd, megabytes;
	ssize_t written;
	uint64_t ns;
};

static void *pour(void *data)
{
	struct flood *flood = data;
	uint64_t start = rig_now_ns();

	flood->written = write_megabytes(flood->fd, flood->megabytes);
	flood->ns = rig_now_ns() - start;
	return NULL;
}

static void start_flood(struct flood *flood, struct rig *rig, int megabytes)
{
	*flood = (struct flood) { .fd = open(rig->node, O_WRONLY), .megabytes = megabytes };
	if (pthread_create(&flood->thread, NULL, pour, flood))
		rig_die("no thread");
}

TEST(a_hundred_megabytes_take_time_in_proportion_and_no_memory)
{
	struct rig *rig = RIG();
	struct flood small, large;
	long before, least;

	fill("\033[Hthe quick brown fox jumps over the lazy dog 21\xc2\xb0");
	strcpy(megabyte + MB - 5, "\fend");
	megabyte[MB - 1] = '.';
	start_flood(&small, rig, 2);
	pthread_join(small.thread, NULL);

	rig_reset(rig);
	before = free_kb();
	least = before;
	start_flood(&large, rig, 100);
	do {
		long now = free_kb();

		least = now < least ? now : least;
		rig_sleep_ms(100);
	} while (pthread_tryjoin_np(large.thread, NULL));

	TH_LOG("%lu ms for 2 MB, %lu ms for 100, %ld kB less free", small.ns / MS, large.ns / MS,
	       before - least);
	EXPECT_EQ(100 * MB, large.written);
	EXPECT_GT(55 * small.ns, large.ns);
	EXPECT_GT(1024, before - least);
	EXPECT_STREQ("end.|", rig_glass(rig));
	/* Only the last screen of a write is sent, and the panel had that already. */
	EXPECT_EQ(0, rig_counter(rig, "data_writes"));
}

TEST(a_signal_ends_a_long_write_with_a_true_count)
{
	struct itimerval soon = { .it_value.tv_usec = 20000 };
	struct sigaction action = { .sa_handler = count_alarm };
	struct rig *rig = RIG();
	ssize_t written;
	uint64_t start;

	/* Records of 8 bytes, so that the glass tells how far the driver got. */
	for (int i = 0; i < MB / 8; i++)
		memcpy(megabyte + 8 * i, rig_format("\r%07d", i), 8);
	sigaction(SIGALRM, &action, NULL);
	setitimer(ITIMER_REAL, &soon, NULL);

	start = rig_now_ns();
	written = write_megabytes(rig->fd, 100);
	EXPECT_GT(25 * MS, rig_now_ns() - start);
	EXPECT_EQ(1, (int)alarms);
	ASSERT_LT(0, written);
	EXPECT_STREQ(rig_format("%07zd|", (written - 8) % MB / 8), rig_glass(rig));
}

static uint64_t slowest_of_twenty_writes(struct __test_metadata *_metadata, struct rig *rig)
{
	uint64_t slowest = 0;

	for (int i = 0; i < 20; i++) {
		uint64_t took = rig_now_ns();

		rig_print(rig, "\033[2Hstill here %02d", i);
		took = rig_now_ns() - took;
		slowest = took > slowest ? took : slowest;
		EXPECT_STREQ(rig_format("still here %02d", i), rig_text(rig, 1));
	}
	return slowest;
}

TEST(a_long_write_does_not_starve_another_writer)
{
	struct sigaction action = { .sa_handler = count_alarm };
	struct rig *rig = RIG();
	struct flood flood;
	uint64_t slowest;

	fill("\033[Hflood");
	sigaction(SIGALRM, &action, NULL);
	start_flood(&flood, rig, 100);
	rig_sleep_ms(10);
	slowest = slowest_of_twenty_writes(_metadata, rig);
	pthread_kill(flood.thread, SIGALRM);
	pthread_join(flood.thread, NULL);

	TH_LOG("%lu us at worst, while %zd bytes went by", slowest / 1000, flood.written);
	EXPECT_LT(0, flood.written);
	EXPECT_GT(50 * MB, flood.written);
	EXPECT_GT(100 * MS, slowest);
}

static pid_t spawn_writer(struct rig *rig, const char *text)
{
	pid_t pid = fork();

	if (!pid)
		_exit(write(open(rig->node, O_WRONLY), text, strlen(text)) < 0);
	rig_sleep_ms(20);
	return pid;
}

/* At 1 kHz, a restart keeps the bus for seconds. */
TEST(a_writer_that_waits_its_turn_can_be_killed)
{
	struct rig *rig = RIG(.bus = RIG_BACKPACK, .i2c_hz = 1000);
	pid_t hog = spawn_writer(rig, "\033[LI"), victim = spawn_writer(rig, "last words");
	uint64_t start = rig_now_ns();
	int status;

	kill(victim, SIGKILL);
	ASSERT_EQ(victim, waitpid(victim, &status, 0));
	EXPECT_GT(100 * MS, rig_now_ns() - start);
	EXPECT_TRUE(WIFSIGNALED(status));

	ASSERT_EQ(hog, waitpid(hog, &status, 0));
	rig_sleep_ms(1000);
	EXPECT_STREQ("last words|", rig_glass(rig));
}

/* Each sequence fills the screen and scrolls it four times: the most work that a byte can ask. */
TEST(the_dearest_page_holds_the_display_only_briefly)
{
	struct rig *rig = RIG(.rows = 4, .cols = 40);
	static const char *const patterns[] = { "\033[999b", "\n", "\033c" };

	for (size_t i = 0; i < ARRAY_SIZE(patterns); i++) {
		uint64_t took;

		rig_print(rig, "\033c\033[?7;780hx");
		fill(patterns[i]);
		took = rig_now_ns();
		ASSERT_EQ(4096, rig_write(rig, megabyte, 4096));
		took = rig_now_ns() - took;
		TH_LOG("%lu us", took / 1000);
		EXPECT_GT(50 * MS, took);
	}
}

TEST(an_endless_sequence_is_cut_off)
{
	static const struct {
		const char *start, *filler;
	} endless[] = {
		{ "\033[", "1" }, { "\033[", ";" }, { "\033[?", "7" }, { "\033]0;", "t" },
		{ "\033P", "q" }, { "\033", "#" }, { "\033[Lx", "0" }, { "\033[LG0", "f" },
	};
	struct rig *rig = RIG();

	for (size_t i = 0; i < ARRAY_SIZE(endless); i++) {
		char filler = *endless[i].filler;

		memset(megabyte, filler, SEQUENCE_LIMIT);
		memcpy(megabyte, endless[i].start, strlen(endless[i].start));
		rig_print(rig, "\f");
		ASSERT_EQ(SEQUENCE_LIMIT, rig_write(rig, megabyte, SEQUENCE_LIMIT));
		EXPECT_STREQ("|", rig_glass(rig))
			TH_LOG("sequence %zu", i);
		rig_print(rig, "%cok", filler);
		EXPECT_STREQ(rig_format("%cok|", filler), rig_glass(rig))
			TH_LOG("sequence %zu", i);
	}
	EXPECT_STREQ("", rig_kmsg());
}

TEST_HARNESS_MAIN
