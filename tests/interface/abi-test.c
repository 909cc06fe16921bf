// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ABI in plain numbers, which must never change. This is also built for
 * 32-bit arm, and has to pass there on the 64-bit kernel.
 */

#include <sys/ioctl.h>

#include <kselftest_harness.h>

#include "user.h"

#define SIZE(name, size) EXPECT_EQ(size, sizeof(struct lcd44780_##name))
#define FIELD(name, field, offset, size) do {					\
	struct lcd44780_##name whole;						\
	__auto_type part = &whole.field;					\
										\
	EXPECT_EQ(offset, (char *)part - (char *)&whole);			\
	EXPECT_EQ(size, sizeof(*part));						\
} while (0)

TEST(layouts)
{
	SIZE(info, 160);
	FIELD(info, caps, 0, 4);
	FIELD(info, rows, 4, 4);
	FIELD(info, cols, 8, 4);
	FIELD(info, canvas_cols, 12, 4);
	FIELD(info, shift_period, 16, 4);
	FIELD(info, controllers, 20, 4);
	FIELD(info, bus_width, 24, 4);
	FIELD(info, max_contrast, 28, 4);
	FIELD(info, max_brightness, 32, 4);
	FIELD(info, chip, 64, 32);
	FIELD(info, rom, 96, 32);
	FIELD(info, label, 128, 32);

	SIZE(position, 8);
	FIELD(position, row, 0, 4);
	FIELD(position, col, 4, 4);

	SIZE(modes, 8);
	FIELD(modes, mask, 0, 4);
	FIELD(modes, bits, 4, 4);

	SIZE(shift, 8);
	FIELD(shift, target, 0, 4);
	FIELD(shift, count, 4, 4);

	SIZE(glyph, 24);
	FIELD(glyph, slot, 0, 4);
	FIELD(glyph, flags, 4, 4);
	FIELD(glyph, rows, 8, 11);

	SIZE(frame, 768);
	FIELD(frame, flags, 0, 4);
	FIELD(frame, glyph_mask, 4, 4);
	FIELD(frame, origin, 8, 8);
	FIELD(frame, height, 16, 4);
	FIELD(frame, width, 20, 4);
	FIELD(frame, cursor, 24, 8);
	FIELD(frame, modes, 32, 8);
	FIELD(frame, glyphs, 64, 64);
	FIELD(frame, cells, 128, 640);

	SIZE(view, 896);
	FIELD(view, flags, 0, 4);
	FIELD(view, modes, 4, 4);
	FIELD(view, cursor, 8, 8);
	FIELD(view, glyphs, 32, 64);
	FIELD(view, codes, 96, 160);
	FIELD(view, chars, 256, 640);

	SIZE(chip_status, 16);
	FIELD(chip_status, controller, 0, 4);
	FIELD(chip_status, busy, 4, 4);
	FIELD(chip_status, address, 8, 4);

	SIZE(ram, 96);
	FIELD(ram, controller, 0, 4);
	FIELD(ram, ram, 4, 4);
	FIELD(ram, address, 8, 4);
	FIELD(ram, length, 12, 4);
	FIELD(ram, data, 16, 80);
}

TEST(requests)
{
	EXPECT_EQ(0x80a0bc00, LCD44780_GET_INFO);
	EXPECT_EQ(0x8380bc01, LCD44780_GET_VIEW);
	EXPECT_EQ(0x4300bc02, LCD44780_COMMIT);
	EXPECT_EQ(0x0000bc03, LCD44780_CLEAR);
	EXPECT_EQ(0x0000bc04, LCD44780_HOME);
	EXPECT_EQ(0x8008bc05, LCD44780_GET_CURSOR);
	EXPECT_EQ(0x4008bc06, LCD44780_SET_CURSOR);
	EXPECT_EQ(0x8004bc07, LCD44780_GET_MODES);
	EXPECT_EQ(0x4008bc08, LCD44780_SET_MODES);
	EXPECT_EQ(0x4008bc09, LCD44780_SHIFT);
	EXPECT_EQ(0x8004bc0a, LCD44780_GET_OFFSET);
	EXPECT_EQ(0x4004bc0b, LCD44780_SET_OFFSET);
	EXPECT_EQ(0xc018bc0c, LCD44780_GET_GLYPH);
	EXPECT_EQ(0x4018bc0d, LCD44780_SET_GLYPH);
	EXPECT_EQ(0x4004bc0e, LCD44780_RELEASE_GLYPH);
	EXPECT_EQ(0x8004bc0f, LCD44780_GET_CONTRAST);
	EXPECT_EQ(0x4004bc10, LCD44780_SET_CONTRAST);
	EXPECT_EQ(0x8004bc11, LCD44780_GET_BRIGHTNESS);
	EXPECT_EQ(0x4004bc12, LCD44780_SET_BRIGHTNESS);
	EXPECT_EQ(0xc010bc13, LCD44780_READ_STATUS);
	EXPECT_EQ(0xc060bc14, LCD44780_READ_RAM);
	EXPECT_EQ(0x0000bc15, LCD44780_REPAIR);
	EXPECT_EQ(0x4004bc16, LCD44780_LIGHT_FOR);
	EXPECT_EQ(0x8004bc17, LCD44780_GET_LIGHT_IDLE);
	EXPECT_EQ(0x4004bc18, LCD44780_SET_LIGHT_IDLE);
}

TEST(constants)
{
	EXPECT_EQ(0xf0df, LCD44780_RAW(0xdf));

	EXPECT_EQ(0x01, LCD44780_CAP_READ);
	EXPECT_EQ(0x02, LCD44780_CAP_BACKLIGHT);
	EXPECT_EQ(0x04, LCD44780_CAP_BRIGHTNESS);
	EXPECT_EQ(0x08, LCD44780_CAP_CONTRAST);
	EXPECT_EQ(0x10, LCD44780_CAP_TALL_FONT);
	EXPECT_EQ(0x20, LCD44780_CAP_LINE_MODE);

	EXPECT_EQ(0x001, LCD44780_MODE_DISPLAY);
	EXPECT_EQ(0x002, LCD44780_MODE_CURSOR);
	EXPECT_EQ(0x004, LCD44780_MODE_BLINK);
	EXPECT_EQ(0x008, LCD44780_MODE_BACKLIGHT);
	EXPECT_EQ(0x010, LCD44780_MODE_LEFTWARD);
	EXPECT_EQ(0x020, LCD44780_MODE_AUTOSHIFT);
	EXPECT_EQ(0x040, LCD44780_MODE_TALL_FONT);
	EXPECT_EQ(0x080, LCD44780_MODE_ONE_LINE);
	EXPECT_EQ(0x100, LCD44780_MODE_WRAP);
	EXPECT_EQ(0x200, LCD44780_MODE_SCROLL);
	EXPECT_EQ(0x400, LCD44780_MODE_WIDE);

	EXPECT_EQ(0, LCD44780_SHIFT_DISPLAY);
	EXPECT_EQ(1, LCD44780_SHIFT_CURSOR);
	EXPECT_EQ(0, LCD44780_RAM_DISPLAY);
	EXPECT_EQ(1, LCD44780_RAM_GLYPHS);
	EXPECT_EQ(1, LCD44780_GLYPH_DEFINED);
	EXPECT_EQ(1, LCD44780_FRAME_CURSOR);
	EXPECT_EQ(2, LCD44780_FRAME_CAPITALS);
	EXPECT_EQ(1, LCD44780_VIEW_CURSOR);
}

/* Each structure crosses the boundary once, so that the kernel is seen to agree. */
TEST(the_kernel_has_the_same_layout)
{
	struct lcd44780_frame frame = {
		.flags = LCD44780_FRAME_CURSOR,
		.glyph_mask = 1 << 7,
		.origin = { 1, 2 },
		.height = 1,
		.width = 2,
		.cursor = { 0, 5 },
		.modes = { LCD44780_MODE_BLINK, LCD44780_MODE_BLINK },
		.glyphs[7] = { [7] = 9 },
		.cells = { 0xb0, LCD44780_RAW(7) },
	};
	struct rig *rig = RIG(.readable = true, .display_dt = "label = \"front\";");
	struct lcd44780_ram ram = { .address = 0x42, .length = 1 };
	struct lcd44780_glyph glyph = { .slot = 7 };
	struct lcd44780_chip_status status = { };
	struct lcd44780_info info;
	struct lcd44780_view view;
	struct winsize size;

	TH_LOG("a %zu-bit program", 8 * sizeof(long));
	EXPECT_EQ(0, ask(rig->fd, LCD44780_COMMIT, &frame));
	EXPECT_EQ(0, shift_display(rig, -1));
	EXPECT_EQ(0, turn_on(rig, LCD44780_MODE_CURSOR));
	EXPECT_LOOK(rig, "| <df>{0000000000000009} +cursor +blink @0,4");
	EXPECT_STREQ("0,5", get_cursor(rig));
	EXPECT_EQ(1, get_number(rig, LCD44780_GET_OFFSET));

	EXPECT_EQ(0, ask(rig->fd, LCD44780_GET_INFO, &info));
	EXPECT_STREQ("front", info.label);
	EXPECT_EQ(0, ask(rig->fd, LCD44780_GET_VIEW, &view));
	EXPECT_EQ(0xb0, view.chars[17]);
	EXPECT_EQ(0, ask(rig->fd, LCD44780_GET_GLYPH, &glyph));
	EXPECT_EQ(9, glyph.rows[7]);
	EXPECT_EQ(0, ask(rig->fd, LCD44780_READ_STATUS, &status));
	EXPECT_EQ(5, status.address);
	EXPECT_EQ(0, ask(rig->fd, LCD44780_READ_RAM, &ram));
	EXPECT_EQ(0xdf, ram.data[0]);
	EXPECT_EQ(0, ask(rig->fd, TIOCGWINSZ, &size));
	EXPECT_EQ(16, size.ws_col);
	EXPECT_EQ(-EFAULT, ask(rig->fd, LCD44780_GET_INFO, NULL));

	EXPECT_EQ(0, ask(rig->fd, LCD44780_CLEAR, NULL));
	rig_print(rig, "text");
	EXPECT_LOOK(rig, "text| +cursor +blink @0,4");
	EXPECT_STREQ("text            |                |", read_back(rig->fd));
}

TEST_HARNESS_MAIN
