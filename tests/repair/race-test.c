// SPDX-License-Identifier: GPL-2.0-only
/*
 * Everything at once, on two CPUs in real time. KASAN, lockdep and kmemleak
 * do much of the judging. Runs are measured in work done, never in seconds.
 */

#include <errno.h>
#include <fcntl.h>
#include <linux/lcd44780.h>
#include <poll.h>
#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/ioctl.h>

#include <kselftest_harness.h>

#include "rig.h"

#undef TEST_TIMEOUT_DEFAULT
#define TEST_TIMEOUT_DEFAULT 600

#define COLS		16
#define STEPS		9
#define ROUNDS		3
#define KMEMLEAK	"/sys/kernel/debug/kmemleak"
/* It reports nothing younger than five seconds. */
#define LEAK_AGE_MS	5500

struct actor;

struct race {
	char node[24], name[16];
	int shared_fd;
	bool unbinding;
	atomic_bool over;
	struct actor *actors;
	int count;
	sem_t steps_taken;
	int steps_owed;
};

/* A step returns 0 or an errno. Every row that it writes is one letter, COLS times. */
struct actor {
	const char *name;
	int (*step)(struct actor *actor, unsigned int n);
	int flags;

	struct race *race;
	pthread_t thread;
	int fd;
	sem_t steps_allowed;
	int farewells;
};

static int write_row(int fd, int row, char letter)
{
	char text[32];
	int length = sprintf(text, "\033[%dH%c\033[%db", row + 1, letter, COLS - 1);
	ssize_t written = write(fd, text, length);

	return rig_errno(written) ?: written == length ? 0 : EMSGSIZE;
}

static int write_top(struct actor *actor, unsigned int n)
{
	return write_row(actor->fd, 0, 'a' + n % 26);
}

static int write_bottom_and_sync(struct actor *actor, unsigned int n)
{
	return write_row(actor->fd, 1, 'A' + n % 26) ?: n % 4 ? 0 : rig_errno(fsync(actor->fd));
}

static int write_shared(struct actor *actor, unsigned int n)
{
	char text[8];

	return write_row(actor->race->shared_fd, n % 2, '0' + n % 10) ?:
	       rig_errno(pread(actor->race->shared_fd, text, sizeof(text), 0));
}

/* Leaves a sequence unfinished, and a flash running, as it closes the file. */
static int write_and_leave(struct actor *actor, unsigned int n)
{
	int err = rig_errno(write(actor->fd, "\033[L*\033[1;", 8));

	close(actor->fd);
	actor->fd = -1;
	return err;
}

static void check_rows(const char *source, const char *top, const char *bottom)
{
	if (memcmp(top, top + 1, COLS - 1) || memcmp(bottom, bottom + 1, COLS - 1))
		rig_die("%s has a mixed row: %.*s|%.*s", source, COLS, top, COLS, bottom);
}

static int read_text(struct actor *actor, unsigned int n)
{
	struct pollfd change = { .fd = actor->fd, .events = POLLPRI };
	char text[2 * (COLS + 1)];

	poll(&change, 1, 20);
	if (pread(actor->fd, text, sizeof(text), 0) < 0)
		return errno;
	check_rows("read()", text, text + COLS + 1);
	return 0;
}

static int commit(struct actor *actor, unsigned int n)
{
	struct lcd44780_frame frame = { .height = 2, .width = COLS, .glyph_mask = 1 << n % 8 };
	struct lcd44780_view view;

	for (int i = 0; i < 2 * COLS; i++)
		frame.cells[i] = '!' + n % 15;
	frame.glyphs[n % 8][0] = n % 32;
	if (ioctl(actor->fd, LCD44780_COMMIT, &frame) || ioctl(actor->fd, LCD44780_GET_VIEW, &view))
		return errno;
	check_rows("the view", (char *)view.codes, (char *)view.codes + COLS);
	return 0;
}

/* The chip itself is never caught between two frames. */
static int ask_chip(struct actor *actor, unsigned int n)
{
	struct lcd44780_ram ram = { .address = n % 2 * 0x40, .length = COLS };
	struct lcd44780_chip_status status = { };
	struct lcd44780_info info;

	if (ioctl(actor->fd, LCD44780_GET_INFO, &info))
		return errno;
	if (!(info.caps & LCD44780_CAP_READ) || n % 3 == 2)
		return rig_errno(ioctl(actor->fd, LCD44780_REPAIR));

	if (ioctl(actor->fd, LCD44780_READ_STATUS, &status) ||
	    ioctl(actor->fd, LCD44780_READ_RAM, &ram))
		return errno;
	check_rows("the chip", (char *)ram.data, (char *)ram.data);
	return 0;
}

static int set_attribute(struct actor *actor, unsigned int n)
{
	static const char *const settings[][2] = {
		{ "lcd44780/%s/refresh_interval_ms", "100" },
		{ "lcd44780/%s/cursor", "1" },
		{ "lcd44780/%s/refresh_interval_ms", "0" },
		{ "lcd44780/%s/rom", "a02" },
		{ "lcd44780/%s/repair", "1" },
		{ "leds/%s::backlight/brightness", "0" },
		{ "lcd44780/%s/cursor", "0" },
		{ "lcd44780/%s/rom", "a00" },
	};
	const char *const *setting = settings[n % ARRAY_SIZE(settings)];
	char path[64] = "/sys/class/";

	sprintf(path + strlen(path), setting[0], actor->race->name);
	return -rig_write_file(path, setting[1]);
}

static void ignore(int signal)
{
}

static int send_signals(struct actor *actor, unsigned int n)
{
	for (struct actor *other = actor->race->actors; other < actor; other++) {
		rig_sleep_ms(10);
		pthread_kill(other->thread, SIGUSR1);
	}
	return 0;
}

static bool is_gone(int err)
{
	return err == ENODEV || err == ENOENT || err == ENXIO;
}

static void take(sem_t *semaphore)
{
	while (sem_wait(semaphore))
		;
}

static void step(struct actor *actor, unsigned int n)
{
	struct race *race = actor->race;
	bool opening = actor->fd < 0;
	int err;

	if (opening)
		actor->fd = open(race->node, actor->flags);
	err = rig_errno(actor->fd) ?: actor->step(actor, n);

	if (race->unbinding && is_gone(err)) {
		actor->farewells += !opening && err == ENODEV;
		close(actor->fd);
		actor->fd = -1;
	} else if (err && err != EINTR) {
		rig_die("%s: %s", actor->name, strerror(err));
	}
}

static void *act(void *data)
{
	struct actor *actor = data;

	for (unsigned int n = 0; take(&actor->steps_allowed), !actor->race->over; n++) {
		step(actor, n);
		sem_post(&actor->race->steps_taken);
	}
	close(actor->fd);
	return NULL;
}

/* Signals come last, and go to all before them. */
static void start(struct race *race, struct rig *rig, bool unbinding)
{
	static const struct actor cast[] = {
		{ .name = "writer", .step = write_top, .flags = O_WRONLY },
		{ .name = "hasty", .step = write_bottom_and_sync, .flags = O_WRONLY | O_NONBLOCK },
		{ .name = "visitor", .step = write_and_leave, .flags = O_WRONLY },
		{ .name = "reader", .step = read_text, .flags = O_RDONLY },
		{ .name = "committer", .step = commit, .flags = O_RDWR },
		{ .name = "inspector", .step = ask_chip, .flags = O_RDWR },
		{ .name = "sysfs", .step = set_attribute, .flags = O_RDONLY },
		{ .name = "sharer", .step = write_shared, .flags = O_RDONLY },
		{ .name = "other sharer", .step = write_shared, .flags = O_RDONLY },
		{ .name = "signals", .step = send_signals, .flags = O_RDONLY },
	};
	struct sigaction action = { .sa_handler = ignore };

	*race = (struct race) { .unbinding = unbinding, .count = ARRAY_SIZE(cast) };
	race->actors = memcpy(malloc(sizeof(cast)), cast, sizeof(cast));
	race->shared_fd = open(rig->node, O_RDWR);
	strcpy(race->node, rig->node);
	strcpy(race->name, rig->name);
	sem_init(&race->steps_taken, 0, 0);
	sigaction(SIGUSR1, &action, NULL);

	for (struct actor *actor = race->actors; actor < race->actors + race->count; actor++) {
		actor->race = race;
		actor->fd = -1;
		sem_init(&actor->steps_allowed, 0, 0);
		if (pthread_create(&actor->thread, NULL, act, actor))
			rig_die("no thread");
	}
}

static void allow(struct race *race, int steps)
{
	for (int i = 0; i < steps * race->count; i++)
		sem_post(&race->actors[i % race->count].steps_allowed);
	race->steps_owed += steps * race->count;
}

/* A hung actor shows as the test's timeout. */
static void run_until(struct race *race, int steps_owed)
{
	for (; race->steps_owed > steps_owed; race->steps_owed--)
		take(&race->steps_taken);
}

/* Returns how many times an open file was told that the display had gone. */
static int finish(struct race *race)
{
	int farewells = 0;

	run_until(race, 0);
	race->over = true;
	allow(race, 1);
	for (int i = 0; i < race->count; i++) {
		pthread_join(race->actors[i].thread, NULL);
		farewells += race->actors[i].farewells;
	}
	close(race->shared_fd);
	free(race->actors);
	return farewells;
}

static void expect_consistent(struct __test_metadata *_metadata, struct rig *rig)
{
	char text[2 * (COLS + 1)];

	ASSERT_EQ(sizeof(text), pread(rig->fd, text, sizeof(text), 0));
	ASSERT_EQ(0, fsync(rig->fd));
	text[COLS] = '\0';
	text[2 * COLS + 1] = '\0';
	EXPECT_STREQ(text, rig_row(rig, 0));
	EXPECT_STREQ(text + COLS + 1, rig_row(rig, 1));
	EXPECT_STREQ("ok", rig_attr(rig, "status"));
	EXPECT_EQ(0, rig_violations(rig));
}

FIXTURE(race) {
	struct rig *rig;
	struct race race;
};

FIXTURE_VARIANT(race) {
	struct rig_config config;
};

FIXTURE_VARIANT_ADD(race, gpio) { { .readable = true, .width = 8 } };
FIXTURE_VARIANT_ADD(race, backpack) { { .bus = RIG_BACKPACK, .i2c_hz = 100000 } };

FIXTURE_SETUP(race)
{
	const char *trigger;

	ASSERT_EQ(2, sysconf(_SC_NPROCESSORS_ONLN));
	self->rig = rig_up(&variant->config);

	/* Not an actor's job: the LED core does not guard a new trigger against an unbind. */
	trigger = rig_format("/sys/class/leds/%s::backlight/trigger", self->rig->name);
	ASSERT_EQ(0, rig_write_file(trigger, "timer"));
}

FIXTURE_TEARDOWN(race)
{
}

TEST_F(race, users)
{
	start(&self->race, self->rig, false);
	allow(&self->race, STEPS);
	finish(&self->race);
	expect_consistent(_metadata, self->rig);
}

TEST_F(race, users_and_unbind)
{
	struct rig *rig = self->rig;
	struct race *race = &self->race;

	start(race, rig, true);
	for (int round = 0; round < ROUNDS; round++) {
		int fd;

		/* The unbind comes with a third to two thirds of the steps still to be taken. */
		allow(race, 3);
		run_until(race, race->count + round * race->count / ROUNDS);
		rig_unbind(rig);
		EXPECT_EQ(-ENODEV, RIG_WRITE(rig, "late"));
		ASSERT_EQ(0, rig_bind(rig));
		ASSERT_STREQ(race->name, rig->name);

		fd = open(rig->node, O_RDWR);
		dup2(fd, race->shared_fd);
		close(fd);
	}
	allow(race, 1);
	EXPECT_LE(ROUNDS, finish(race));
	expect_consistent(_metadata, rig);
}

/*
 * Each display goes with its file still open and its three kinds of work queued.
 * Most are backpacks, since the debug checks make every GPIO call dear. The scan
 * also covers the races, which run before this.
 */
TEST(a_hundred_binds_leak_nothing)
{
	const char *users = strdupa(rig_read_file("/sys/module/lcd44780/refcnt"));
	struct rig *rigs[] = {
		RIG(.width = 8, .refresh_ms = RIG_DEFAULT),
		RIG(.bus = RIG_BACKPACK, .i2c_hz = 100000, .refresh_ms = RIG_DEFAULT),
	};

	for (int bind = 0; bind < 100; bind++) {
		struct rig *rig = rigs[bind % 25 > 0];
		struct lcd44780_view view;

		fcntl(rig->fd, F_SETFL, O_NONBLOCK);
		ASSERT_EQ(0, ioctl(rig->fd, LCD44780_GET_VIEW, &view));
		rig_print(rig, "\033[L*%d", bind);
		rig_unbind(rig);
		ASSERT_EQ(0, rig_bind(rig));
	}
	EXPECT_STREQ("lcd0", rigs[0]->name);
	EXPECT_STREQ("lcd1", rigs[1]->name);
	rig_down(rigs[1]);
	rig_down(rigs[0]);
	EXPECT_STREQ(users, rig_read_file("/sys/module/lcd44780/refcnt"));

	/* The first scan only takes checksums, to tell what is still changing. */
	rig_sleep_ms(LEAK_AGE_MS);
	ASSERT_EQ(0, rig_write_file(KMEMLEAK, "scan"));
	ASSERT_EQ(0, rig_write_file(KMEMLEAK, "scan"));
	EXPECT_STREQ("", rig_read_file(KMEMLEAK));
}

TEST_HARNESS_MAIN
