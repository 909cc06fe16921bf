// SPDX-License-Identifier: GPL-2.0-only
/* Suspend, the supply, and what the panel is left with at unload and at shutdown. */

#include <errno.h>
#include <fcntl.h>
#include <sys/reboot.h>
#include <sys/syscall.h>

#include <kselftest_harness.h>

#include "scene.h"

#define LOSES_POWER	.sim_dt = "sim,loses-power-in-suspend;"

/* A worker redraws the panel once the system is awake. */
#define REDRAW_MS	500

/* The simulator's lines. */
#define DATA_LINES	0x00f0
#define RS_LINE		0x0100
#define RW_LINE		0x0200
#define E_LINE		0x0400
#define BACKLIGHT_LINE	0x1000
#define SUPPLY_LINE	0x2000
#define EVERY_LINE	(DATA_LINES | RS_LINE | RW_LINE | E_LINE | BACKLIGHT_LINE | SUPPLY_LINE)

/* The kernel's own test mode: tasks freeze and every device suspends, then all resume. */
static int suspend_and_resume(void)
{
	return rig_write_file("/sys/module/suspend/parameters/pm_test_delay", "0") ?:
	       rig_write_file("/sys/power/pm_test", "devices") ?:
	       rig_write_file("/sys/power/state", "freeze");
}

/* The first keeps its power. */
TEST(resume_brings_everything_back)
{
	static const struct rig_config wirings[] = {
		{ SCENE_PANEL, .bus = RIG_BACKPACK },
		{ SCENE_PANEL, LOSES_POWER, .readable = true, .width = 8 },
		{ SCENE_PANEL, LOSES_POWER, .bus = RIG_BACKPACK, .readable = true },
		{ SCENE_PANEL, .switched_supply = true },
	};

	for (size_t i = 0; i < ARRAY_SIZE(wirings); i++) {
		struct rig *rig = rig_up(&wirings[i]);
		enum scene scene = i % SCENES;

		ASSERT_EQ(0, scene_draw(rig, scene));
		rig_reset(rig);
		ASSERT_EQ(0, suspend_and_resume());

		rig_sleep_ms(REDRAW_MS);
		EXPECT_STREQ("", scene_flaw(rig, scene))
			TH_LOG("wiring %zu", i);
		EXPECT_EQ(i > 0, rig_counter(rig, "resets"));
		EXPECT_EQ(0, rig_state(rig, "suspend_levels") & EVERY_LINE);
		EXPECT_EQ(0, rig_violations(rig));
		EXPECT_EQ(0, rig_attr_number(rig, "repairs"));
		rig_down(rig);
	}
}

TEST(a_missing_panel_does_not_keep_the_machine_awake)
{
	struct rig *rig = RIG(SCENE_PANEL, .bus = RIG_BACKPACK, SCENE_PERIODIC);

	ASSERT_EQ(0, scene_draw(rig, SCENE_PLAIN));
	rig_control(rig, "i2c-silent 1");
	rig_control(rig, "power-dip");
	ASSERT_EQ(0, suspend_and_resume());
	rig_sleep_ms(REDRAW_MS);
	EXPECT_STREQ("absent", rig_attr(rig, "status"));

	rig_control(rig, "i2c-silent 0");
	scene_await_refresh(rig);
	EXPECT_STREQ("", scene_flaw(rig, SCENE_PLAIN));
}

/* It needs half a second from power to its first instruction. */
TEST(resume_does_not_wait_for_a_ws0010)
{
	for (int absent = 0; absent <= 1; absent++) {
		struct rig *rig = RIG(.chip = "ws0010", .readable = true, .switched_supply = true);

		rig_print(rig, "awake");
		rig_control(rig, absent ? "absent 0" : "present");
		rig_reset(rig);
		ASSERT_EQ(0, suspend_and_resume());
		EXPECT_EQ(0, rig_counter(rig, "e_cycles"));

		rig_sleep_ms(2000);
		EXPECT_STREQ(absent ? "|" : "awake|", rig_glass(rig));
		EXPECT_STREQ(absent ? "absent" : "ok", rig_attr(rig, "status"));
		rig_down(rig);
	}
}

TEST(a_deferred_probe_leaves_the_backlight_alone)
{
	struct rig *rig = RIG_NEW(.root_dt = "late: late { compatible = \"none\"; };",
				  .display_dt = "backlight = <&late>;");

	rig_add_sim(rig);
	ASSERT_FALSE(rig_add_display(rig));
	EXPECT_EQ(0, rig_counter(rig, "backlight_changes"));
}

TEST(a_write_that_is_under_way_survives_suspend)
{
	struct rig *rig = RIG(SCENE_PANEL, LOSES_POWER, .bus = RIG_BACKPACK, .i2c_hz = 10000);

	fcntl(rig->fd, F_SETFL, O_NONBLOCK);
	ASSERT_EQ(0, scene_draw(rig, SCENE_PLAIN));
	rig_sleep_ms(10);
	ASSERT_EQ(0, scene_draw(rig, SCENE_ORNATE));
	ASSERT_STRNE("", scene_flaw(rig, SCENE_ORNATE));
	ASSERT_EQ(0, suspend_and_resume());
	ASSERT_EQ(0, fsync(rig->fd));
	EXPECT_STREQ("", scene_flaw(rig, SCENE_ORNATE));
}

TEST(a_blinking_backlight_goes_on_after_resume)
{
	struct rig *rig = RIG(.switched_supply = true);
	const char *trigger = rig_format("/sys/class/leds/%s::backlight/trigger", rig->name);

	rig_print(rig, "alarm");
	ASSERT_EQ(0, rig_write_file(trigger, "timer"));
	ASSERT_EQ(0, suspend_and_resume());
	EXPECT_EQ(0, rig_state(rig, "suspend_levels") & EVERY_LINE);

	rig_reset(rig);
	rig_sleep_ms(2000);
	EXPECT_LE(3, rig_counter(rig, "backlight_changes"));
	EXPECT_STREQ("alarm|", rig_glass(rig));
}

TEST(the_supply_is_on_while_the_driver_is_bound)
{
	struct rig *rig = RIG_NEW(.switched_supply = true);

	rig_add_sim(rig);
	EXPECT_EQ(0, rig_state(rig, "powered"));
	ASSERT_TRUE(rig_add_display(rig));

	for (int binds = 1; binds <= 2; binds++) {
		rig_print(rig, "powered");
		EXPECT_STREQ("powered|", rig_glass(rig));
		EXPECT_EQ(binds, rig_counter(rig, "resets"));
		rig_unbind(rig);
		EXPECT_EQ(0, rig_state(rig, "powered"));
		EXPECT_EQ(0, rig_state(rig, "levels") & EVERY_LINE);
		ASSERT_EQ(0, rig_bind(rig));
	}
	EXPECT_EQ(1, rig_state(rig, "backlight"));
	EXPECT_EQ(0, rig_counter(rig, "early_backlights"));
	EXPECT_EQ(0, rig_violations(rig));
}

/* The last words are still on their way, and a flash has the backlight on. */
static void leave_in_a_hurry(struct rig *rig)
{
	fcntl(rig->fd, F_SETFL, O_NONBLOCK);
	rig_print(rig, "\033[L*");
	scene_draw(rig, SCENE_ORNATE);
}

static void expect_at_rest(struct __test_metadata *_metadata, struct rig *rig, enum scene scene)
{
	EXPECT_STREQ("", scene_flaw(rig, scene));
	EXPECT_EQ(0, rig_state(rig, "levels") & (E_LINE | RW_LINE));
	EXPECT_EQ(0, rig_violations(rig));
	EXPECT_EQ(-ENODEV, RIG_WRITE(rig, "late"));

	rig_reset(rig);
	rig_sleep_ms(SCENE_PERIOD_MS * 5 / 2);
	EXPECT_EQ(0, rig_counter(rig, "e_cycles"));
	EXPECT_EQ(0, rig_counter(rig, "backlight_changes"));
}

static int rmmod(const char *name)
{
	return rig_errno(syscall(SYS_delete_module, name, O_NONBLOCK));
}

TEST(unloading_leaves_the_last_frame)
{
	static const char * const unused[] = {
		"rgb", "74hc595", "mcp23s17", "mcp230xx", "mcp", "spi", "i2c",
	};
	struct rig *gpio = RIG(SCENE_PANEL, .readable = true, SCENE_PERIODIC);
	struct rig *backpack = RIG(SCENE_PANEL, .readable = true, .bus = RIG_BACKPACK);

	for (size_t i = 0; i < ARRAY_SIZE(unused); i++)
		ASSERT_EQ(0, rmmod(rig_format("lcd44780_%s", unused[i])));

	ASSERT_EQ(0, scene_draw(gpio, SCENE_PLAIN));
	leave_in_a_hurry(backpack);
	ASSERT_EQ(0, rmmod("lcd44780_pcf8574"));
	ASSERT_EQ(0, rmmod("lcd44780_gpio"));
	expect_at_rest(_metadata, gpio, SCENE_PLAIN);
	expect_at_rest(_metadata, backpack, SCENE_ORNATE);

	EXPECT_EQ(EWOULDBLOCK, rmmod("lcd44780"));
	close(gpio->fd);
	close(backpack->fd);
	EXPECT_EQ(0, rmmod("lcd44780"));

	rig_insmod("lcd44780", NULL);
	rig_insmod("lcd44780-gpio", NULL);
	rig_insmod("lcd44780-pcf8574", NULL);
	EXPECT_STREQ("|||", rig_glass(gpio));
	EXPECT_STREQ("|||", rig_glass(backpack));
}

/* This has to be the last test. Devices shut down youngest first, so the delay comes last. */
TEST(shutdown_leaves_the_last_frame)
{
	struct rig *gpio = RIG(SCENE_PANEL, .switched_supply = true, SCENE_PERIODIC,
			       .sim_dt = "sim,shutdown-delay-ms = <600000>;");
	struct rig *backpack = RIG(SCENE_PANEL, .readable = true, .bus = RIG_BACKPACK);

	ASSERT_EQ(0, scene_draw(gpio, SCENE_PLAIN));
	if (!fork()) {
		leave_in_a_hurry(backpack);
		_exit(reboot(RB_HALT_SYSTEM));
	}
	rig_sleep_ms(1000);
	expect_at_rest(_metadata, gpio, SCENE_PLAIN);
	expect_at_rest(_metadata, backpack, SCENE_ORNATE);
}

TEST_HARNESS_MAIN
