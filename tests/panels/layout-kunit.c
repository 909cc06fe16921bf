// SPDX-License-Identifier: GPL-2.0-only
/* Address maps, against the figures in the manuals. */

#include <kunit/test.h>

#include "panel/layout.h"

#define SIZE(c, r)	.cols = (c), .rows = (r)
#define ADDRESSES(...)	.row_addresses = (const u32[]) { __VA_ARGS__ }
/* The second controller's addresses. */
#define E2		0x100

static const struct map {
	const char *name;
	struct lcd44780_geometry geometry;
	u8 lines, canvas_cols;
	u16 first[LCD44780_MAX_ROWS];
} maps[] = {
	{ "8x1", { SIZE(8, 1) }, 1, 80, { 0x00 } },
	{ "80x1", { SIZE(80, 1) }, 1, 80, { 0x00 } },
	{ "16x1 split", { SIZE(16, 1), .split = true }, 2, 40, { 0x00 } },
	{ "8x2", { SIZE(8, 2) }, 2, 40, { 0x00, 0x40 } },
	{ "40x2", { SIZE(40, 2) }, 2, 40, { 0x00, 0x40 } },
	{ "16x3", { SIZE(16, 3) }, 2, 16, { 0x00, 0x40, 0x10 } },
	{ "16x4", { SIZE(16, 4) }, 2, 16, { 0x00, 0x40, 0x10, 0x50 } },
	{ "20x4", { SIZE(20, 4) }, 2, 20, { 0x00, 0x40, 0x14, 0x54 } },
	{ "16x4 in a buffer of 20", { SIZE(16, 4), .buffer_width = 20 }, 2, 16,
	  { 0x00, 0x40, 0x14, 0x54 } },
	{ "27x4", { SIZE(27, 4), .controllers = 2 }, 2, 40, { 0x00, 0x40, E2 | 0x00, E2 | 0x40 } },
	{ "40x4", { SIZE(40, 4), .controllers = 2 }, 2, 40, { 0x00, 0x40, E2 | 0x00, E2 | 0x40 } },
	{ "odd rows", { SIZE(16, 2), ADDRESSES(0x44, 0x04) }, 2, 40, { 0x44, 0x04 } },
	{ "ST7036 16x3", { SIZE(16, 3), .own_lines = { 3, 16, 0x10 } }, 3, 16,
	  { 0x00, 0x10, 0x20 } },
	{ "ST7036 16x2", { SIZE(16, 2), .own_lines = { 3, 16, 0x10 } }, 2, 40, { 0x00, 0x40 } },
	{ "KS0073 20x4", { SIZE(20, 4), .own_lines = { 4, 20, 0x20 } }, 4, 20,
	  { 0x00, 0x20, 0x40, 0x60 } },
};

KUNIT_ARRAY_PARAM_DESC(map, maps, name);

static const char *lay_out(struct lcd44780_layout *layout, struct lcd44780_geometry geometry)
{
	geometry.controllers = geometry.controllers ?: 1;
	return lcd44780_layout_init(layout, &geometry);
}

static void rows_lie_where_the_manual_says(struct kunit *test)
{
	const struct map *map = test->param_value;
	struct lcd44780_layout layout;

	KUNIT_ASSERT_NULL(test, lay_out(&layout, map->geometry));
	KUNIT_EXPECT_EQ(test, layout.lines.count, map->lines);
	KUNIT_EXPECT_EQ(test, layout.canvas.wide_cols, map->canvas_cols);

	for (unsigned int row = 0; row < layout.canvas.rows; row++) {
		for (unsigned int col = 0; col < layout.canvas.cols; col++) {
			unsigned int cell = lcd44780_canvas_cell(&layout.canvas, row, col);

			KUNIT_ASSERT_EQ(test, map->first[row] + col,
					cell / 80 * E2 + lcd44780_lines_address(&layout.lines,
										cell % 80));
		}
	}
}

static const struct refusal {
	const char *property;
	struct lcd44780_geometry geometry;
} refusals[] = {
	{ "display-height-chars", { SIZE(16, 0) } },
	{ "display-height-chars", { SIZE(16, 5) } },
	{ "display-height-chars", { SIZE(16, 0x102) } },
	{ "display-height-chars", { SIZE(40, 2), .controllers = 2 } },
	{ "display-width-chars", { SIZE(0, 2) } },
	{ "display-width-chars", { SIZE(41, 2) } },
	{ "display-width-chars", { SIZE(81, 1) } },
	{ "display-width-chars", { SIZE(0x110, 2) } },
	{ "enable-gpios", { SIZE(21, 4) } },
	{ "internal-buffer-width", { SIZE(16, 2), .buffer_width = 15 } },
	{ "internal-buffer-width", { SIZE(20, 4), .buffer_width = 21 } },
	{ "hit,split-row", { SIZE(16, 2), .split = true } },
	{ "hit,split-row", { SIZE(15, 1), .split = true } },
	{ "hit,row-addresses", { SIZE(16, 2), ADDRESSES(0x00, 0x0f) } },
	{ "hit,row-addresses", { SIZE(16, 2), ADDRESSES(0x00, 0x59) } },
	{ "hit,row-addresses", { SIZE(16, 2), ADDRESSES(0x00, 0x140) } },
};

KUNIT_ARRAY_PARAM_DESC(refusal, refusals, property);

static void a_refusal_names_the_property(struct kunit *test)
{
	const struct refusal *refusal = test->param_value;
	struct lcd44780_layout layout;
	const char *complaint = lay_out(&layout, refusal->geometry);

	KUNIT_ASSERT_NOT_NULL(test, complaint);
	KUNIT_EXPECT_NOT_NULL_MSG(test, strstr(complaint, refusal->property), "%s", complaint);
}

static void gaps_in_ddram_have_no_cell(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, lcd44780_lines_cell(&lcd44780_two_lines, 0x27), 39);
	KUNIT_EXPECT_EQ(test, lcd44780_lines_cell(&lcd44780_two_lines, 0x28), -EINVAL);
	KUNIT_EXPECT_EQ(test, lcd44780_lines_cell(&lcd44780_two_lines, 0x40), 40);
	KUNIT_EXPECT_EQ(test, lcd44780_lines_cell(&lcd44780_two_lines, 0x68), -EINVAL);
	KUNIT_EXPECT_EQ(test, lcd44780_lines_cell(&lcd44780_one_line, 0x4f), 79);
	KUNIT_EXPECT_EQ(test, lcd44780_lines_cell(&lcd44780_one_line, 0x50), -EINVAL);
	KUNIT_EXPECT_EQ(test, lcd44780_lines_cell(&lcd44780_one_line, 0x80), -EINVAL);
}

static struct kunit_case layout_cases[] = {
	KUNIT_CASE_PARAM(rows_lie_where_the_manual_says, map_gen_params),
	KUNIT_CASE_PARAM(a_refusal_names_the_property, refusal_gen_params),
	KUNIT_CASE(gaps_in_ddram_have_no_cell),
	{ }
};

static struct kunit_suite layout_suite = {
	.name = "lcd44780-panels-layout",
	.test_cases = layout_cases,
};

kunit_test_suite(layout_suite);
