// SPDX-License-Identifier: GPL-2.0-only
/* Whole frames: committing one, viewing one, and reading one back from the chip. */

#include <kselftest_harness.h>

#include "user.h"

TEST(a_commit_sets_cells_glyphs_cursor_and_modes)
{
	struct lcd44780_frame frame = {
		.flags = LCD44780_FRAME_CURSOR,
		.glyph_mask = 1 << 2,
		.origin = { 0, 1 },
		.height = 2,
		.width = 3,
		.cursor = { 1, 9 },
		.modes = { LCD44780_MODE_CURSOR | LCD44780_MODE_BACKLIGHT, LCD44780_MODE_CURSOR },
		.glyphs = { [1] = { 0xff }, [2] = { 1, 2, 3, 4, 5, 6, 7, 8 } },
		.cells = { 'a', u'°', u'€', LCD44780_RAW(2), U'🐧', LCD44780_RAW(0x5c) },
	};
	struct rig *rig = RIG();

	rig_print(rig, "\e[LG1" BOX ";.....\1\n.....");
	EXPECT_EQ(0, ask(rig->fd, LCD44780_COMMIT, &frame));
	EXPECT_LOOK(rig, ".a<df>" EURO ".{" BOX "}|.{0102030405060708}?<5c>. +cursor +unlit @1,9");
	EXPECT_STREQ(".a°€.\uf001          |.\uf002🐧¥.           |", read_back(rig->fd));
	EXPECT_EQ(0, rig_counter(rig, "cursor_flashes"));

	/* The same frame again, or an empty one, is no work. */
	rig_reset(rig);
	EXPECT_EQ(0, ask(rig->fd, LCD44780_COMMIT, &frame));
	frame = (struct lcd44780_frame) { .cursor = { 99, 99 } };
	EXPECT_EQ(0, ask(rig->fd, LCD44780_COMMIT, &frame));
	EXPECT_EQ(0, rig_counter(rig, "e_cycles"));
}

TEST(a_commit_can_widen_the_canvas_for_itself)
{
	struct lcd44780_frame frame = {
		.origin = { 1, 38 },
		.height = 1,
		.width = 2,
		.modes = { LCD44780_MODE_WIDE, LCD44780_MODE_WIDE },
		.cells = { 'y', 'z' },
	};
	struct rig *rig = RIG();

	EXPECT_EQ(0, ask(rig->fd, LCD44780_COMMIT, &frame));
	EXPECT_EQ(0, shift_display(rig, 2));
	EXPECT_LOOK(rig, "|yz");
}

TEST(the_largest_frame)
{
	struct lcd44780_frame frame = { .height = 4, .width = 40 };
	struct rig *rig = RIG(.rows = 4, .cols = 40);

	for (int i = 0; i < LCD44780_MAX_CELLS; i++)
		frame.cells[i] = LCD44780_RAW(0x60 + i);
	EXPECT_EQ(0, ask(rig->fd, LCD44780_COMMIT, &frame));
	for (int row = 0; row < 4; row++) {
		const uint8_t *codes = (const uint8_t *)rig_row(rig, row);

		for (int col = 0; col < 40; col++)
			EXPECT_EQ(0x60 + 40 * row + col, codes[col]);
	}
}

/* Frames come faster than the panel takes them, so most arrive while another is being sent. */
TEST(no_frame_is_sent_mixed_with_another)
{
	struct lcd44780_frame frame = { .glyph_mask = 1, .height = 2, .width = 16 };
	struct rig *rig = RIG();
	int fd = open_again(rig, O_WRONLY | O_NONBLOCK), sent = 0, number = 0;

	rig_reset(rig);
	for (int n = 1; n < 32; n++) {
		memset(frame.glyphs[0], n, LCD44780_GLYPH_ROWS);
		for (int i = 0; i < 32; i++)
			frame.cells[i] = LCD44780_RAW(0x80 + n);
		EXPECT_EQ(0, ask(fd, LCD44780_COMMIT, &frame));
		rig_sleep_ms(1);
	}
	EXPECT_EQ(0, fsync(fd));

	/* A frame is 8 rows of its glyph and 32 cells, all carrying its number. */
	for (const char *at = strchr(rig_log(rig), 'D'); at; at = strchr(at + 1, 'D'), sent++) {
		int byte = strtol(at + 1, NULL, 16);

		if (sent % 40 == 0)
			number = byte;
		ASSERT_EQ(sent % 40 < 8 ? number : 0x80 + number, byte);
	}
	EXPECT_EQ(0, sent % 40);
	EXPECT_EQ(31, number);
	EXPECT_LT(2, sent / 40);
	EXPECT_GT(31, sent / 40);
}

TEST(the_view_is_the_glass)
{
	static const __u32 chars[] = { u'β', '"', '?', u'€', LCD44780_RAW(5), ' ' };
	struct rig *rig = RIG();
	struct lcd44780_view view;
	int slot;

	rig_print(rig, "\e[LG5" BELL ";xß“中€\5\nxy\e[LL\e[LC\e[LF");
	memset(&view, 0xff, sizeof(view));
	EXPECT_EQ(0, ask(rig->fd, LCD44780_GET_VIEW, &view));

	EXPECT_EQ(0, memcmp(view.codes, rig_row(rig, 0), 16));
	EXPECT_EQ(0, memcmp(view.codes + 16, rig_row(rig, 1), 16));
	slot = view.codes[3];
	ASSERT_GT(LCD44780_GLYPHS, slot);
	EXPECT_EQ(0, memcmp(view.glyphs[slot], rig_cgram(rig, 0) + slot * 8, 8));
	EXPECT_EQ(0, memcmp(view.glyphs[5], rig_cgram(rig, 0) + 5 * 8, 8));
	EXPECT_EQ(0, memcmp(view.chars, chars, sizeof(chars)));
	EXPECT_EQ(LCD44780_MODE_DISPLAY | LCD44780_MODE_BACKLIGHT | LCD44780_MODE_CURSOR,
		  view.modes);
	EXPECT_EQ(LCD44780_VIEW_CURSOR, view.flags);
	EXPECT_EQ(rig_state(rig, "cursor_row"), view.cursor.row);
	EXPECT_EQ(rig_state(rig, "cursor_col"), view.cursor.col);
	EXPECT_EQ(0, view.padding[0] | view.padding[3] | view.codes[32] | view.chars[159]);

	rig_print(rig, "\r");
	EXPECT_EQ(0, ask(rig->fd, LCD44780_GET_VIEW, &view));
	EXPECT_EQ(0, rig_state(rig, "cursors"));
	EXPECT_EQ(0, view.flags);
}

TEST(memory_is_read_from_the_chip_itself)
{
	static const struct rig_config wirings[] = {
		{ .readable = true },
		{ .readable = true, .width = 8 },
		{ .readable = true, .bus = RIG_BACKPACK },
	};

	for (size_t i = 0; i < ARRAY_SIZE(wirings); i++) {
		struct lcd44780_ram text = { .length = 80 };
		struct lcd44780_ram dots = { .ram = LCD44780_RAM_GLYPHS, .length = 64 };
		struct rig *rig = rig_up(&wirings[i]);
		int reader = open_again(rig, O_RDONLY);

		rig_print(rig, "\e[LG0" BELL ";one\ntwo°\e[LC");
		rig_control(rig, "scramble-cgram");
		rig_control(rig, "data 0x21");
		rig_control(rig, "instruction 0xc4");
		rig_sleep_ms(1);

		EXPECT_EQ(0, ask(reader, LCD44780_READ_RAM, &text));
		EXPECT_EQ(0, memcmp(text.data, "one ", 4));
		EXPECT_EQ(0, memcmp(text.data + 39, " two\xdf! ", 7));
		EXPECT_EQ(0, ask(reader, LCD44780_READ_RAM, &dots));
		EXPECT_EQ(0, memcmp(dots.data, rig_cgram(rig, 0), 64));

		EXPECT_LOOK(rig, "one|two<df>! +cursor @1,4");
		rig_print(rig, "C");
		EXPECT_LOOK(rig, "one|two<df>C +cursor @1,5");
		EXPECT_EQ(0, rig_violations(rig));
		rig_down(rig);
	}
}

TEST(each_controller_is_read_by_its_own_addresses)
{
	struct lcd44780_ram ram = { .controller = 1, .address = 0x41, .length = 2, .data[2] = 9 };
	struct rig *rig = RIG(.rows = 4, .cols = 40, .readable = true);
	struct lcd44780_chip_status status = { .controller = 1 };

	/* A read waits for the edits before it, even those of a writer that did not. */
	take_the_cpu();
	say(open_again(rig, O_WRONLY | O_NONBLOCK), "a\nbbb\nc\nxyz");
	EXPECT_EQ(0, ask(rig->fd, LCD44780_READ_RAM, &ram));
	EXPECT_STREQ("yz", (char *)ram.data);
	EXPECT_EQ(0, ask(rig->fd, LCD44780_READ_STATUS, &status));
	EXPECT_EQ(0x43, status.address);
}

TEST(the_status_has_the_busy_flag_and_the_cursors_address)
{
	struct lcd44780_chip_status status = { };
	struct rig *rig = RIG(.readable = true);

	rig_print(rig, "text\e[2;6H");
	EXPECT_EQ(0, ask(rig->fd, LCD44780_READ_STATUS, &status));
	EXPECT_EQ(0, status.busy);
	EXPECT_EQ(0x45, status.address);
	EXPECT_EQ(0x45, rig_state(rig, "address"));
	EXPECT_EQ(0, rig_violations(rig));

	/* The structure can be used again as it came back. */
	rig_control(rig, "stuck 1");
	EXPECT_EQ(0, ask(rig->fd, LCD44780_READ_STATUS, &status));
	EXPECT_EQ(1, status.busy);
	EXPECT_EQ(-ETIMEDOUT, ask(rig->fd, LCD44780_READ_RAM,
				  &(struct lcd44780_ram){ .length = 1 }));
}

TEST_HARNESS_MAIN
