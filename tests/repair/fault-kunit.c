// SPDX-License-Identifier: GPL-2.0-only
/* Each fault at every single bus cycle of a frame, and of a repair. */

#include "bed.h"

#define BEFORE	"\f\e[Lc\e[LG100;\e[LG300;old text"
/* Out of step, the 0 of the first glyph's row and the 5 of the next address make an entry mode. */
#define FRAME	"\fT=21°C \1 P=3 bar\nrelay on  \3 100%\e[LG110;\e[LG31f;\e[LL\e[LC"

static const struct bed_config sweeps[] = {
	{ "4-bit" },
	{ "4-bit, readable", .readable = true },
	{ "8-bit", .eight_bit = true },
	{ "8-bit, readable", .eight_bit = true, .readable = true },
	{ "backpack", .i2c_hz = 400000 },
	{ "backpack, readable", .i2c_hz = 400000, .readable = true },
	{ "40x4", .rows = 4, .cols = 40 },
	{ "HD44780A", .model = SIM_HD44780A },
	{ "KS0073", .model = SIM_KS0073, .rows = 4, .cols = 20 },
	{ "ST7036", .model = SIM_ST7036, .rows = 3 },
	{ "WS0010", .model = SIM_WS0010 },
	{ "WS0010, readable", .model = SIM_WS0010, .readable = true },
	{ "WS0010, 8-bit", .model = SIM_WS0010, .eight_bit = true },
};

/* A repair has many more cycles than a frame, so only each way of getting into step is tried. */
static const struct bed_config repair_sweeps[] = {
	{ "4-bit" },
	{ "4-bit, readable", .readable = true },
	{ "8-bit", .eight_bit = true },
	{ "WS0010", .model = SIM_WS0010 },
};

KUNIT_ARRAY_PARAM_DESC(sweeps, sweeps, name);
KUNIT_ARRAY_PARAM_DESC(repair_sweeps, repair_sweeps, name);

static const char *const fault_names[] = {
	[SIM_EXTRA_PULSE] = "extra pulse at cycle",
	[SIM_LOST_PULSE] = "lost pulse at cycle",
	[SIM_POWER_DIP] = "power dip at cycle",
};

/* Without refreshes the chip shifts the text, and a fault stays until a repair is asked for. */
static void cure_and_judge(struct bed *bed)
{
	int cure = bed->config.refreshing ? BED_REFRESH : LCD44780_REPAIR_ALL;

	bed_now += 5 * NSEC_PER_SEC;
	KUNIT_ASSERT_EQ_MSG(bed->test, bed_show(bed, cure), 0, "%s %d", bed->doing, bed->step);
	bed_assert_shown(bed);
}

/* Returns false once the pass ends before the cycle comes. */
static bool strike(struct bed *bed, enum sim_fault fault, int effort)
{
	sim_panel_reset_counters(&bed->sim, bed_now);
	if (effort == LCD44780_UPDATE)
		bed_write(bed, BEFORE);

	bed_edit(bed, FRAME);
	sim_panel_inject(&bed->sim, bed_now, fault, bed->step);
	KUNIT_ASSERT_EQ_MSG(bed->test, bed_show(bed, effort), 0, "%s %d", bed->doing, bed->step);
	if (bed->sim.fault == SIM_NO_FAULT)
		return true;

	bed->sim.fault = SIM_NO_FAULT;
	return false;
}

static void sweep(struct kunit *test, int effort, bool refreshing)
{
	struct bed_config config = *(const struct bed_config *)test->param_value;
	unsigned int struck = 0, harmed = 0;
	struct bed *bed;

	config.refreshing = refreshing;
	bed = bed_up(test, &config);

	for (enum sim_fault fault = SIM_EXTRA_PULSE; fault <= SIM_POWER_DIP; fault++) {
		bed->doing = fault_names[fault];
		for (bed->step = 1; strike(bed, fault, effort); bed->step++) {
			struck++;
			harmed += !bed_is_shown(bed);
			cure_and_judge(bed);
		}
		KUNIT_EXPECT_GT(test, bed->step, 20);
	}
	kunit_info(test, "%s: %u faults, %u of which outlasted their pass\n", bed->config.name,
		   struck, harmed);

	/* Reading misses only the last cycle, the modes, and an address that matches by chance. */
	if (bed->config.readable)
		KUNIT_EXPECT_LE(test, harmed, 4);
	else
		KUNIT_EXPECT_GT(test, harmed, struck / 3);
}

static void a_fault_in_a_frame_is_gone_after_one_refresh(struct kunit *test)
{
	sweep(test, LCD44780_UPDATE, true);
}

static void a_fault_in_a_frame_is_gone_after_one_repair(struct kunit *test)
{
	sweep(test, LCD44780_UPDATE, false);
}

static void a_fault_in_a_refresh_is_gone_after_the_next(struct kunit *test)
{
	sweep(test, BED_REFRESH, true);
}

static void a_fault_in_a_repair_is_gone_after_the_next(struct kunit *test)
{
	sweep(test, LCD44780_REPAIR_ALL, false);
}

static void a_failed_transfer_is_made_good_in_the_same_call(struct kunit *test)
{
	struct bed *bed = bed_up(test, test->param_value);

	bed->doing = "failure of transfer";
	for (bed->step = 1; ; bed->step++) {
		int err;

		bed_edit(bed, BEFORE);
		KUNIT_ASSERT_EQ(test, bed_show(bed, LCD44780_UPDATE), 0);
		bed_edit(bed, FRAME);
		bed->fail_in = bed->step;
		err = bed_show(bed, LCD44780_UPDATE);
		if (bed->fail_in)
			break;

		KUNIT_ASSERT_EQ_MSG(test, err, 0, "transfer %d", bed->step);
		KUNIT_ASSERT_EQ(test, bed->panel.bus_errors, bed->step);
		bed_assert_shown(bed);
		KUNIT_ASSERT_EQ_MSG(test, bed->sim.count.contention, 0, "transfer %d", bed->step);
	}
	KUNIT_EXPECT_GT(test, bed->step, 40);
}

static struct kunit_case fault_cases[] = {
	KUNIT_CASE_PARAM(a_fault_in_a_frame_is_gone_after_one_refresh, sweeps_gen_params),
	KUNIT_CASE_PARAM(a_fault_in_a_frame_is_gone_after_one_repair, sweeps_gen_params),
	KUNIT_CASE_PARAM(a_fault_in_a_refresh_is_gone_after_the_next, repair_sweeps_gen_params),
	KUNIT_CASE_PARAM(a_fault_in_a_repair_is_gone_after_the_next, repair_sweeps_gen_params),
	KUNIT_CASE_PARAM(a_failed_transfer_is_made_good_in_the_same_call, sweeps_gen_params),
	{ }
};

static struct kunit_suite fault_suite = {
	.name = "lcd44780-repair-faults",
	.test_cases = fault_cases,
};

kunit_test_suite(fault_suite);
