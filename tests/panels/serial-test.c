// SPDX-License-Identifier: GPL-2.0-only
/* What only a chip with SPI or I2C built in does. family-test.c has what all chips do. */

#include <errno.h>
#include <linux/lcd44780.h>
#include <sys/ioctl.h>

#include <kselftest_harness.h>

#include "card.h"

TEST(a_sitronix_chip_starts_as_its_module_asks)
{
	static const struct {
		struct rig_config config;
		const char *bytes;
	} modules[] = {
		/* Display-O-Tron */
		{ { .bus = RIG_SPI, .chip = "st7036", .rows = 3, .supply_mv = 3300,
		    .display_dt = "sitronix,contrast = <40>; sitronix,follower-gain = <3>;" },
		  "I39 I15 I56 I6b I78 I38" },
		/* AQM0802 */
		{ { .bus = RIG_CONTROL_BYTE, .chip = "st7032", .cols = 8, .supply_mv = 3300 },
		  "I39 I14 I56 I6c I70 I38" },
		{ { .bus = RIG_CONTROL_BYTE, .chip = "st7032",
		    .display_dt = "sitronix,bias = <5>; sitronix,booster = <0>;" },
		  "I39 I14 I50 I6c I7a I38" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(modules); i++) {
		struct rig *rig = rig_up(&modules[i].config);

		EXPECT_NE(NULL, strstr(rig_log(rig), modules[i].bytes));
		expect_card_shows(_metadata, rig, 0);
		STOP_IF_FAILED("%s", modules[i].bytes);
		rig_down(rig);
	}
}

TEST(the_reset_line_is_pulsed_at_probe_and_not_in_a_refresh)
{
	struct rig *rig = RIG_NEW(.bus = RIG_SPI, .chip = "st7036", .reset = true,
				  .refresh_ms = 1000);

	rig_add_sim(rig);
	ASSERT_TRUE(rig_add_display(rig));
	rig_unbind(rig);
	rig_reset(rig);
	ASSERT_EQ(0, rig_bind(rig));
	expect_card_shows(_metadata, rig, 0);
	EXPECT_EQ(1, rig_counter(rig, "resets"));

	rig_sleep_ms(3000);
	EXPECT_LT(1, rig_attr_number(rig, "refreshes"));
	EXPECT_EQ(1, rig_counter(rig, "resets"));
}

TEST(the_us2066_has_three_roms_and_a_brightness)
{
	static const struct {
		const char *name, *text, *codes;
	} roms[] = {
		{ "us2066-a", "@$", "a0 a2" },
		{ "us2066-b", "АБ", "80 81" },
		{ "us2066-c", "ｱ≥", "b1 f9" },
	};
	struct rig *rig = RIG(.bus = RIG_CONTROL_BYTE, .chip = "us2066",
			      .display_dt = "wisechip,brightness = <200>;");

	EXPECT_EQ(200, rig_state(rig, "contrast"));
	EXPECT_EQ(0, rig_set_attr(rig, "contrast", "255"));
	EXPECT_EQ(255, rig_state(rig, "contrast"));
	EXPECT_EQ(-EINVAL, rig_set_attr(rig, "contrast", "256"));

	for (size_t bank = 0; bank < ARRAY_SIZE(roms); bank++) {
		EXPECT_EQ(0, rig_set_attr(rig, "rom", roms[bank].name));
		rig_print(rig, "\f%s", roms[bank].text);
		EXPECT_EQ(bank, rig_state(rig, "font_bank"));
		EXPECT_LE(0x80, (uint8_t)rig_row(rig, 0)[1]);
		EXPECT_STREQ(roms[bank].codes, rig_hex(rig, 0, 2));
	}
	EXPECT_EQ(0, rig_violations(rig));
}

TEST(a_us2066_drives_its_gpio_pin_only_if_told_to)
{
	struct rig *rig = RIG(.bus = RIG_CONTROL_BYTE, .chip = "us2066",
			      .sim_dt = "sim,gpio-supply;");

	EXPECT_EQ(0, rig_state(rig, "lit"));
	rig_remove_display(rig);
	rig->config.display_dt = "wisechip,gpio-high;";
	ASSERT_TRUE(rig_add_display(rig));
	expect_card_shows(_metadata, rig, 0);
}

TEST(leave_to_read_is_not_taken)
{
	static const struct rig_config configs[] = {
		{ .bus = RIG_CONTROL_BYTE, .chip = "aip31068" },
		{ .bus = RIG_MCP23017 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(configs); i++) {
		struct rig_config config = configs[i];
		struct lcd44780_ram ram = { .length = 1 };
		struct rig *rig;

		config.readable = true;
		rig = rig_up(&config);
		EXPECT_EQ(1, rig_count_lines(rig_kmsg(), "hit,bus-readable is ignored"));
		EXPECT_EQ(EOPNOTSUPP, rig_errno(ioctl(rig->fd, LCD44780_READ_RAM, &ram)));
		expect_card_shows(_metadata, rig, 0);
		EXPECT_EQ(0, rig_counter(rig, "rw_highs"));
		rig_down(rig);
	}
}

FIXTURE(serial) {};
FIXTURE_SETUP(serial) {}
FIXTURE_TEARDOWN(serial) {}

FIXTURE_VARIANT(serial) {
	struct rig_config config;
};

#define I2C(...)	{ { .i2c_hz = 100000, __VA_ARGS__ } }

FIXTURE_VARIANT_ADD(serial, spi) { { .bus = RIG_SPI, .chip = "st7036" } };
FIXTURE_VARIANT_ADD(serial, aip31068) I2C(.bus = RIG_CONTROL_BYTE, .chip = "aip31068");
FIXTURE_VARIANT_ADD(serial, us2066) I2C(.bus = RIG_CONTROL_BYTE, .chip = "us2066");
FIXTURE_VARIANT_ADD(serial, mcp23008) I2C(.bus = RIG_MCP23008);
FIXTURE_VARIANT_ADD(serial, mcp23017) I2C(.bus = RIG_MCP23017);
FIXTURE_VARIANT_ADD(serial, mcp23s17) { { .bus = RIG_MCP23S17 } };
FIXTURE_VARIANT_ADD(serial, hc595) { { .bus = RIG_74HC595 } };

TEST_F(serial, only_differences_are_sent_and_a_refresh_is_not_seen)
{
	struct rig *rig = rig_up(&variant->config);

	rig_print(rig, "\fTemp 21\nHum 40");
	rig_reset(rig);
	rig_print(rig, "\fTemp 22\nHum 40");
	EXPECT_STREQ("I86 D32", rig_log(rig));

	rig_set_attr(rig, "refresh_interval_ms", "1000");
	rig_print(rig, "\e[LL");
	rig_reset(rig);
	rig_sleep_ms(3000);
	EXPECT_LT(1, rig_attr_number(rig, "refreshes"));
	EXPECT_EQ(0, rig_counter(rig, "glass_changes"));
	EXPECT_EQ(0, rig_counter(rig, "line_mode_changes"));
	EXPECT_EQ(0, rig_violations(rig));
}

TEST_F(serial, no_rule_is_broken_from_power_on_or_after_an_unbind)
{
	struct rig *rig = rig_up(&variant->config);

	expect_card_shows(_metadata, rig, 0);
	rig_unbind(rig);
	ASSERT_EQ(0, rig_bind(rig));
	expect_card_shows(_metadata, rig, 1);
	if (!variant->config.i2c_hz)
		EXPECT_EQ(0, rig_counter(rig, "spi_bad_buffers"));
}

TEST_F(serial, an_open_node_outlives_its_bus)
{
	struct rig *rig = rig_up(&variant->config);

	ASSERT_EQ(0, rig_set_attr(rig, "refresh_interval_ms", "100"));
	expect_card_shows(_metadata, rig, 0);
	rig_remove_sim(rig);
	EXPECT_EQ(-ENODEV, RIG_WRITE(rig, "late"));
	rig_sleep_ms(300);
}

/*
 * The model's register comes up with pins 1, 5 and 7 low, so the wiring picks the levels of RS
 * and E. They cannot be read, and no first byte suits all four pairs.
 */
TEST(a_74hc595_breaks_a_rule_only_if_it_comes_up_with_rs_high)
{
	static const struct {
		const char *pins;
		int address_setup, hold;
	} starts[] = {
		{ "4S567E-B", 0, 0 },	/* both low */
		{ "-SE4567B", 0, 0 },	/* E high */
		{ "SE4567-B", 1, 0 },	/* RS high */
		{ "S-E4567B", 0, 1 },	/* both high */
	};

	for (size_t i = 0; i < ARRAY_SIZE(starts); i++) {
		struct rig *rig = RIG_NEW(.bus = RIG_74HC595, .pins = starts[i].pins);

		rig_add_sim(rig);
		rig_reset(rig);
		ASSERT_TRUE(rig_add_display(rig));
		EXPECT_EQ(starts[i].address_setup, rig_counter(rig, "address_setup"));
		EXPECT_EQ(starts[i].hold, rig_counter(rig, "hold"));
		EXPECT_EQ(starts[i].address_setup + starts[i].hold, rig_violations(rig));
		rig_reset(rig);
		expect_card_shows(_metadata, rig, 0);
		STOP_IF_FAILED("%s", starts[i].pins);
		rig_down(rig);
	}
}

TEST(an_mcp_is_left_with_the_registers_where_power_on_has_them)
{
	static const enum rig_bus buses[] = { RIG_MCP23008, RIG_MCP23017, RIG_MCP23S17 };

	for (size_t i = 0; i < ARRAY_SIZE(buses); i++) {
		struct rig *rig = RIG(.bus = buses[i]);

		card_write(rig, 0);
		EXPECT_NE(0, rig_state(rig, "iocon"));
		rig_unbind(rig);
		EXPECT_EQ(0, rig_state(rig, "iocon"));
		EXPECT_STREQ(card_glass(rig, 0), rig_glass(rig));
		EXPECT_EQ(1, rig_state(rig, "backlight"));

		ASSERT_EQ(0, rig_bind(rig));
		expect_card_shows(_metadata, rig, 1);
		EXPECT_EQ(1, rig_counter(rig, "backlight_changes"));
		STOP_IF_FAILED("bus %zu", i);
		rig_down(rig);
	}
}

TEST(a_module_that_is_plugged_in_late_gets_its_text)
{
	static const struct rig_config configs[] = {
		{ .bus = RIG_CONTROL_BYTE, .chip = "st7032" },
		{ .bus = RIG_MCP23017 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(configs); i++) {
		struct rig_config config = configs[i];
		struct rig *rig;

		config.sim_dt = "sim,commands = \"i2c-silent 1\";";
		config.refresh_ms = 1000;
		rig = rig_up(&config);
		EXPECT_EQ(-ENXIO, RIG_WRITE(rig, "early"));
		EXPECT_STREQ("absent", rig_attr(rig, "status"));

		rig_control(rig, "i2c-silent 0");
		rig_sleep_ms(1500);
		EXPECT_STREQ("early|", rig_glass(rig));
		EXPECT_STREQ("ok", rig_attr(rig, "status"));
		rig_down(rig);
	}
}

TEST(an_adapter_may_limit_its_messages)
{
	static const char * const limits[] = {
		"sim,max-write-length = <4>;", "sim,secret-write-length = <9>;",
		"sim,smbus = \"i2c-block\";", "sim,max-write-length = <2>;",
	};

	for (size_t i = 0; i < 2 * ARRAY_SIZE(limits); i++) {
		struct rig *rig = RIG(.bus = i % 2 ? RIG_MCP23008 : RIG_CONTROL_BYTE,
				      .chip = i % 2 ? "hd44780" : "st7032",
				      .sim_dt = limits[i / 2]);

		card_write(rig, 0);
		card_write(rig, 1);
		EXPECT_STREQ(card_glass(rig, 1), rig_glass(rig));
		EXPECT_EQ(0, rig_violations(rig));
		STOP_IF_FAILED("%s with an %s", limits[i / 2], rig->config.chip);
		rig_down(rig);
	}
}

TEST(an_adapter_may_merge_writes_as_gmbus_does)
{
	static const struct rig_config configs[] = {
		{ .bus = RIG_MCP23008 },
		{ .bus = RIG_MCP23017 },
		{ .bus = RIG_BACKPACK, .readable = true },
		{ .bus = RIG_CONTROL_BYTE, .chip = "st7032" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(configs); i++) {
		struct rig_config config = configs[i];
		struct rig *rig;

		config.sim_dt = "sim,gmbus;";
		rig = rig_up(&config);
		expect_card_shows(_metadata, rig, 0);
		EXPECT_EQ(0, ioctl(rig->fd, LCD44780_REPAIR));
		EXPECT_STREQ(card_glass(rig, 0), rig_glass(rig));
		EXPECT_EQ(1, rig_state(rig, "backlight"));
		EXPECT_EQ(0, rig_attr_number(rig, "bus_errors"));
		STOP_IF_FAILED("config %zu", i);
		rig_down(rig);
	}
}

TEST_HARNESS_MAIN
