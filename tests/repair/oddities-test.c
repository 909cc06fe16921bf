// SPDX-License-Identifier: GPL-2.0-only
/* Odd chips and adapters show their text, as they would under a driver that only writes. */

#include <errno.h>
#include <linux/lcd44780.h>
#include <sys/ioctl.h>

#include <kselftest_harness.h>

#include "card.h"
#include "scene.h"

#undef TEST_TIMEOUT_DEFAULT
#define TEST_TIMEOUT_DEFAULT 600

#define ERESTARTSYS	512

FIXTURE(nonsense) {
};

FIXTURE_VARIANT(nonsense) {
	const char *begin, *end;
	struct rig_config config;
};

FIXTURE_VARIANT_ADD(nonsense, zeros) { "reads-low 0xff", "reads-low 0", { .bus = RIG_BACKPACK } };
FIXTURE_VARIANT_ADD(nonsense, a_low_line) { "reads-low 0x10", "reads-low 0" };
FIXTURE_VARIANT_ADD(nonsense, always_busy) { "reads-high 0x80", "reads-high 0", { .width = 8 } };

FIXTURE_SETUP(nonsense)
{
}

FIXTURE_TEARDOWN(nonsense)
{
}

static void go_on_write_only(struct __test_metadata *_metadata, struct rig *rig, const char *end)
{
	struct lcd44780_ram ram = { .length = 1 };

	EXPECT_EQ(0, scene_draw(rig, SCENE_ORNATE));
	EXPECT_STREQ("", scene_flaw(rig, SCENE_ORNATE));
	EXPECT_STREQ("write-only", rig_attr(rig, "status"));
	EXPECT_EQ(EIO, rig_errno(ioctl(rig->fd, LCD44780_READ_RAM, &ram)));

	/* A write costs what it would with readable=off. */
	scene_await_refresh(rig);
	rig_reset(rig);
	rig_print(rig, "!");
	EXPECT_EQ(1, rig_counter(rig, "data_writes"));
	EXPECT_EQ(0, rig_counter(rig, "rw_highs"));
	EXPECT_EQ(0, scene_draw(rig, SCENE_PLAIN));

	scene_await_refresh(rig);
	rig_reset(rig);
	scene_await_refresh(rig);
	EXPECT_EQ(0, ioctl(rig->fd, LCD44780_REPAIR));
	EXPECT_EQ(0, rig_counter(rig, "glass_changes"));
	EXPECT_EQ(0, rig_violations(rig));

	rig_control(rig, "power-dip");
	scene_await_refresh(rig);
	EXPECT_STREQ("", scene_flaw(rig, SCENE_PLAIN));
	EXPECT_EQ(1, rig_count_lines(rig_kmsg(), "make no sense; going on write-only"));

	rig_control(rig, "%s", end);
	rig_reset(rig);
	scene_await_refresh(rig);
	EXPECT_STREQ("ok", rig_attr(rig, "status"));
	EXPECT_EQ(0, rig_counter(rig, "glass_changes"));
}

static struct rig *readable_scene(struct rig_config config, const char *sim_dt)
{
	config.rows = 4;
	config.cols = 20;
	config.readable = true;
	config.refresh_ms = SCENE_PERIOD_MS;
	config.sim_dt = sim_dt;
	return rig_up(&config);
}

TEST_F(nonsense, from_boot)
{
	const char *dt = rig_format("sim,commands = \"%s\";", variant->begin);

	go_on_write_only(_metadata, readable_scene(variant->config, dt), variant->end);
}

TEST_F(nonsense, in_service)
{
	struct rig *rig = readable_scene(variant->config, NULL);

	rig_control(rig, "%s", variant->begin);
	go_on_write_only(_metadata, rig, variant->end);
}

TEST(a_backpack_whose_rw_is_grounded_is_as_good_as_a_write_only_one)
{
	struct rig *rig = readable_scene((struct rig_config){ .bus = RIG_BACKPACK },
					 "sim,commands = \"rw-tied-low 1\";");

	EXPECT_EQ(0, scene_draw(rig, SCENE_ORNATE));
	EXPECT_EQ(0, fsync(rig->fd));
	EXPECT_STREQ("", scene_flaw(rig, SCENE_ORNATE));
	EXPECT_STREQ("rw-tied-low", rig_attr(rig, "status"));

	EXPECT_EQ(0, scene_draw(rig, SCENE_PLAIN));
	scene_await_refresh(rig);
	rig_reset(rig);
	scene_await_refresh(rig);
	EXPECT_EQ(0, rig_counter(rig, "glass_changes"));

	rig_reset(rig);
	rig_print(rig, "\e[2H!");
	EXPECT_STREQ("Ic0 D21", rig_log(rig));
	EXPECT_EQ(1, rig_count_lines(rig_kmsg(), "R/W is tied low"));
}

/* This line plays no part in the handshake, so the panel seems well until it is checked. */
TEST(a_chip_that_fails_only_its_checks_stops_blinking)
{
	struct rig *rig = RIG(.readable = true, .width = 8, SCENE_PERIODIC,
			      .sim_dt = "sim,counter-runs-on;");

	rig_control(rig, "reads-low 0x20");
	EXPECT_EQ(0, ioctl(rig->fd, LCD44780_REPAIR));
	card_write(rig, 0);
	EXPECT_STREQ(card_glass(rig, 0), rig_glass(rig));
	EXPECT_STREQ("write-only", rig_attr(rig, "status"));

	scene_await_refresh(rig);
	rig_reset(rig);
	rig_sleep_ms(10 * SCENE_PERIOD_MS);
	EXPECT_EQ(0, rig_counter(rig, "glass_changes"));
	EXPECT_EQ(1, rig_count_lines(rig_kmsg(), "keeps losing bytes"));

	rig_control(rig, "reads-low 0");
	EXPECT_EQ(0, ioctl(rig->fd, LCD44780_REPAIR));
	EXPECT_STREQ("ok", rig_attr(rig, "status"));
}

TEST(a_clone_whose_counter_runs_on_past_the_line)
{
	for (int readable = 0; readable <= 1; readable++) {
		struct rig *rig = RIG(.bus = RIG_BACKPACK, .cols = 40, .readable = readable,
				      .sim_dt = "sim,counter-runs-on;", SCENE_PERIODIC);

		expect_card_shows(_metadata, rig, 0);
		scene_await_refresh(rig);
		expect_card_shows(_metadata, rig, 1);
		EXPECT_STREQ("ok", rig_attr(rig, "status"));
		rig_down(rig);
	}
}

TEST(a_ws0010_that_is_called_an_hd44780)
{
	static const struct rig_config wirings[] = {
		{ .compatible = "hit,hd44780" },
		{ .compatible = "hit,hd44780", .width = 8 },
		{ .compatible = "hit,hd44780-pcf8574", .bus = RIG_BACKPACK, .readable = true },
	};

	for (size_t i = 0; i < ARRAY_SIZE(wirings); i++) {
		struct rig_config config = wirings[i];
		struct rig *rig;

		config.chip = "ws0010";
		config.refresh_ms = 100;
		rig = rig_new(&config);
		rig_add_sim(rig);
		/* By the time that Linux boots, it has had power for long enough. */
		rig_sleep_ms(500);
		ASSERT_TRUE(rig_add_display(rig));

		expect_card_shows(_metadata, rig, 0);
		rig_reset(rig);
		while (rig_attr_number(rig, "refreshes") <= 100)
			rig_sleep_ms(1000);
		EXPECT_EQ(0, rig_counter(rig, "glass_changes"));
		expect_card_shows(_metadata, rig, 1);
		STOP_IF_FAILED("wiring %zu", i);
		rig_down(rig);
	}
}

#define ST7032		.bus = RIG_CONTROL_BYTE, .chip = "st7032", .i2c_hz = 100000
#define WEAK_ACK_AFTER(bytes)	"\"i2c-weak-ack " bytes "\""

TEST(a_chip_whose_acknowledge_is_missed_shows_its_text)
{
	static const char *const weak_bytes[] = {
		WEAK_ACK_AFTER("0x39") ", " WEAK_ACK_AFTER("0x01"),
		WEAK_ACK_AFTER("0x01 0x3f") ", " WEAK_ACK_AFTER("0x41 0xff"),
	};

	for (size_t i = 0; i < ARRAY_SIZE(weak_bytes); i++) {
		struct rig *rig = RIG(ST7032, SCENE_PERIODIC,
				      .sim_dt = rig_format("sim,commands = %s;", weak_bytes[i]));
		const char *log;

		card_write(rig, 0);
		EXPECT_STREQ(card_glass(rig, 0), rig_glass(rig));
		EXPECT_STREQ("weak-ack", rig_attr(rig, "status"));
		EXPECT_EQ(0, rig_violations(rig));

		rig_reset(rig);
		for (int refresh = 0; refresh < 3; refresh++)
			scene_await_refresh(rig);
		EXPECT_EQ(0, rig_counter(rig, "glass_changes"));
		EXPECT_STREQ("weak-ack", rig_attr(rig, "status"));
		EXPECT_EQ(1, rig_attr_number(rig, "repairs"));
		log = rig_kmsg();
		EXPECT_EQ(1, rig_count_lines(log, "lcd44780-i2c"));
		EXPECT_EQ(1, rig_count_lines(log, "pull-ups may be too strong"));

		/* A chip that has gone is not forgiven, and one that is back is again. */
		rig_control(rig, "i2c-silent 1");
		EXPECT_EQ(-ENXIO, RIG_WRITE(rig, "\fback"));
		EXPECT_STREQ("absent", rig_attr(rig, "status"));
		rig_control(rig, "i2c-silent 0");
		EXPECT_EQ(0, fsync(rig->fd));
		EXPECT_STREQ("back|", rig_glass(rig));

		/* With the cure, bytes share their messages again. */
		rig_control(rig, "i2c-firm-ack");
		scene_await_refresh(rig);
		scene_await_refresh(rig);
		EXPECT_STREQ("ok", rig_attr(rig, "status"));
		rig_set_attr(rig, "refresh_interval_ms", "0");
		rig_reset(rig);
		card_write(rig, 1);
		EXPECT_GE(4, rig_counter(rig, "i2c_messages"));
		STOP_IF_FAILED("%s", weak_bytes[i]);
		rig_down(rig);
	}
}

TEST(an_acknowledge_may_be_missed_only_after_some_text)
{
	struct rig *rig = RIG(ST7032, .sim_dt = "sim,commands = " WEAK_ACK_AFTER("0x61") ";");

	EXPECT_STREQ("ok", rig_attr(rig, "status"));
	rig_print(rig, "banana");
	rig_print(rig, "\npapaya");
	EXPECT_STREQ("banana|papaya", rig_glass(rig));
	EXPECT_STREQ("weak-ack", rig_attr(rig, "status"));
	EXPECT_EQ(1, rig_attr_number(rig, "bus_errors"));

	rig_control(rig, "i2c-firm-ack");
	EXPECT_EQ(0, ioctl(rig->fd, LCD44780_REPAIR));
	EXPECT_STREQ("ok", rig_attr(rig, "status"));
}

TEST(one_failed_transfer_fails_no_write_whatever_its_errno)
{
	static const int errors[] = { EAGAIN, EREMOTEIO, ETIMEDOUT, EINVAL };
	struct rig *rig = RIG(.bus = RIG_BACKPACK, .readable = true);

	for (size_t i = 0; i < ARRAY_SIZE(errors); i++) {
		rig_print(rig, "\f\n\n");
		rig_control(rig, "i2c-errno %d", errors[i]);
		rig_control(rig, "i2c-fail-after 7");
		EXPECT_EQ(3, RIG_WRITE(rig, "abc"));
		EXPECT_STREQ("abc|", rig_glass(rig));
	}
	EXPECT_STREQ("ok", rig_attr(rig, "status"));
	EXPECT_STREQ("", rig_kmsg());
}

TEST(a_failing_bus_gives_eio_or_enxio_and_no_errno_of_its_own)
{
	static const int errors[][2] = {
		{ EAGAIN, EIO }, { ERESTARTSYS, EIO }, { EINVAL, EIO }, { ENODEV, EIO },
		{ ETIMEDOUT, EIO }, { EOPNOTSUPP, EIO }, { EREMOTEIO, ENXIO }, { ENXIO, ENXIO },
	};
	struct rig *rig = RIG(.bus = RIG_BACKPACK, .readable = true, .i2c_hz = 100000);
	struct lcd44780_chip_status status = { };

	for (size_t i = 0; i < ARRAY_SIZE(errors); i++) {
		rig_control(rig, "i2c-errno %d", errors[i][0]);
		rig_control(rig, "i2c-silent 1");
		EXPECT_EQ(-errors[i][1], RIG_WRITE(rig, "\rlost"));
		EXPECT_EQ(errors[i][1], rig_errno(fsync(rig->fd)));
		EXPECT_EQ(errors[i][1], rig_errno(ioctl(rig->fd, LCD44780_READ_STATUS, &status)));
		rig_control(rig, "i2c-silent 0");
		rig_print(rig, "\rback");
	}

	/* None of that has made the driver send shorter messages. */
	rig_reset(rig);
	rig_print(rig, "\n0123456789abcdef");
	EXPECT_LT(6000000, rig_counter(rig, "i2c_longest_ns"));
}

/* On eight lines only the address counter shows a reset, and it may have been at 0 anyway. */
TEST(a_reset_on_eight_lines_is_seen_wherever_the_cursor_is)
{
	static const char *const befores[][2] = {
		{ "hello\e[2;3H", "hello   x|" },
		{ "hello\e[H", "hello   x|" },
		{ "hello\e[H\e[LC", "hello   x|" },
		{ "\e[LC", "        x|" },
	};
	struct rig *rig = RIG(.width = 8, .readable = true);
	struct lcd44780_chip_status status = { };

	for (size_t i = 0; i < 2 * ARRAY_SIZE(befores); i++) {
		rig_print(rig, "\e[LI%s", befores[i / 2][0]);
		if (i % 2)
			ASSERT_EQ(0, ioctl(rig->fd, LCD44780_READ_STATUS, &status));
		rig_control(rig, "power-dip");
		rig_sleep_ms(50);
		rig_print(rig, "\e[1;9Hx");
		EXPECT_STREQ(befores[i / 2][1], rig_glass(rig))
			TH_LOG("case %zu", i);
	}
}

TEST_HARNESS_MAIN
