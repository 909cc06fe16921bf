// SPDX-License-Identifier: GPL-2.0-only
/* What each kind of shutdown leaves on the glass. Run one test a boot, with -t. */

#include <errno.h>
#include <fcntl.h>
#include <sys/reboot.h>

#include <kselftest_harness.h>

#include "rig.h"

#define SAYS_OFF	"hit,shutdown-text = \"Off\\n21°C\";"
#define OFF		"Off|21\337C"
#define DARK		"hit,dark-at-power-off;"

/* For the first rig. Devices shut down youngest first, so the delay comes last. */
#define HOLDS_SHUTDOWN	.sim_dt = "sim,shutdown-delay-ms = <600000>;"

/* How long a repair would wait for a single WS0010 to come out of its power-on reset. */
#define WS0010_RESET_NS	500000000

static struct rig *playing(struct rig *rig)
{
	rig_print(rig, "Playing");
	return rig;
}

/* Returns while the shutdown is held up, with the time at which it began. */
static uint64_t shut_down(int how)
{
	uint64_t start = rig_now_ns();

	if (!fork())
		_exit(reboot(how));
	rig_sleep_ms(5000);
	return start;
}

static void expect_shutdown(struct __test_metadata *_metadata, int how)
{
	struct rig *plain = playing(RIG(HOLDS_SHUTDOWN));
	struct rig *muddled = playing(RIG(.display_dt = SAYS_OFF, .readable = true));
	struct rig *garbled = playing(RIG(.display_dt = SAYS_OFF, .bus = RIG_BACKPACK));
	struct rig *dark = playing(RIG(.display_dt = SAYS_OFF DARK, .bus = RIG_BACKPACK));
	struct rig *both = playing(RIG());
	struct rig *plate = playing(RIG(.bus = RIG_MCP23017));
	struct rig *piface = playing(RIG(.display_dt = SAYS_OFF, .bus = RIG_MCP23S17));
	bool reboots = how == RB_AUTOBOOT;

	/* Shifted, switched off, unlit, and with a cursor. */
	rig_print(muddled, "\033[LL\033[Ld\033[L-\033[LC");
	rig_control(garbled, "extra-pulse");
	rig_control(garbled, "instruction 0x18");
	rig_print(dark, "\033[L*");
	ASSERT_EQ(0, rig_set_attr(both, "shutdown_text", "Off\033ESafe to unplug\033[L-\n"));
	ASSERT_EQ(0, rig_set_attr(both, "reboot_text", "Back soon"));
	/* The plate's keys are polled to the end. */
	rig_open_stacked("/dev/input/event0", O_RDONLY);
	shut_down(how);

	EXPECT_STREQ("Playing|", rig_glass(plate));
	EXPECT_EQ(1, rig_state(plate, "backlight"));
	EXPECT_EQ(0, rig_state(plate, "iocon"));
	EXPECT_STREQ(OFF, rig_glass(piface));
	EXPECT_EQ(0, rig_state(piface, "iocon"));

	EXPECT_STREQ("Playing|", rig_glass(plain));
	EXPECT_EQ(1, rig_state(plain, "backlight"));

	EXPECT_STREQ(OFF, rig_glass(muddled));
	EXPECT_EQ(0, rig_state(muddled, "backlight"));
	EXPECT_EQ(0, rig_state(muddled, "cursors"));
	EXPECT_EQ(0, rig_violations(muddled));
	EXPECT_EQ(-ENODEV, RIG_WRITE(muddled, "late"));

	EXPECT_STREQ(OFF, rig_glass(garbled));
	EXPECT_EQ(1, rig_state(garbled, "backlight"));

	EXPECT_STREQ(reboots ? OFF : "|", rig_glass(dark));
	EXPECT_EQ(reboots, rig_state(dark, "backlight"));
	EXPECT_EQ(0, rig_violations(dark));

	EXPECT_STREQ(reboots ? "Back soon|" : "Off|Safe to unplug", rig_glass(both));
	EXPECT_EQ(reboots, rig_state(both, "backlight"));
}

TEST(halt)
{
	expect_shutdown(_metadata, RB_HALT_SYSTEM);
}

TEST(power_off)
{
	expect_shutdown(_metadata, RB_POWER_OFF);
}

TEST(restart)
{
	expect_shutdown(_metadata, RB_AUTOBOOT);
}

#define SLOW_TO_RESET	.display_dt = SAYS_OFF, .chip = "ws0010", .readable = true

/* The guest's time is virtual, so the bound does not depend on the host. */
TEST(dead_panels)
{
	struct rig *last = playing(RIG(HOLDS_SHUTDOWN, .display_dt = SAYS_OFF));
	struct rig *unplugged = playing(RIG(SLOW_TO_RESET));
	struct rig *stuck = playing(RIG(SLOW_TO_RESET));
	struct rig *mute = playing(RIG(SLOW_TO_RESET));
	struct rig *silent = playing(RIG(SLOW_TO_RESET, .bus = RIG_BACKPACK));
	struct rig *jammed = playing(RIG(SLOW_TO_RESET, .bus = RIG_BACKPACK));
	struct rig *glitch = playing(RIG(.display_dt = SAYS_OFF, .bus = RIG_BACKPACK));
	uint64_t start;

	rig_control(jammed, "i2c-errno %d", ETIMEDOUT);
	rig_control(jammed, "i2c-silent 1");
	ASSERT_EQ(-EIO, RIG_WRITE(jammed, "!"));
	/* Were it tried again, this would show it. */
	rig_control(jammed, "i2c-silent 0");
	rig_reset(jammed);

	/* The driver has not yet noticed these. */
	rig_control(unplugged, "absent 0");
	rig_control(stuck, "stuck 1");
	rig_control(mute, "reads-low 0xff");
	rig_control(silent, "i2c-silent 1");
	rig_control(glitch, "i2c-fail-after 9");
	start = shut_down(RB_POWER_OFF);

	EXPECT_STREQ(OFF, rig_glass(last));
	EXPECT_GT(WS0010_RESET_NS, rig_counter(last, "done_ns") - start);
	EXPECT_EQ(0, rig_counter(jammed, "i2c_messages"));
	EXPECT_STREQ(OFF, rig_glass(mute));
	EXPECT_STREQ(OFF, rig_glass(glitch));
}

TEST_HARNESS_MAIN
