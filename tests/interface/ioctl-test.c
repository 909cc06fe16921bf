// SPDX-License-Identifier: GPL-2.0-only
/* The requests for size, cursor, modes and shift, with good arguments. */

#include <limits.h>
#include <sys/ioctl.h>

#include <kselftest_harness.h>

#include "user.h"

#define AFTER_PROBE	(LCD44780_MODE_DISPLAY | LCD44780_MODE_BACKLIGHT)

static const char *describe(struct rig *rig)
{
	struct lcd44780_info info, zeros = { };

	memset(&info, 0xff, sizeof(info));
	if (ask(rig->fd, LCD44780_GET_INFO, &info))
		return "refused";
	if (memcmp(info.padding, zeros.padding, sizeof(info.padding)))
		return "dirty padding";
	return rig_format("%s %s '%s' %ux%u canvas %u/%u chips %u bits %u caps %02x max %u %u",
			  info.chip, info.rom, info.label, info.cols, info.rows, info.canvas_cols,
			  info.shift_period, info.controllers, info.bus_width, info.caps,
			  info.max_contrast, info.max_brightness);
}

TEST(info)
{
	static const struct {
		struct rig_config config;
		const char *info;
	} displays[] = {
		{ { }, "hd44780 a00 '' 16x2 canvas 40/40 chips 1 bits 4 caps 32 max 0 0" },
		{ { .rows = 1, .width = 8, .readable = true, .no_backlight = true },
		  "hd44780 a00 '' 16x1 canvas 80/80 chips 1 bits 8 caps 31 max 0 0" },
		{ { .rows = 4, .cols = 20, .display_dt = "label = \"front\";" },
		  "hd44780 a00 'front' 20x4 canvas 20/40 chips 1 bits 4 caps 32 max 0 0" },
		{ { .rows = 4, .cols = 40 },
		  "hd44780 a00 '' 40x4 canvas 40/40 chips 2 bits 4 caps 32 max 0 0" },
		{ { .rows = 3, .chip = "st7036" },
		  "st7036 st7036-0a '' 16x3 canvas 16/16 chips 1 bits 4 caps 0a max 63 0" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(displays); i++) {
		struct rig *rig = rig_up(&displays[i].config);

		EXPECT_STREQ(displays[i].info, describe(rig));
		rig_down(rig);
	}
}

TEST(window_size)
{
	struct winsize size = { 9, 9, 9, 9 };
	struct rig *rig = RIG();

	EXPECT_EQ(0, ask(rig->fd, TIOCGWINSZ, &size));
	EXPECT_EQ(0, memcmp(&size, &(struct winsize){ 2, 16, 0, 0 }, sizeof(size)));
	EXPECT_EQ(0, turn_on(rig, LCD44780_MODE_WIDE));
	EXPECT_EQ(0, ask(rig->fd, TIOCGWINSZ, &size));
	EXPECT_EQ(40, size.ws_col);
	EXPECT_FALSE(isatty(rig->fd));
}

TEST(clear_and_home)
{
	struct rig *rig = RIG();

	rig_print(rig, "\e[?781h\e[LCabc\e[2;40Hz\e[LR");
	EXPECT_LOOK(rig, " abc|z +cursor @1,0");
	EXPECT_EQ(0, ask(rig->fd, LCD44780_HOME, NULL));
	EXPECT_LOOK(rig, "abc| +cursor @0,0");
	EXPECT_EQ('z', rig_ddram(rig, 0)[0x67]);

	rig_print(rig, "x\e[LR");
	EXPECT_EQ(0, ask(rig->fd, LCD44780_CLEAR, NULL));
	EXPECT_LOOK(rig, "| +cursor @0,0");
	EXPECT_EQ(' ', rig_ddram(rig, 0)[0x67]);
}

TEST(the_cursor_is_the_one_that_text_moves)
{
	struct rig *rig = RIG();

	rig_print(rig, "\e[LC\nabc");
	EXPECT_STREQ("1,3", get_cursor(rig));
	EXPECT_EQ(0, set_cursor(rig, 0, 15));
	EXPECT_LOOK(rig, "|abc +cursor @0,15");
	rig_print(rig, "XY");
	EXPECT_STREQ("0,15", get_cursor(rig));
	EXPECT_LOOK(rig, "               X|abc +cursor @0,15");

	EXPECT_EQ(0, turn_on(rig, LCD44780_MODE_WIDE));
	EXPECT_STREQ("0,16", get_cursor(rig));
	EXPECT_EQ(0, set_cursor(rig, 1, 39));
	EXPECT_EQ(0x67, rig_state(rig, "address"));
	EXPECT_EQ(0, turn_off(rig, LCD44780_MODE_WIDE));
	EXPECT_STREQ("1,15", get_cursor(rig));
}

TEST(each_mode_changes_alone)
{
	static const struct {
		__u32 mode;
		const char *look;
	} modes[] = {
		{ LCD44780_MODE_DISPLAY, "| +dark" },
		{ LCD44780_MODE_CURSOR, "b|" FULL_ROW " +cursor @0,1" },
		{ LCD44780_MODE_BLINK, "b|" FULL_ROW " +blink @0,1" },
		{ LCD44780_MODE_BACKLIGHT, "b|" FULL_ROW " +unlit" },
		{ LCD44780_MODE_LEFTWARD, "               b|0" },
		{ LCD44780_MODE_AUTOSHIFT, "|" },
		{ LCD44780_MODE_TALL_FONT, "b|" FULL_ROW },
		{ LCD44780_MODE_ONE_LINE, "b| +lines=1" },
		{ LCD44780_MODE_WRAP, "a|b123456789ABCDEF" },
		{ LCD44780_MODE_SCROLL, FULL_ROW "|b" },
		{ LCD44780_MODE_WIDE, "b|" FULL_ROW },
	};
	struct rig *rig = RIG();

	for (size_t i = 0; i < ARRAY_SIZE(modes); i++) {
		struct lcd44780_modes change = { modes[i].mode, modes[i].mode & ~AFTER_PROBE };

		rig_print(rig, "\f\n");
		EXPECT_EQ(0, ask(rig->fd, LCD44780_SET_MODES, &change));
		EXPECT_EQ(AFTER_PROBE ^ modes[i].mode, get_number(rig, LCD44780_GET_MODES));
		rig_print(rig, FULL_ROW "a\nb");
		EXPECT_LOOK(rig, modes[i].look);
		EXPECT_EQ(modes[i].mode == LCD44780_MODE_WIDE, rig_ddram(rig, 0)[0x50] == 'a');

		change.bits ^= change.mask;
		EXPECT_EQ(0, ask(rig->fd, LCD44780_SET_MODES, &change));
		EXPECT_EQ(AFTER_PROBE, get_number(rig, LCD44780_GET_MODES));
	}
	EXPECT_EQ(0, rig_violations(rig));
}

TEST(entry_modes)
{
	struct rig *rig = RIG();

	EXPECT_EQ(0, turn_on(rig, LCD44780_MODE_LEFTWARD | LCD44780_MODE_CURSOR));
	EXPECT_EQ(0, set_cursor(rig, 0, 4));
	rig_print(rig, "abx\bc");
	EXPECT_LOOK(rig, "  cba| +cursor @0,1");

	/* With the shift on, the cursor stays in its place on the glass. */
	EXPECT_EQ(0, turn_on(rig, LCD44780_MODE_AUTOSHIFT));
	rig_print(rig, "d");
	EXPECT_LOOK(rig, "  dcba| +cursor @0,1");
	EXPECT_EQ(0, turn_off(rig, LCD44780_MODE_LEFTWARD));
	EXPECT_EQ(0, set_cursor(rig, 1, 8));
	rig_print(rig, "xy");
	EXPECT_LOOK(rig, "dcba|       xy +cursor @1,9");
}

TEST(any_offset_takes_at_most_20_instructions)
{
	static const char line[] = "0123456789abcdefghijklmnopqrstuvwxyzABCD0123456789abcdef";
	struct rig *rig = RIG();
	int offset = 0;

	rig_print(rig, "\e[?781h%s", line);
	for (int step = 1; step < 40; step++) {
		offset = (offset + step) % 40;
		rig_reset(rig);
		EXPECT_EQ(0, set_number(rig, LCD44780_SET_OFFSET, offset));
		EXPECT_STREQ(rig_format("%.16s", line + offset), rig_row(rig, 0));
		EXPECT_EQ(2 * (step <= 20 ? step : 40 - step), rig_counter(rig, "e_cycles"));
	}
}

TEST(the_display_shifts_by_a_signed_count)
{
	static const struct {
		int count, offset;
		const char *look;
	} shifts[] = {
		{ -1, 1, "bc|ef" },
		{ 3, 38, "  abc|  def" },
		{ 0, 38, "  abc|  def" },
		{ -4002, 0, "abc|def" },
		{ INT_MAX, 33, "       abc|       def" },
		{ INT_MIN, 1, "bc|ef" },
	};
	struct rig *rig = RIG();

	rig_print(rig, "abc\ndef");
	for (size_t i = 0; i < ARRAY_SIZE(shifts); i++) {
		rig_reset(rig);
		EXPECT_EQ(0, shift_display(rig, shifts[i].count));
		EXPECT_LOOK(rig, shifts[i].look);
		EXPECT_EQ(shifts[i].offset, get_number(rig, LCD44780_GET_OFFSET));
		EXPECT_EQ(shifts[i].offset, rig_state(rig, "shift"));
		EXPECT_GE(20, rig_counter(rig, "instructions"));
	}
	EXPECT_STREQ("1,3", get_cursor(rig));
}

TEST(rows_that_share_a_line_shift_into_each_other)
{
	struct rig *rig = RIG(.rows = 4, .cols = 20);

	rig_print(rig, "ab\n\ncd");
	EXPECT_EQ(0, shift_display(rig, -1));
	EXPECT_LOOK(rig, "b                  c||d                  a|");
	EXPECT_EQ(0, strncmp("b                  c|", read_back(rig->fd), 21));
}

TEST(the_cursor_shifts_by_a_signed_count)
{
	static const struct {
		int count;
		const char *place;
	} shifts[] = {
		{ 3, "0,3" }, { 17, "1,0" }, { 25, "2,5" }, { -46, "3,19" }, { 1, "0,0" },
		{ INT_MAX, "2,7" }, { INT_MIN, "3,19" },
	};
	struct rig *rig = RIG(.rows = 4, .cols = 20);

	rig_print(rig, "\e[LC");
	for (size_t i = 0; i < ARRAY_SIZE(shifts); i++) {
		EXPECT_EQ(0, shift_cursor(rig, shifts[i].count));
		EXPECT_LOOK(rig, rig_format("||| +cursor @%s", shifts[i].place));
	}
}

TEST(contrast)
{
	struct rig *rig = RIG(.chip = "st7036", .display_dt = "sitronix,contrast = <17>;");

	rig_print(rig, "text");
	EXPECT_EQ(17, get_number(rig, LCD44780_GET_CONTRAST));
	EXPECT_EQ(0, set_number(rig, LCD44780_SET_CONTRAST, 63));
	EXPECT_EQ(63, rig_state(rig, "contrast"));
	EXPECT_EQ(63, get_number(rig, LCD44780_GET_CONTRAST));
	EXPECT_LOOK(rig, "text|");
}

TEST(repair)
{
	struct rig *rig = RIG();

	rig_print(rig, "text€");
	rig_control(rig, "power-dip");
	rig_sleep_ms(50);
	EXPECT_LOOK(rig, "| +dark +lines=1");
	EXPECT_EQ(0, ask(rig->fd, LCD44780_REPAIR, NULL));
	EXPECT_LOOK(rig, "text" EURO "|");
}

TEST_HARNESS_MAIN
