// SPDX-License-Identifier: GPL-2.0-only
/* The backlight: by escape, as an LED, and dimmed through a backlight device. */

#include <kselftest_harness.h>

#include "user.h"

/* The simulated light is only on or off, so level 1 is too dim to see and level 2 is not. */
#define DIMMER									\
	"lamps { compatible = \"gpio-leds\"; lamp: lamp { gpios = <&sim 12 0>; }; };"	\
	"dimmer: dimmer { compatible = \"led-backlight\"; leds = <&lamp>;"	\
	"brightness-levels = <0 0 1 1>; default-brightness-level = <3>; };"

static const char *led_file(struct rig *rig, const char *name)
{
	return rig_format("/sys/class/leds/%s::backlight/%s", rig->name, name);
}

/* The LED core calls the driver from a worker. */
static int set_led(struct rig *rig, const char *name, const char *value)
{
	int err = rig_write_file(led_file(rig, name), value);

	rig_sleep_ms(20);
	return err;
}

TEST(off_at_once_and_for_good)
{
	static const struct rig_config wirings[] = {
		{ .bus = RIG_GPIO },
		{ .bus = RIG_GPIO, .active_low = true },
		{ .bus = RIG_BACKPACK },
		{ .bus = RIG_BACKPACK, .pins = "4567EWSb" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(wirings); i++) {
		struct rig *rig = rig_up(&wirings[i]);

		EXPECT_LOOK(rig, "|");
		rig_reset(rig);
		rig_print(rig, "\e[L-");
		EXPECT_LOOK(rig, "| +unlit");
		rig_print(rig, "\ftext");
		EXPECT_EQ(0, ask(rig->fd, LCD44780_REPAIR, NULL));
		EXPECT_LOOK(rig, "text| +unlit");
		EXPECT_EQ(1, rig_counter(rig, "backlight_changes"));
		rig_print(rig, "\e[L+");
		EXPECT_LOOK(rig, "text|");
		rig_down(rig);
	}
}

TEST(a_flash_lasts_four_seconds_from_the_latest)
{
	struct rig *rig = RIG();

	rig_print(rig, "\e[L-\e[L*");
	rig_sleep_ms(2000);
	rig_print(rig, "\e[L*\e[L-");
	rig_sleep_ms(3900);
	EXPECT_LOOK(rig, "|");
	rig_sleep_ms(500);
	EXPECT_LOOK(rig, "| +unlit");

	rig_print(rig, "\e[L*\e[L+");
	rig_sleep_ms(5000);
	EXPECT_LOOK(rig, "|");
}

TEST(the_led_is_the_same_switch)
{
	struct rig *rig = RIG();

	EXPECT_STREQ("1\n", rig_read_file(led_file(rig, "max_brightness")));
	EXPECT_STREQ("1\n", rig_read_file(led_file(rig, "brightness")));
	EXPECT_EQ(0, set_led(rig, "brightness", "0"));
	EXPECT_LOOK(rig, "| +unlit");
	EXPECT_EQ(LCD44780_MODE_DISPLAY, get_number(rig, LCD44780_GET_MODES));

	rig_print(rig, "\e[L+");
	EXPECT_STREQ("1\n", rig_read_file(led_file(rig, "brightness")));
	EXPECT_EQ(0, turn_off(rig, LCD44780_MODE_BACKLIGHT));
	EXPECT_STREQ("0\n", rig_read_file(led_file(rig, "brightness")));
	EXPECT_EQ(0, set_led(rig, "brightness", "255"));
	EXPECT_LOOK(rig, "|");
}

TEST(an_led_trigger_blinks_it)
{
	struct rig *rig = RIG();

	EXPECT_EQ(0, set_led(rig, "trigger", "timer"));
	rig_sleep_ms(200);
	rig_reset(rig);
	rig_sleep_ms(3000);
	EXPECT_EQ(6, rig_counter(rig, "backlight_changes"));
	EXPECT_EQ(0, rig_counter(rig, "e_cycles"));

	rig_unbind(rig);
	EXPECT_EQ(-ENOENT, set_led(rig, "brightness", "1"));
}

/* Newer kernels have one queue for all LEDs, so whatever holds up this one holds up the rest. */
TEST(a_stuck_bus_does_not_hold_up_the_led_core)
{
	struct rig *rig = RIG(.bus = RIG_BACKPACK, .sim_dt = "sim,latency-us = <300000>;");

	rig_print(rig, "\e[L-");
	EXPECT_EQ(0, set_led(rig, "brightness", "1"));

	/* The light is still on its way, and must not keep the next change waiting. */
	EXPECT_EQ(0, set_led(rig, "brightness", "0"));
	EXPECT_EQ(LCD44780_MODE_DISPLAY, get_number(rig, LCD44780_GET_MODES));
	rig_sleep_ms(2000);
	EXPECT_EQ(0, rig_state(rig, "backlight"));
}

TEST(unbinding_under_a_trigger_keeps_the_light)
{
	struct rig *rig = RIG();

	EXPECT_EQ(0, set_led(rig, "trigger", "timer"));
	EXPECT_EQ(0, set_led(rig, "delay_off", "0"));
	rig_sleep_ms(2000);
	EXPECT_LOOK(rig, "|");
	rig_unbind(rig);
	EXPECT_LOOK(rig, "|");
}

TEST(a_display_with_no_light_has_no_led)
{
	struct rig *rig = RIG(.no_backlight = true);

	EXPECT_EQ(-ENOENT, set_led(rig, "brightness", "1"));
	EXPECT_EQ(0, turn_off(rig, LCD44780_MODE_BACKLIGHT));
	rig_print(rig, "\e[L+\e[L*text");
	EXPECT_STREQ("text|", rig_glass(rig));
}

TEST(dimming)
{
	struct rig *rig = RIG(.no_backlight = true, .root_dt = DIMMER,
			      .display_dt = "backlight = <&dimmer>;");
	__u32 caps = LCD44780_CAP_BACKLIGHT | LCD44780_CAP_BRIGHTNESS;
	const char *level = "/sys/class/backlight/dimmer/brightness";
	struct lcd44780_info info;

	EXPECT_EQ(0, ask(rig->fd, LCD44780_GET_INFO, &info));
	EXPECT_EQ(caps, info.caps & caps);
	EXPECT_EQ(3, info.max_brightness);
	EXPECT_EQ(3, get_number(rig, LCD44780_GET_BRIGHTNESS));
	EXPECT_LOOK(rig, "|");

	EXPECT_EQ(0, set_number(rig, LCD44780_SET_BRIGHTNESS, 1));
	EXPECT_STREQ("1\n", rig_read_file(level));
	EXPECT_LOOK(rig, "| +unlit");
	EXPECT_EQ(0, rig_write_file(level, "2"));
	EXPECT_EQ(2, get_number(rig, LCD44780_GET_BRIGHTNESS));
	EXPECT_LOOK(rig, "|");

	/* The switch and the level do not disturb each other. */
	rig_print(rig, "\e[L-");
	EXPECT_LOOK(rig, "| +unlit");
	EXPECT_EQ(0, set_number(rig, LCD44780_SET_BRIGHTNESS, 3));
	EXPECT_LOOK(rig, "| +unlit");
	EXPECT_EQ(0, set_led(rig, "brightness", "1"));
	EXPECT_LOOK(rig, "|");
	EXPECT_EQ(3, get_number(rig, LCD44780_GET_BRIGHTNESS));
}

TEST(dimming_waits_for_the_panel_as_a_write_does)
{
	struct rig *rig = RIG(.no_backlight = true, .root_dt = DIMMER, .readable = true,
			      .display_dt = "backlight = <&dimmer>;");
	int fd = open_again(rig, O_WRONLY | O_NONBLOCK);

	take_the_cpu();
	rig_reset(rig);
	say(fd, "pending");
	EXPECT_EQ(0, ask(fd, LCD44780_SET_BRIGHTNESS, &(__u32){ 1 }));
	EXPECT_EQ(0, rig_counter(rig, "e_cycles"));
	EXPECT_EQ(0, set_number(rig, LCD44780_SET_BRIGHTNESS, 2));
	EXPECT_LOOK(rig, "pending|");

	rig_control(rig, "absent 0");
	say(fd, "!");
	EXPECT_EQ(-ENXIO, set_number(rig, LCD44780_SET_BRIGHTNESS, 3));
	EXPECT_EQ(3, get_number(rig, LCD44780_GET_BRIGHTNESS));
}

TEST_HARNESS_MAIN
