// SPDX-License-Identifier: GPL-2.0-only
/* What only one chip or layout does. family-test.c has what they all do. */

#include <errno.h>
#include <linux/lcd44780.h>
#include <sys/ioctl.h>

#include <kselftest_harness.h>

#include "card.h"

static int set_number(struct rig *rig, unsigned long request, uint32_t number)
{
	return -rig_errno(ioctl(rig->fd, request, &number));
}

TEST(a_split_row_has_no_seam)
{
	static const char ring[] = "0123456789abcdefghijklmnopqrstuvwxyzABCD0123456789abcde";
	struct rig *rig = RIG(.rows = 1, .split = true);

	rig_print(rig, "%.16s", ring);
	EXPECT_EQ(0, memcmp("01234567", rig_ddram(rig, 0), 8));
	EXPECT_EQ(0, memcmp("89abcdef", rig_ddram(rig, 0) + 0x40, 8));

	rig_print(rig, "\e[LC\e[1;8H");
	EXPECT_EQ(0x07, rig_state(rig, "address"));
	rig_print(rig, "\e[Lr");
	EXPECT_EQ(0x40, rig_state(rig, "address"));
	rig_print(rig, "\e[Ll");
	EXPECT_EQ(7, rig_state(rig, "cursor_col"));

	/* Once round the wide canvas by the chip's own shift, with the cursor on the "k". */
	rig_print(rig, "\e[?781h\r%.40s\e[1;21H", ring);
	rig_reset(rig);
	for (int offset = 1; offset <= 40; offset++) {
		int col = offset > 4 && offset <= 20 ? 20 - offset : -1;

		rig_print(rig, "\e[LL");
		EXPECT_STREQ(strndupa(ring + offset % 40, 16), rig_glass(rig));
		EXPECT_EQ(col, rig_state(rig, "cursors") ? rig_state(rig, "cursor_col") : -1);
		STOP_IF_FAILED("offset %d", offset);
	}
	EXPECT_EQ(0, rig_counter(rig, "data_writes"));
	EXPECT_EQ(0, rig_violations(rig));
}

TEST(one_line_holds_80_cells)
{
	struct rig *rig = RIG(.rows = 1);

	rig_print(rig, "\e[?781hfirst%71slastlost", "");
	EXPECT_EQ(0, memcmp("last", rig_ddram(rig, 0) + 76, 4));
	EXPECT_EQ(0, set_number(rig, LCD44780_SET_OFFSET, 76));
	EXPECT_STREQ("lastfirst", rig_glass(rig));
	EXPECT_EQ(4, rig_counter(rig, "shifts"));
	EXPECT_EQ(-EINVAL, set_number(rig, LCD44780_SET_OFFSET, 80));
}

/* How many bytes in the log came less than @ns after one for the other controller. */
static int overlapping_bytes(struct rig *rig, long long ns)
{
	char *log = strdupa(rig_snapshot(rig, "log"));
	long long last[2] = {};
	int count = 0;

	for (char *line; (line = strsep(&log, "\n")) && *line;) {
		long long time = strtoll(line, &line, 10);
		int chip = atoi(line);

		count += time - last[!chip] < ns;
		last[chip] = time;
	}
	return count;
}

TEST(two_controllers_work_as_one)
{
	struct rig *rig = RIG(.rows = 4, .cols = 40, .osc_hz = 50000, .clock_hz = 50000);

	rig_print(rig, "A\nB\nC\nD\e[LC");
	EXPECT_STREQ("A|B|C|D", rig_glass(rig));
	EXPECT_EQ('C', rig_ddram(rig, 1)[0x00]);
	EXPECT_EQ('D', rig_ddram(rig, 1)[0x40]);
	EXPECT_EQ(0, rig_state(rig, "cursor"));
	EXPECT_EQ(1, rig_state(rig, "1.cursor"));

	/* One cursor goes out before the other comes on, in either direction. */
	rig_reset(rig);
	rig_print(rig, "\e[2;3H");
	rig_print(rig, "\e[3;3H");
	EXPECT_STREQ("i0c Ic2 I0e I0c i82 i0e", rig_log(rig));

	/* The halves are never more than one step apart. */
	rig_print(rig, "\e[Lc");
	rig_reset(rig);
	rig_print(rig, "\e[LR\e[LR\e[LR");
	EXPECT_STREQ("I1c i1c I1c i1c I1c i1c", rig_log(rig));
	EXPECT_STREQ("   A|   B|   C|   D", rig_glass(rig));

	/* At this speed a byte keeps a chip busy for 200 us. */
	rig_print(rig, "\f");
	rig_reset(rig);
	expect_card_shows(_metadata, rig, 0);
	EXPECT_LE(80, overlapping_bytes(rig, 200000));
}

TEST(the_st7036_starts_as_its_maker_says)
{
	/* Electronic Assembly's examples for the DOG-M, which use eight data lines. */
	static const struct {
		int cols, rows, supply_mv;
		const char *bytes;
	} modules[] = {
		{ 8, 1, 3300, "I31 I14 I55 I6d I7c I30" },
		{ 8, 1, 5000, "I31 I1c I51 I6a I74 I30" },
		{ 16, 2, 3300, "I39 I14 I55 I6d I78 I38" },
		{ 16, 2, 5000, "I39 I1c I52 I69 I74 I38" },
		{ 16, 3, 3300, "I39 I15 I55 I6e I72 I38" },
		{ 16, 3, 5000, "I39 I1d I50 I6c I7c I38" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(modules); i++) {
		/* The slowest that its datasheet allows. */
		struct rig *rig = RIG(.chip = "st7036", .osc_hz = 350000, .width = 8,
				      .cols = modules[i].cols, .rows = modules[i].rows,
				      .supply_mv = modules[i].supply_mv);

		EXPECT_NE(NULL, strstr(rig_log(rig), modules[i].bytes));
		expect_card_shows(_metadata, rig, 0);
		STOP_IF_FAILED("%s", modules[i].bytes);
		rig_down(rig);
	}
}

TEST(the_st7036_has_contrast_and_a_rom_of_its_own)
{
	for (int backpack = 0; backpack <= 1; backpack++) {
		struct rig *rig = RIG(.chip = "st7036", .bus = backpack ? RIG_BACKPACK : RIG_GPIO,
				      .osc_hz = 1100000, .readable = !backpack,
				      .display_dt = "sitronix,contrast = <47>;");
		uint32_t contrast;

		EXPECT_STREQ("st7036", rig_attr(rig, "controller"));
		EXPECT_EQ(47, rig_state(rig, "contrast"));
		rig_print(rig, "°äöüÑ½");
		rig_reset(rig);

		EXPECT_EQ(0, rig_set_attr(rig, "contrast", "63"));
		EXPECT_EQ(63, rig_state(rig, "contrast"));
		EXPECT_EQ(0, ioctl(rig->fd, LCD44780_GET_CONTRAST, &contrast));
		EXPECT_EQ(63, contrast);
		EXPECT_EQ(0, set_number(rig, LCD44780_SET_CONTRAST, 0));
		EXPECT_EQ(-EINVAL, set_number(rig, LCD44780_SET_CONTRAST, 64));
		EXPECT_EQ(-EINVAL, rig_set_attr(rig, "contrast", "64"));
		EXPECT_EQ(0, rig_state(rig, "contrast"));
		EXPECT_EQ(0, rig_attr_number(rig, "contrast"));
		EXPECT_EQ(0, rig_counter(rig, "glass_changes"));

		rig_control(rig, "power-dip");
		rig_sleep_ms(50);
		EXPECT_EQ(0, ioctl(rig->fd, LCD44780_REPAIR));
		EXPECT_EQ(0, rig_state(rig, "contrast"));
		EXPECT_STREQ("f2 84 94 81 9c f5", rig_hex(rig, 0, 6));
		EXPECT_EQ(0, rig_violations(rig));
		rig_down(rig);
	}
}

TEST(the_ks0073_has_no_tall_font_to_upset_its_re_bit)
{
	struct rig *rig = RIG(.chip = "ks0073", .rows = 4, .cols = 20);
	struct lcd44780_modes tall = { LCD44780_MODE_TALL_FONT, LCD44780_MODE_TALL_FONT };

	EXPECT_NE(NULL, strstr(rig_log(rig), "I2c I09 I28"));
	EXPECT_EQ(-1, ioctl(rig->fd, LCD44780_SET_MODES, &tall));
	EXPECT_EQ(EOPNOTSUPP, errno);
	EXPECT_EQ(-EOPNOTSUPP, set_number(rig, LCD44780_SET_CONTRAST, 1));

	rig_print(rig, "\e[Ln\e[LFA\nB\nC\n@$_");
	EXPECT_STREQ("A|B|C|\xa0\xa2\xc4", rig_glass(rig));
	EXPECT_EQ(0, rig_state(rig, "extended"));
}

TEST(a_ws0010_left_mid_byte_keeps_its_rows_in_order)
{
	struct rig *rig = RIG(.chip = "ws0010");

	for (int bind = 0; bind < 20; bind++) {
		rig_unbind(rig);
		rig_control(rig, "mid-byte %d", bind % 16);
		ASSERT_EQ(0, rig_bind(rig));
		rig_print(rig, "top %d\nbottom", bind);
		EXPECT_STREQ(rig_format("top %d|bottom", bind), rig_glass(rig));
	}
	EXPECT_EQ(0, rig_violations(rig));
}

TEST(the_ws0010_has_four_fonts)
{
	static const struct {
		const char *rom, *text, *codes;
	} banks[] = {
		{ "japanese", "äｱ", "e1 b1" }, { "western1", "äÛ", "9e 80" },
		{ "russian", "äБ", "94 a0" }, { "western2", "äβ", "84 e0" },
	};
	struct rig *rig = RIG(.chip = "ws0010", .width = 8,
			      .display_dt = "hit,character-rom = \"russian\";");

	EXPECT_EQ(2, rig_state(rig, "font_bank"));
	for (size_t bank = 0; bank < ARRAY_SIZE(banks); bank++) {
		/* Text that is already there takes its codes from the new font. */
		rig_print(rig, "\r%s", banks[bank].text);
		EXPECT_EQ(0, rig_set_attr(rig, "rom", banks[bank].rom));
		EXPECT_EQ(bank, rig_state(rig, "font_bank"));
		EXPECT_STREQ(banks[bank].codes, rig_hex(rig, 0, 2));
	}
	EXPECT_EQ(-EINVAL, rig_set_attr(rig, "rom", "a02"));
	EXPECT_EQ(0, rig_violations(rig));
}

TEST(on_four_lines_the_ws0010_keeps_to_the_fonts_that_it_allows)
{
	struct rig *rig = RIG(.chip = "ws0010", .display_dt = "hit,character-rom = \"western1\";");
	static const uint8_t e_acute[] = { 0x02, 0x04, 0x0e, 0x11, 0x1f, 0x10, 0x0e, 0x00 };

	rig_print(rig, "äé");
	EXPECT_EQ(0, rig_set_attr(rig, "rom", "russian"));
	EXPECT_EQ(2, rig_state(rig, "font_bank"));
	EXPECT_EQ(0, rig_set_attr(rig, "rom", "western2"));
	EXPECT_EQ(0, rig_state(rig, "font_bank"));
	EXPECT_STREQ("japanese", rig_attr(rig, "rom"));
	EXPECT_STREQ("e1 00", rig_hex(rig, 0, 2));
	EXPECT_EQ(0, memcmp(e_acute, rig_cgram(rig, 0), sizeof(e_acute)));
	EXPECT_EQ(1, rig_count_lines(rig_kmsg(), "hit,character-rom"));
	EXPECT_EQ(0, rig_violations(rig));
}

TEST(the_ks0073_shifts_without_its_own_shift)
{
	struct rig *rig = RIG(.chip = "ks0073", .rows = 4, .cols = 20);

	rig_print(rig, "a\nb\nc\nd\e[LR");
	EXPECT_STREQ(" a| b| c| d", rig_glass(rig));
	EXPECT_EQ(0, rig_counter(rig, "shifts"));
}

TEST(a_refresh_of_any_chip_goes_unseen)
{
	static const struct rig_config panels[] = {
		{ .chip = "st7036", .rows = 3 },
		{ .chip = "ks0073", .rows = 4, .cols = 20 },
		{ .chip = "ws0010", .rows = 1 },
		{ .chip = "ws0010", .width = 8 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(panels); i++) {
		struct rig *rig = rig_up(&panels[i]);

		card_write(rig, 0);
		rig_reset(rig);
		EXPECT_EQ(0, rig_set_attr(rig, "refresh_interval_ms", "1000"));
		rig_sleep_ms(1500);
		EXPECT_EQ(1, rig_attr_number(rig, "refreshes"));
		EXPECT_EQ(0, rig_counter(rig, "glass_changes"));
		EXPECT_GT(500000, rig_counter(rig, "wrong_lines_ns"));
		EXPECT_EQ(0, rig_violations(rig));
		STOP_IF_FAILED("%s", panels[i].chip);
		rig_down(rig);
	}
}

TEST_HARNESS_MAIN
