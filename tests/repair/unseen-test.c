// SPDX-License-Identifier: GPL-2.0-only
/* A refresh leaves a healthy panel as it is, and lets writers in. The benchmark has the times. */

#include <linux/lcd44780.h>
#include <sys/ioctl.h>

#include <kselftest_harness.h>

#include "card.h"
#include "scene.h"

#undef TEST_TIMEOUT_DEFAULT
#define TEST_TIMEOUT_DEFAULT 600

FIXTURE(bus) {
	struct rig *rig;
};

FIXTURE_VARIANT(bus) {
	struct rig_config config;
};

FIXTURE_VARIANT_ADD(bus, gpio) { };
FIXTURE_VARIANT_ADD(bus, gpio8_readable) { { .width = 8, .readable = true } };
FIXTURE_VARIANT_ADD(bus, backpack) { { .bus = RIG_BACKPACK, .readable = true } };
FIXTURE_VARIANT_ADD(bus, gpiolib) { { .bus = RIG_EXPANDER_GPIO, .compatible = "hit,hd44780" } };

FIXTURE_SETUP(bus)
{
	struct rig_config config = variant->config;

	config.cols = 20;
	config.refresh_ms = SCENE_PERIOD_MS;
	self->rig = rig_up(&config);
}

FIXTURE_TEARDOWN(bus)
{
}

TEST_F(bus, shifted_text_stays_where_it_is)
{
	struct rig *rig = self->rig;

	rig_print(rig, "\e[?781h%19sshifted\n%19sby 19\e[LC", "", "");
	ASSERT_EQ(0, ioctl(rig->fd, LCD44780_SET_OFFSET, &(__u32){ 19 }));
	rig_reset(rig);
	scene_await_refresh(rig);
	scene_await_refresh(rig);

	EXPECT_STREQ("shifted|by 19", rig_glass(rig));
	EXPECT_EQ(5, rig_state(rig, "cursor_col"));
	EXPECT_EQ(0, rig_counter(rig, "glass_changes") - rig_counter(rig, "cursor_changes"));
	EXPECT_EQ(0, rig_violations(rig));
	EXPECT_EQ(0, rig_attr_number(rig, "repairs"));
}

TEST_F(bus, text_scrolls_between_the_slices)
{
	static const char ring[] = "0123456789abcdefghijklmnopqrstuvwxyzABCD0123456789abcdefghij";
	struct rig *rig = self->rig;

	ASSERT_EQ(0, rig_set_attr(rig, "refresh_interval_ms", "100"));
	rig_print(rig, "\e[?781h%.40s", ring);
	for (int offset = 1; offset < 40 || !rig_attr_number(rig, "refreshes"); offset++) {
		rig_print(rig, "\e[LL");
		rig_reset(rig);
		rig_sleep_ms(20);
		ASSERT_STREQ(strndupa(ring + offset % 40, 20), rig_text(rig, 0));
		ASSERT_EQ(0, rig_counter(rig, "glass_changes"));
		ASSERT_EQ(0, rig_violations(rig));
	}
	EXPECT_EQ(0, rig_attr_number(rig, "repairs"));
}

TEST(the_chip_shifts_only_while_refreshes_are_off)
{
	struct rig *rig = RIG(.readable = true);
	struct lcd44780_ram ram = { .length = 4 };
	struct lcd44780_chip_status status = { };

	rig_print(rig, "text\e[LR\e[LR");
	for (int on = 0; on <= 2; on++) {
		ASSERT_EQ(0, rig_set_attr(rig, "refresh_interval_ms", on % 2 ? "5000" : "0"));
		EXPECT_STREQ("  text|", rig_glass(rig));
		EXPECT_EQ(on % 2 ? 0 : 38, rig_state(rig, "shift"));

		/* A program that reads the chip cannot tell. */
		EXPECT_EQ(0, ioctl(rig->fd, LCD44780_READ_RAM, &ram));
		EXPECT_STREQ("text", (char *)ram.data);
		EXPECT_EQ(0, ioctl(rig->fd, LCD44780_READ_STATUS, &status));
		EXPECT_EQ(4, status.address);
	}
	EXPECT_EQ(0, rig_violations(rig));
}

TEST(only_what_may_be_an_hd44780a_gets_three_homes)
{
	static const struct {
		struct rig_config config;
		int homes;
	} names[] = {
		{ { .compatible = "hit,hd44780" }, 3 },
		{ { .compatible = "hit,hd44780a" }, 3 },
		{ { .compatible = "hit,hd44780u" }, 1 },
		{ { .compatible = "hit,hd44780-pcf8574", .bus = RIG_BACKPACK }, 3 },
		{ { .compatible = "hit,hd44780u-pcf8574", .bus = RIG_BACKPACK }, 1 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		struct rig_config config = names[i].config;
		struct rig *rig;

		config.refresh_ms = SCENE_PERIOD_MS;
		rig = rig_up(&config);
		rig_reset(rig);
		scene_await_refresh(rig);
		EXPECT_EQ(names[i].homes, rig_counter(rig, "homes"))
			TH_LOG("%s", config.compatible);
		rig_down(rig);
	}
}

TEST(a_refresh_unshifts_an_hd44780a_and_gives_back_its_cells)
{
	struct rig *rig = RIG(.chip = "hd44780a", .cols = 40, SCENE_PERIODIC);

	card_write(rig, 0);
	for (int hz = 190000; hz <= 350000; hz += 10000) {
		rig_control(rig, "oscillator %d", hz);
		rig_control(rig, "instruction 0x18");
		scene_await_refresh(rig);
		ASSERT_STREQ(card_glass(rig, 0), rig_glass(rig))
			TH_LOG("at %d Hz", hz);
	}
	EXPECT_EQ(0, rig_violations(rig));
}

TEST_HARNESS_MAIN
