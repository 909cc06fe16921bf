// SPDX-License-Identifier: GPL-2.0-only
/* The backlight's timers: light for a given time, and darkness when idle. */

#include <kselftest_harness.h>

#include "user.h"

#define IDLE		"hit,backlight-idle-ms = <2000>;"
#define EXPECT_LIT(rig, lit) EXPECT_EQ(lit, rig_state(rig, "backlight"))

static bool lit_after(struct rig *rig, int ms)
{
	rig_sleep_ms(ms);
	return rig_state(rig, "backlight");
}

TEST(light_for_goes_out_that_long_after_the_latest_call)
{
	struct rig *rig = RIG();

	rig_print(rig, "\e[L-");
	EXPECT_EQ(0, set_number(rig, LCD44780_LIGHT_FOR, 2000));
	EXPECT_TRUE(lit_after(rig, 1500));
	EXPECT_EQ(0, set_number(rig, LCD44780_LIGHT_FOR, 2000));
	EXPECT_TRUE(lit_after(rig, 1900));
	EXPECT_FALSE(lit_after(rig, 400));
	rig_print(rig, "text");
	EXPECT_LOOK(rig, "text| +unlit");

	rig_print(rig, "\e[L+");
	EXPECT_EQ(0, set_number(rig, LCD44780_LIGHT_FOR, 100));
	EXPECT_FALSE(lit_after(rig, 200));
}

TEST(the_switch_ends_light_for)
{
	struct rig *rig = RIG();

	EXPECT_EQ(0, set_number(rig, LCD44780_LIGHT_FOR, 1000));
	rig_print(rig, "\e[L+");
	EXPECT_TRUE(lit_after(rig, 2000));

	EXPECT_EQ(0, set_number(rig, LCD44780_LIGHT_FOR, 1000));
	rig_print(rig, "\e[L-");
	EXPECT_LIT(rig, false);
}

TEST(a_light_that_was_to_go_out_does_so_at_unbind)
{
	struct rig *rig = RIG();

	EXPECT_EQ(0, set_number(rig, LCD44780_LIGHT_FOR, 60000));
	rig_unbind(rig);
	EXPECT_LIT(rig, false);
}

TEST(only_a_change_of_text_wakes_an_idle_light)
{
	struct rig *rig = RIG(.display_dt = IDLE, .refresh_ms = 500);

	EXPECT_TRUE(lit_after(rig, 1000));
	EXPECT_FALSE(lit_after(rig, 1500));

	rig_print(rig, "\fsame");
	EXPECT_LIT(rig, true);
	for (int n = 0; n < 5; n++) {
		rig_sleep_ms(500);
		rig_print(rig, "\fsame");
	}
	EXPECT_LOOK(rig, "same| +unlit");

	for (int n = 0; n < 5; n++) {
		rig_print(rig, "\f%d", n);
		EXPECT_TRUE(lit_after(rig, 1900));
	}
	EXPECT_FALSE(lit_after(rig, 400));
	EXPECT_EQ(0, shift_display(rig, 1));
	EXPECT_LIT(rig, true);
}

TEST(a_light_that_was_switched_off_stays_off)
{
	struct rig *rig = RIG(.display_dt = IDLE);

	rig_print(rig, "\e[L-one");
	EXPECT_FALSE(lit_after(rig, 3000));
	rig_print(rig, "two");
	EXPECT_LIT(rig, false);

	rig_print(rig, "\e[L+");
	EXPECT_FALSE(lit_after(rig, 3000));
	rig_print(rig, "\e[L+");
	EXPECT_LIT(rig, true);
}

TEST(light_for_and_a_flash_outlast_the_idle_time)
{
	struct rig *rig = RIG(.display_dt = IDLE);

	rig_print(rig, "\e[L*");
	EXPECT_TRUE(lit_after(rig, 3500));
	EXPECT_FALSE(lit_after(rig, 1000));
	EXPECT_EQ(0, set_number(rig, LCD44780_LIGHT_FOR, 5000));
	EXPECT_TRUE(lit_after(rig, 4500));
	EXPECT_FALSE(lit_after(rig, 1200));
}

TEST(a_key_wakes_it_with_no_program_reading_the_keys)
{
	struct rig *rig = RIG(.bus = RIG_MCP23S17, .display_dt = IDLE);

	EXPECT_FALSE(lit_after(rig, 3000));
	for (int n = 0; n < 3; n++) {
		rig_control(rig, "key 0 1");
		EXPECT_TRUE(lit_after(rig, 120));
		rig_control(rig, "key 0 0");
		EXPECT_TRUE(lit_after(rig, 1500));
	}
	EXPECT_FALSE(lit_after(rig, 1000));

	EXPECT_EQ(0, set_number(rig, LCD44780_SET_LIGHT_IDLE, 0));
	EXPECT_TRUE(lit_after(rig, 200));
	rig_reset(rig);
	EXPECT_TRUE(lit_after(rig, 5000));
	EXPECT_EQ(0, rig_counter(rig, "spi_messages"));
}

TEST(sysfs_and_the_ioctls_share_the_idle_time)
{
	struct rig *rig = RIG();

	EXPECT_STREQ("0", rig_attr(rig, "backlight_idle_ms"));
	EXPECT_EQ(0, rig_set_attr(rig, "backlight_idle_ms", "300"));
	EXPECT_EQ(300, get_number(rig, LCD44780_GET_LIGHT_IDLE));
	EXPECT_FALSE(lit_after(rig, 400));
	EXPECT_EQ(0, set_number(rig, LCD44780_SET_LIGHT_IDLE, 86400000));
	EXPECT_LIT(rig, true);

	EXPECT_EQ(-EINVAL, rig_set_attr(rig, "backlight_idle_ms", "86400001"));
	EXPECT_EQ(-EINVAL, rig_set_attr(rig, "backlight_idle_ms", "soon"));
	EXPECT_EQ(-EINVAL, set_number(rig, LCD44780_SET_LIGHT_IDLE, 86400001));
	EXPECT_EQ(-EINVAL, set_number(rig, LCD44780_LIGHT_FOR, 86400001));
	EXPECT_STREQ("86400000", rig_attr(rig, "backlight_idle_ms"));
}

TEST_HARNESS_MAIN
