// SPDX-License-Identifier: GPL-2.0-only
/* Setup, hold, pulse and busy times, with nothing but the driver's own delays to meet them. */

#include "bed.h"

static const struct bed_config buses[] = {
	{ "4-bit, 140 kHz", .osc_hz = 140000 },
	{ "4-bit, 350 kHz", .osc_hz = 350000, .clock_hz = 350000 },
	{ "4-bit, 190 kHz", .osc_hz = 190000, .clock_hz = 190000 },
	{ "8-bit, 140 kHz", .eight_bit = true, .osc_hz = 140000 },
	{ "4-bit, readable, 100 kHz", .readable = true, .osc_hz = 100000 },
	{ "4-bit, readable, 350 kHz", .readable = true, .osc_hz = 350000 },
	{ "8-bit, readable, 55 kHz", .eight_bit = true, .readable = true, .osc_hz = 55000 },
	{ "a quick Home", .quick_home = true, .readable = true, .osc_hz = 140000 },
	{ "a quick Home, I2C at 1 MHz", .quick_home = true, .readable = true, .osc_hz = 140000,
	  .i2c_hz = 1000000 },
	{ "posted writes", .posted = true, .osc_hz = 140000 },
	{ "posted writes, readable", .posted = true, .readable = true },
	{ "40x4", .rows = 4, .cols = 40, .osc_hz = 140000 },
	{ "40x4, 8-bit, readable", .rows = 4, .cols = 40, .eight_bit = true, .readable = true },
	{ "I2C at 100 kHz", .i2c_hz = 100000, .osc_hz = 140000 },
	{ "I2C at 400 kHz", .i2c_hz = 400000, .osc_hz = 140000 },
	{ "I2C at 1 MHz", .i2c_hz = 1000000, .osc_hz = 140000 },
	{ "I2C at 1 MHz, readable", .i2c_hz = 1000000, .readable = true, .osc_hz = 100000 },
	{ "I2C at 100 kHz, unstated", .i2c_hz = 100000, .unstated = true, .osc_hz = 140000 },
	{ "I2C at 400 kHz, unstated", .i2c_hz = 400000, .unstated = true, .osc_hz = 140000 },
	{ "I2C at 1 MHz, unstated", .i2c_hz = 1000000, .unstated = true, .osc_hz = 140000 },
	{ "I2C at 1 MHz over USB", .i2c_hz = 1000000, .unstated = true, .latency_us = 2000,
	  .osc_hz = 140000 },
	{ "ST7036", .model = SIM_ST7036, .osc_hz = 350000 },
	{ "ST7036, readable", .model = SIM_ST7036, .readable = true, .osc_hz = 1000000 },
	{ "KS0073", .model = SIM_KS0073, .rows = 4, .cols = 20, .osc_hz = 140000 },
	{ "WS0010", .model = SIM_WS0010 },
	{ "WS0010, readable", .model = SIM_WS0010, .readable = true },
};

KUNIT_ARRAY_PARAM_DESC(buses, buses, name);

static void no_rule_is_broken(struct kunit *test)
{
	struct bed *bed = bed_up(test, test->param_value);
	struct lcd44780_ram ram = { .ram = LCD44780_RAM_DISPLAY, .length = 4 };

	for (int effort = 0; effort <= BED_REFRESH; effort++) {
		bed_write(bed, "\e[LI");
		bed_write(bed, "Text \1 €\nand more\e[LG11f0011;\e[LC\e[LL\e[L-");
		bed_show_and_judge(bed, effort);
	}
	if (bed->config.readable) {
		bed_write(bed, "\e[LR");
		KUNIT_ASSERT_EQ(test, lcd44780_readback_ram(&bed->panel, &ram), 0);
		KUNIT_EXPECT_STREQ(test, (char *)ram.data, "Text");
	}
	bed_assert_no_violation(bed);
	/* The one that was asked for. */
	KUNIT_EXPECT_EQ(test, bed->panel.repairs, 1);
}

static void every_start_is_survived(struct kunit *test)
{
	struct bed *bed = bed_up(test, test->param_value);

	bed_write(bed, "Text");
	bed->doing = "pending nibble";
	for (bed->step = 0; bed->step < 2 * 16; bed->step++) {
		bed_now += NSEC_PER_SEC;
		sim_panel_set_interface(&bed->sim, bed_now, SIM_START_MID_BYTE, bed->step % 16);
		KUNIT_ASSERT_EQ(test, bed_show(bed, bed->step / 16 ? LCD44780_INIT :
								     LCD44780_REPAIR_ALL), 0);
		bed_assert_shown(bed);
	}
}

static void a_chip_that_slows_by_30_percent_ends_up_right(struct kunit *test)
{
	struct bed *bed = BED(.readable = true, .osc_hz = 270000);

	sim_panel_set_oscillator(&bed->sim, 270000 / 10 * 7);
	bed_edit(bed, "0123456789abcdef");
	KUNIT_EXPECT_EQ(test, bed_show(bed, LCD44780_UPDATE), 0);
	bed_assert_shown(bed);

	sim_panel_reset_counters(&bed->sim, bed_now);
	bed_write(bed, "\nnow at its pace");
}

static void a_drift_of_5_percent_needs_no_repair(struct kunit *test)
{
	struct bed *bed = BED(.readable = true, .osc_hz = 270000);

	sim_panel_set_oscillator(&bed->sim, 270000 / 100 * 95);
	bed_write(bed, "0123456789abcdef");
	KUNIT_EXPECT_EQ(test, bed->panel.repairs, 0);
}

/* A Home that is a little too quick is as doubtful as one that takes no time. */
static void no_home_beats_the_fastest_chip(struct kunit *test)
{
	for (u32 khz = 350; khz <= 420; khz += 5) {
		struct bed *bed = BED(.readable = true, .osc_hz = khz * 1000);

		KUNIT_EXPECT_GE_MSG(test, bed->panel.link.period_ns[0], NSEC_PER_SEC / 350000,
				    "%u kHz", khz);
	}
}

static void a_stuck_chip_is_given_up_on(struct kunit *test)
{
	struct bed *bed = BED(.readable = true);
	u64 start = bed_now;

	sim_panel_set_stuck(&bed->sim, true);
	bed_edit(bed, "text");
	KUNIT_EXPECT_EQ(test, bed_show(bed, LCD44780_UPDATE), -ETIMEDOUT);
	KUNIT_EXPECT_LT(test, bed_now - start, 150 * NSEC_PER_MSEC);
}

static struct kunit_case timing_cases[] = {
	KUNIT_CASE_PARAM(no_rule_is_broken, buses_gen_params),
	KUNIT_CASE_PARAM(every_start_is_survived, buses_gen_params),
	KUNIT_CASE(a_chip_that_slows_by_30_percent_ends_up_right),
	KUNIT_CASE(a_drift_of_5_percent_needs_no_repair),
	KUNIT_CASE(no_home_beats_the_fastest_chip),
	KUNIT_CASE(a_stuck_chip_is_given_up_on),
	{ }
};

static struct kunit_suite timing_suite = {
	.name = "lcd44780-panels-timing",
	.test_cases = timing_cases,
};

kunit_test_suite(timing_suite);
