// SPDX-License-Identifier: GPL-2.0-only
/* The screen's edits at their limits, on a 20x4 and a 16x2. */

#include "bed.h"

#define EXPECT_CURSOR(screen, row, col) KUNIT_EXPECT_EQ(test, place(screen), (row) * 100 + (col))

static int place(const struct lcd44780_screen *screen)
{
	return screen->cursor.row * 100 + screen->cursor.col;
}

static u32 shown(const struct lcd44780_screen *screen, int row, int col)
{
	return screen->cells[lcd44780_screen_visible(screen, row, col)];
}

static void turn_on(struct lcd44780_screen *screen, u32 modes)
{
	lcd44780_screen_set_modes(screen, modes, modes);
}

static void moves_clamp(struct kunit *test)
{
	struct lcd44780_screen *screen = &BED(.rows = 4, .cols = 20)->screen;

	lcd44780_screen_move(screen, INT_MAX, INT_MAX);
	EXPECT_CURSOR(screen, 3, 19);
	lcd44780_screen_move(screen, INT_MIN, INT_MIN);
	EXPECT_CURSOR(screen, 0, 0);
}

static void steps_go_round(struct kunit *test)
{
	struct lcd44780_screen *screen = &BED(.rows = 4, .cols = 20)->screen;

	lcd44780_screen_step(screen, -1);
	EXPECT_CURSOR(screen, 3, 19);
	lcd44780_screen_step(screen, 22);
	EXPECT_CURSOR(screen, 1, 1);
	/* 2147483647 is 47 more than a multiple of 80. */
	lcd44780_screen_step(screen, INT_MAX);
	EXPECT_CURSOR(screen, 3, 8);
	lcd44780_screen_step(screen, INT_MIN);
	EXPECT_CURSOR(screen, 1, 0);
}

static void a_shift_brings_row_three_into_row_one(struct kunit *test)
{
	struct lcd44780_screen *screen = &BED(.rows = 4, .cols = 20)->screen;

	lcd44780_screen_move(screen, 2, 0);
	lcd44780_screen_put(screen, 'C');
	lcd44780_screen_shift(screen, -1);
	KUNIT_EXPECT_EQ(test, shown(screen, 0, 19), 'C');
	lcd44780_screen_shift(screen, INT_MIN);
	KUNIT_EXPECT_EQ(test, screen->offset, 9);
	lcd44780_screen_shift(screen, INT_MAX);
	KUNIT_EXPECT_EQ(test, screen->offset, 2);
}

static void wrap_waits_for_the_next_character(struct kunit *test)
{
	struct lcd44780_screen *screen = &BED()->screen;

	lcd44780_screen_move(screen, 1, 15);
	lcd44780_screen_put(screen, 'a');
	KUNIT_EXPECT_EQ(test, lcd44780_screen_put(screen, 'b'), LCD44780_NO_CELL);

	turn_on(screen, LCD44780_MODE_WRAP | LCD44780_MODE_SCROLL);
	KUNIT_EXPECT_EQ(test, shown(screen, 1, 15), 'a');
	lcd44780_screen_put(screen, 'c');
	KUNIT_EXPECT_EQ(test, shown(screen, 0, 15), 'a');
	KUNIT_EXPECT_EQ(test, shown(screen, 1, 0), 'c');
	KUNIT_EXPECT_EQ(test, shown(screen, 1, 15), ' ');
}

static void the_cursor_follows_the_canvas_edge(struct kunit *test)
{
	struct lcd44780_screen *screen = &BED()->screen;

	lcd44780_screen_move(screen, 0, 15);
	lcd44780_screen_put(screen, 'a');
	turn_on(screen, LCD44780_MODE_WIDE);
	EXPECT_CURSOR(screen, 0, 16);

	lcd44780_screen_move(screen, 0, 99);
	EXPECT_CURSOR(screen, 0, 39);
	lcd44780_screen_set_modes(screen, LCD44780_MODE_WIDE, 0);
	EXPECT_CURSOR(screen, 0, 15);
	KUNIT_EXPECT_EQ(test, lcd44780_screen_put(screen, 'b'), LCD44780_NO_CELL);
}

static void entry_modes(struct kunit *test)
{
	struct lcd44780_screen *screen = &BED()->screen;

	turn_on(screen, LCD44780_MODE_LEFTWARD | LCD44780_MODE_AUTOSHIFT);
	lcd44780_screen_move(screen, 0, 8);
	lcd44780_screen_put(screen, 'a');
	lcd44780_screen_put(screen, 'b');
	EXPECT_CURSOR(screen, 0, 6);
	KUNIT_EXPECT_EQ(test, shown(screen, 0, 9), 'b');
	KUNIT_EXPECT_EQ(test, shown(screen, 0, 10), 'a');
}

static void a_mode_that_the_chip_lacks_stays_off(struct kunit *test)
{
	struct lcd44780_screen *screen = &BED(.rows = 4, .cols = 20, .model = SIM_KS0073)->screen;

	turn_on(screen, LCD44780_MODE_ONE_LINE | LCD44780_MODE_TALL_FONT | LCD44780_MODE_BLINK);
	KUNIT_EXPECT_EQ(test, screen->modes,
			LCD44780_MODE_DISPLAY | LCD44780_MODE_BACKLIGHT | LCD44780_MODE_BLINK);
}

static void glyphs_keep_five_dots(struct kunit *test)
{
	struct lcd44780_screen *screen = &BED()->screen;

	lcd44780_screen_define_glyph(screen, 7, "\xff\x15", 2);
	KUNIT_EXPECT_MEMEQ(test, screen->glyphs[7], "\x1f\x15\0\0\0\0\0", 8);
	KUNIT_EXPECT_EQ(test, screen->user_glyphs, 0x80);
	lcd44780_screen_release_glyph(screen, 7);
	KUNIT_EXPECT_EQ(test, screen->glyphs[7][0] | screen->user_glyphs, 0);
}

static struct kunit_case screen_cases[] = {
	KUNIT_CASE(moves_clamp),
	KUNIT_CASE(steps_go_round),
	KUNIT_CASE(a_shift_brings_row_three_into_row_one),
	KUNIT_CASE(wrap_waits_for_the_next_character),
	KUNIT_CASE(the_cursor_follows_the_canvas_edge),
	KUNIT_CASE(entry_modes),
	KUNIT_CASE(a_mode_that_the_chip_lacks_stays_off),
	KUNIT_CASE(glyphs_keep_five_dots),
	{ }
};

static struct kunit_suite screen_suite = {
	.name = "lcd44780-text-screen",
	.test_cases = screen_cases,
};

kunit_test_suite(screen_suite);
