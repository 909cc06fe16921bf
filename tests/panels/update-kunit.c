// SPDX-License-Identifier: GPL-2.0-only
/* The instructions that an update chooses, as the model executes them. */

#include "bed.h"

#define EXPECT_TRAFFIC(bed, text, traffic) KUNIT_EXPECT_STREQ(test, bed_traffic(bed, text), traffic)

static void only_the_difference_is_sent(struct kunit *test)
{
	struct bed *bed = BED();

	EXPECT_TRAFFIC(bed, "\fT=21", "I80 D54 D3d D32 D31");
	EXPECT_TRAFFIC(bed, "\fT=21", "");
	EXPECT_TRAFFIC(bed, "\fT=22", "I83 D32");
	EXPECT_TRAFFIC(bed, "\fT=9", "I82 D39 D20");
	EXPECT_TRAFFIC(bed, " x", "D78");
}

static void a_gap_is_bridged_where_that_is_cheaper(struct kunit *test)
{
	EXPECT_TRAFFIC(BED(), " a b  c", "I81 D61 I83 D62 I86 D63");
	EXPECT_TRAFFIC(BED(.i2c_hz = 100000), " a b  c", "I81 D61 D20 D62 I86 D63");
}

static void rows_go_in_ddram_order(struct kunit *test)
{
	EXPECT_TRAFFIC(BED(.rows = 4, .cols = 20), "\e[20Ga\nb\nc\e[20Gd",
		       "I93 D61 D63 Ia7 D64 Ic0 D62");
}

static void unchanged_glyph_rows_are_skipped(struct kunit *test)
{
	struct bed *bed = BED();

	bed_write(bed, "\e[LG10102030405060708;");
	EXPECT_TRAFFIC(bed, "\e[LG1010203041f060708;", "I4c D1f");
}

static void the_cursor_hides_from_cgram(struct kunit *test)
{
	struct bed *bed = BED();

	bed_write(bed, "\e[LG000;ab\e[LC");
	EXPECT_TRAFFIC(bed, "\e[LG011;", "I0c I40 D11 I82 I0e");
}

static void a_shift_goes_the_short_way(struct kunit *test)
{
	struct bed *bed = BED();

	bed_write(bed, "text");
	for (int count = 1; count < 40; count++) {
		sim_panel_reset_counters(&bed->sim, bed_now);
		lcd44780_screen_shift(&bed->screen, count);
		bed_write(bed, "");
		KUNIT_ASSERT_EQ(test, bed->sim.count.instructions, min(count, 40 - count));
		KUNIT_ASSERT_EQ(test, bed->sim.count.data_writes, 0);
	}
}

static void two_controllers_take_turns(struct kunit *test)
{
	struct bed *bed = BED(.rows = 4, .cols = 40);

	EXPECT_TRAFFIC(bed, "ab\n\ncd", "I80 i80 D61 d63 D62 d64");
	EXPECT_TRAFFIC(bed, "\e[LC", "i0e");
	EXPECT_TRAFFIC(bed, "\e[H", "i0c I80 I0e");
}

static void a_frame_goes_dark_first_and_lights_up_last(struct kunit *test)
{
	struct bed *bed = BED();

	EXPECT_TRAFFIC(bed, "a\e[Ld", "I08 I80 D61");
	EXPECT_TRAFFIC(bed, "\e[LDb", "D62 I0c");
}

static struct kunit_case update_cases[] = {
	KUNIT_CASE(only_the_difference_is_sent),
	KUNIT_CASE(a_gap_is_bridged_where_that_is_cheaper),
	KUNIT_CASE(rows_go_in_ddram_order),
	KUNIT_CASE(unchanged_glyph_rows_are_skipped),
	KUNIT_CASE(the_cursor_hides_from_cgram),
	KUNIT_CASE(a_shift_goes_the_short_way),
	KUNIT_CASE(two_controllers_take_turns),
	KUNIT_CASE(a_frame_goes_dark_first_and_lights_up_last),
	{ }
};

static struct kunit_suite update_suite = {
	.name = "lcd44780-panels-update",
	.test_cases = update_cases,
};

kunit_test_suite(update_suite);
