// SPDX-License-Identifier: GPL-2.0-only
/*
 * The three sample procedures of Sharp's manual, through /dev/lcd0. Numbers are
 * the tables' steps; the probe has done the function set and the entry mode.
 * gpiod-test.c clocks the same tables into the panel with no driver.
 */

#include <kselftest_harness.h>

#include "user.h"

/* The manual's cursor runs on beyond the glass, as on the wide canvas. */
#define AS_IN_THE_MANUAL	(LCD44780_MODE_CURSOR | LCD44780_MODE_WIDE)

TEST(table_13_one_line)
{
	struct rig *rig = RIG(.rows = 1, .width = 8);

	EXPECT_STREQ("/dev/lcd0", rig->node);
	EXPECT_EQ(0, turn_on(rig, AS_IN_THE_MANUAL));			/* 3 */
	EXPECT_LOOK(rig, " +cursor @0,0");
	rig_print(rig, "S");
	EXPECT_LOOK(rig, "S +cursor @0,1");
	rig_print(rig, "HARP LCD UNIT ");
	EXPECT_EQ(0, turn_on(rig, LCD44780_MODE_AUTOSHIFT));		/* 9 */
	EXPECT_LOOK(rig, "SHARP LCD UNIT +cursor @0,15");
	rig_print(rig, "L");
	EXPECT_LOOK(rig, "HARP LCD UNIT L +cursor @0,15");
	rig_print(rig, "M171");
	EXPECT_LOOK(rig, " LCD UNIT LM171 +cursor @0,15");
	EXPECT_EQ(0, shift_cursor(rig, -1));				/* 13 */
	EXPECT_EQ(0, shift_cursor(rig, -1));
	EXPECT_LOOK(rig, " LCD UNIT LM171 +cursor @0,13");
	rig_print(rig, "6");
	EXPECT_LOOK(rig, "LCD UNIT LM161 +cursor @0,13");
	EXPECT_EQ(0, shift_display(rig, 1));				/* 16 */
	EXPECT_LOOK(rig, " LCD UNIT LM161 +cursor @0,14");
	EXPECT_EQ(0, shift_cursor(rig, 1));
	EXPECT_LOOK(rig, " LCD UNIT LM161 +cursor @0,15");
	rig_print(rig, "5");
	EXPECT_LOOK(rig, "LCD UNIT LM1615 +cursor @0,15");
	EXPECT_EQ(0, ask(rig->fd, LCD44780_HOME, NULL));		/* 20 */
	EXPECT_LOOK(rig, "SHARP LCD UNIT L +cursor @0,0");
	EXPECT_EQ(0, memcmp("SHARP LCD UNIT LM1615 ", rig_ddram(rig, 0), 22));
	EXPECT_EQ(0, rig_violations(rig));
}

TEST(table_14_one_row_in_two_halves)
{
	struct rig *rig = RIG(.rows = 1, .split = true);

	EXPECT_EQ(0, turn_on(rig, AS_IN_THE_MANUAL));			/* 4 */
	rig_print(rig, "SHARP");
	EXPECT_LOOK(rig, "SHARP +cursor @0,5");
	EXPECT_EQ(0, set_cursor(rig, 0, 8));				/* 9 */
	EXPECT_EQ(0x40, rig_state(rig, "address"));
	rig_print(rig, "LCD ");
	EXPECT_LOOK(rig, "SHARP   LCD +cursor @0,12");
	EXPECT_EQ(0, turn_on(rig, LCD44780_MODE_AUTOSHIFT));		/* 13 */

	/* Steps 15 to 19 carry the L across the seam by hand. The driver does that. */
	rig_print(rig, "U");
	EXPECT_LOOK(rig, "HARP   LCD U +cursor @0,12");
	EXPECT_EQ('L', rig_ddram(rig, 0)[0x08]);
	EXPECT_EQ(0x45, rig_state(rig, "address"));
	rig_print(rig, "NIT");
	EXPECT_LOOK(rig, "P   LCD UNIT +cursor @0,12");
	EXPECT_EQ(0, ask(rig->fd, LCD44780_HOME, NULL));		/* 23 */
	EXPECT_LOOK(rig, "SHARP   LCD UNIT +cursor @0,0");
	EXPECT_EQ(0, rig_violations(rig));
}

TEST(table_15_two_lines)
{
	struct rig *rig = RIG(.width = 8);

	EXPECT_EQ(0, turn_on(rig, AS_IN_THE_MANUAL));			/* 3 */
	rig_print(rig, "SHARP LCD UNIT ");
	EXPECT_EQ(0, set_cursor(rig, 1, 0));				/* 8 */
	EXPECT_LOOK(rig, "SHARP LCD UNIT| +cursor @1,0");
	rig_print(rig, "LM16255 BY SHA");
	EXPECT_EQ(0, turn_on(rig, LCD44780_MODE_AUTOSHIFT));		/* 12 */
	rig_print(rig, "R");
	EXPECT_LOOK(rig, "HARP LCD UNIT|M16255 BY SHAR +cursor @1,14");
	rig_print(rig, "P");
	EXPECT_EQ(2, rig_state(rig, "shift"));
	EXPECT_EQ(0, ask(rig->fd, LCD44780_HOME, NULL));		/* 15 */
	EXPECT_LOOK(rig, "SHARP LCD UNIT|LM16255 BY SHARP +cursor @0,0");
	EXPECT_EQ(0, rig_violations(rig));
}

TEST_HARNESS_MAIN
