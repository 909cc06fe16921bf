// SPDX-License-Identifier: GPL-2.0-only
/* A panel that is out of order: errors, status, counters, the log, and its return. */

#include <errno.h>
#include <fcntl.h>
#include <linux/lcd44780.h>
#include <sys/ioctl.h>

#include <kselftest_harness.h>

#include "card.h"
#include "scene.h"

/* In virtual time, of which these tests sleep through minutes. */
#undef TEST_TIMEOUT_DEFAULT
#define TEST_TIMEOUT_DEFAULT 600

#define READABLE_GPIO		SCENE_PANEL, .readable = true
#define BACKPACK		SCENE_PANEL, .bus = RIG_BACKPACK
#define READABLE_BACKPACK	BACKPACK, .readable = true

#define PROMPT_MS	400
#define LOG_BURST	3

struct outage {
	const char *begin, *end;
	int error;
	const char *status, *complaint;
};

static const struct outage unplugged = {
	"absent 0", "present", ENXIO, "absent", "does not answer"
};

static const struct outage unplugged_with_pull_ups = {
	"absent 1", "present", 0, "rw-tied-low", "unplugged, or R/W is tied low"
};

static const struct outage stuck = {
	"stuck 1", "stuck 0", ETIMEDOUT, "stuck", "stays busy"
};

static const struct outage tied_low = {
	"rw-tied-low 1", "rw-tied-low 0", 0, "rw-tied-low", "R/W is tied low"
};

/* On GPIO lines, reads of zero cannot be told from an unplugged panel. */
static const struct outage one_way = {
	"reads-low 0xff", "reads-low 0", ENXIO, "absent", "does not answer"
};

static const struct outage silent = {
	"i2c-silent 1", "i2c-silent 0", ENXIO, "absent", "0x27 does not answer"
};

FIXTURE(outage) {
};

FIXTURE_VARIANT(outage) {
	const struct outage *outage;
	struct rig_config config;
};

FIXTURE_VARIANT_ADD(outage, unplugged) { &unplugged, { READABLE_GPIO } };
FIXTURE_VARIANT_ADD(outage, unplugged_8bit) { &unplugged, { READABLE_GPIO, .width = 8 } };
FIXTURE_VARIANT_ADD(outage, pulled_up) { &unplugged_with_pull_ups, { READABLE_GPIO } };
FIXTURE_VARIANT_ADD(outage, stuck) { &stuck, { READABLE_GPIO } };
FIXTURE_VARIANT_ADD(outage, tied_low) { &tied_low, { READABLE_GPIO } };
FIXTURE_VARIANT_ADD(outage, one_way) { &one_way, { READABLE_GPIO } };
FIXTURE_VARIANT_ADD(outage, backpack_pulled_up) { &unplugged_with_pull_ups, { READABLE_BACKPACK } };
FIXTURE_VARIANT_ADD(outage, backpack_stuck) { &stuck, { READABLE_BACKPACK } };
FIXTURE_VARIANT_ADD(outage, backpack_tied_low) { &tied_low, { READABLE_BACKPACK } };
FIXTURE_VARIANT_ADD(outage, backpack_silent) { &silent, { BACKPACK } };

FIXTURE_SETUP(outage)
{
}

FIXTURE_TEARDOWN(outage)
{
}

/* The write that meets the outage, or the first since the probe did, and all up to its end. */
static void live_through(struct __test_metadata *_metadata, struct rig *rig,
			 const struct outage *outage)
{
	uint64_t start = rig_now_ns();
	const char *log;
	char text[5] = "";

	EXPECT_EQ(-outage->error ?: 8, RIG_WRITE(rig, "\fanyone?"));
	EXPECT_GT(PROMPT_MS, (rig_now_ns() - start) / 1000000);
	EXPECT_STREQ(outage->status, rig_attr(rig, "status"));

	EXPECT_EQ(-outage->error, scene_draw(rig, SCENE_ORNATE));
	EXPECT_EQ(outage->error, rig_errno(fsync(rig->fd)));
	EXPECT_EQ(outage->error, rig_errno(ioctl(rig->fd, LCD44780_REPAIR)));
	EXPECT_EQ(-outage->error, rig_set_attr(rig, "repair", "1"));
	scene_await_refresh(rig);
	EXPECT_STREQ(outage->status, rig_attr(rig, "status"));

	EXPECT_EQ(4, pread(rig->fd, text, 4, 0));
	EXPECT_STREQ("p \xef\x80", text);
	EXPECT_EQ(outage == &stuck, rig_attr_number(rig, "timeouts") > 0);
	EXPECT_EQ(outage == &silent, rig_attr_number(rig, "bus_errors") > 0);
	EXPECT_EQ(0, rig_attr_number(rig, "repairs"));

	/* It can still be written to. */
	if (outage == &tied_low || outage == &one_way)
		EXPECT_STREQ("", scene_flaw(rig, SCENE_ORNATE));

	/* It may have missed its reset, so it is initialised in full. */
	rig_control(rig, "%s", outage->end);
	rig_reset(rig);
	scene_await_refresh(rig);
	EXPECT_EQ(1, rig_counter(rig, "clears"));
	EXPECT_STREQ("", scene_flaw(rig, SCENE_ORNATE));
	EXPECT_STREQ("ok", rig_attr(rig, "status"));
	EXPECT_EQ(1, rig_attr_number(rig, "repairs"));
	EXPECT_EQ(0, fsync(rig->fd));

	log = rig_kmsg();
	EXPECT_EQ(1, rig_count_lines(log, outage->complaint))
		TH_LOG("%s", log);
	EXPECT_EQ(1, rig_count_lines(log, "lcd44780-"))
		TH_LOG("%s", log);
}

TEST_F(outage, in_service)
{
	struct rig_config config = variant->config;
	struct rig *rig;

	config.refresh_ms = SCENE_PERIOD_MS;
	rig = rig_up(&config);
	ASSERT_EQ(0, scene_draw(rig, SCENE_PLAIN));
	rig_control(rig, "%s", variant->outage->begin);
	live_through(_metadata, rig, variant->outage);
}

TEST_F(outage, from_boot)
{
	struct rig_config config = variant->config;

	config.refresh_ms = SCENE_PERIOD_MS;
	config.sim_dt = rig_format("sim,commands = \"%s\";", variant->outage->begin);
	live_through(_metadata, rig_up(&config), variant->outage);
}

TEST(an_idle_panel_is_missed_by_the_periodic_pass)
{
	struct rig *rig = RIG(READABLE_GPIO, SCENE_PERIODIC);

	rig_control(rig, "absent 0");
	scene_await_refresh(rig);
	EXPECT_STREQ("absent", rig_attr(rig, "status"));
	EXPECT_EQ(1, rig_count_lines(rig_kmsg(), unplugged.complaint));
}

TEST(a_write_only_panel_that_is_plugged_in_late)
{
	struct rig *rig = RIG(SCENE_PANEL, SCENE_PERIODIC,
			      .sim_dt = "sim,commands = \"absent 1\";");

	EXPECT_EQ(0, scene_draw(rig, SCENE_ORNATE));
	EXPECT_STREQ("ok", rig_attr(rig, "status"));
	rig_control(rig, "present");
	scene_await_refresh(rig);
	EXPECT_STREQ("", scene_flaw(rig, SCENE_ORNATE));
}

static void fail_at_each_byte(struct __test_metadata *_metadata, struct rig *rig)
{
	long long bytes;

	rig_print(rig, "\fT=00");
	rig_reset(rig);
	rig_print(rig, "\fT=11");
	bytes = rig_counter(rig, "i2c_bytes");
	ASSERT_LE(3 * 4, bytes);

	for (int byte = 0; byte < bytes; byte++) {
		rig_control(rig, "i2c-fail-after %d", byte);
		ASSERT_EQ(5, RIG_WRITE(rig, "\fT=22"))
			TH_LOG("at byte %d", byte);
		ASSERT_STREQ("T=22|", rig_glass(rig))
			TH_LOG("at byte %d", byte);
		rig_print(rig, "!");
		ASSERT_STREQ("T=22!|", rig_glass(rig))
			TH_LOG("at byte %d", byte);
		rig_print(rig, "\fT=11");
	}
	EXPECT_EQ(bytes, rig_attr_number(rig, "bus_errors"));
	EXPECT_EQ(bytes, rig_attr_number(rig, "repairs"));
	EXPECT_EQ(0, rig_counter(rig, "display_offs"));
	EXPECT_EQ(0, rig_counter(rig, "backlight_changes"));
	expect_rules_kept_despite_breaks(_metadata, rig);
}

TEST(a_failed_i2c_transfer_is_made_good_within_the_write)
{
	fail_at_each_byte(_metadata, RIG(.bus = RIG_BACKPACK));
	fail_at_each_byte(_metadata, RIG(.bus = RIG_BACKPACK, .readable = true));
}

TEST(a_failed_gpio_call_is_reported_and_the_next_write_repaints)
{
	struct rig *rig = RIG(READABLE_GPIO);

	rig_control(rig, "gpio-errors 1000000");
	EXPECT_EQ(-EIO, scene_draw(rig, SCENE_PLAIN));
	EXPECT_STREQ("bus-error", rig_attr(rig, "status"));
	EXPECT_EQ(1, rig_attr_number(rig, "bus_errors"));
	EXPECT_EQ(1, rig_count_lines(rig_kmsg(), "cannot be reached"));

	rig_control(rig, "gpio-errors 0");
	rig_control(rig, "scramble-cgram");
	EXPECT_EQ(0, scene_draw(rig, SCENE_PLAIN));
	EXPECT_STREQ("", scene_flaw(rig, SCENE_PLAIN));
	EXPECT_STREQ("ok", rig_attr(rig, "status"));
	EXPECT_EQ(0, rig_violations(rig));
}

TEST(a_writer_that_does_not_wait_hears_from_fsync)
{
	struct rig *rig = RIG(BACKPACK);

	fcntl(rig->fd, F_SETFL, O_NONBLOCK);
	rig_control(rig, "i2c-silent 1");
	EXPECT_EQ(0, scene_draw(rig, SCENE_PLAIN));
	EXPECT_EQ(ENXIO, rig_errno(fsync(rig->fd)));

	rig_control(rig, "i2c-silent 0");
	EXPECT_EQ(0, fsync(rig->fd));
	EXPECT_STREQ("", scene_flaw(rig, SCENE_PLAIN));
}

TEST(a_loose_wire_does_not_flood_the_log)
{
	struct rig *rig = RIG(.bus = RIG_BACKPACK);

	for (int minute = 0; minute < 2; minute++) {
		rig_kmsg_mark();
		for (int i = 0; i < 3 * LOG_BURST; i++) {
			rig_control(rig, "i2c-silent 1");
			ASSERT_EQ(-ENXIO, RIG_WRITE(rig, "\ra"));
			rig_control(rig, "i2c-silent 0");
			rig_print(rig, "\rb");
		}
		EXPECT_EQ(LOG_BURST, rig_count_lines(rig_kmsg(), ""));
		rig_sleep_ms(60000);
	}
}

TEST(an_outage_that_the_rate_limit_hid_is_logged_once_later)
{
	struct rig *rig = RIG(.bus = RIG_BACKPACK);

	for (int i = 0; i <= LOG_BURST; i++) {
		rig_control(rig, "i2c-silent 0");
		rig_print(rig, "\rb");
		rig_kmsg_mark();
		rig_control(rig, "i2c-silent 1");
		ASSERT_EQ(-ENXIO, RIG_WRITE(rig, "\ra"));
	}
	EXPECT_STREQ("", rig_kmsg());
	rig_sleep_ms(200000);
	EXPECT_EQ(1, rig_count_lines(rig_kmsg(), silent.complaint));
}

static void pester(struct rig *rig)
{
	const char *led = rig_format("/sys/class/leds/%s::backlight/brightness", rig->name);
	static char argument[1 << _IOC_SIZEBITS];

	rig_write_file(led, "0");
	rig_write_file(led, "1");
	RIG_WRITE(rig, "\033[L?\033[9999;9999;z\033[LG9zz;\xff\xc0\xed\xa0\x80\033[L*\033[LI");
	rig_write(rig, NULL, 1);
	rig_set_attr(rig, "rom", "none");
	rig_set_attr(rig, "repair", "1");
	memset(argument, 0xff, sizeof(argument));
	ioctl(rig->fd, LCD44780_COMMIT, argument);
	ioctl(rig->fd, LCD44780_READ_RAM, argument);
	ioctl(rig->fd, _IO(LCD44780_IOC_MAGIC, 0xff));
	memset(argument, 0, sizeof(argument));
	ioctl(rig->fd, LCD44780_READ_STATUS, argument);
	rig_sleep_ms(61000);
}

/* The sleeps outlast any rate limit, so what is not logged here is never logged. */
TEST(users_cannot_add_to_the_log)
{
	struct rig *rig = RIG(.bus = RIG_BACKPACK, .readable = true);

	rig_kmsg_mark();
	pester(rig);
	EXPECT_STREQ("", rig_kmsg());

	rig_control(rig, "i2c-silent 1");
	ASSERT_EQ(-ENXIO, RIG_WRITE(rig, "a"));
	EXPECT_EQ(1, rig_count_lines(rig_kmsg(), ""));
	pester(rig);
	pester(rig);
	EXPECT_STREQ("", rig_kmsg());
}

TEST_HARNESS_MAIN
