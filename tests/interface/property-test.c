// SPDX-License-Identifier: GPL-2.0-only
/*
 * Random writes and ioctls, good and bad, through /dev/lcdN. Two displays get
 * the same ones, the second with each write cut up. KUnit does the like on
 * more panels, but below the device node.
 */

#include <errno.h>
#include <linux/lcd44780.h>
#include <stdlib.h>
#include <sys/ioctl.h>

#include <kselftest_harness.h>

#include "rig.h"

#define STEPS	1000

static const char *const pieces[] = {
	"text %d", "a row that is too long to fit", "\\~€", "łąćřšžàè",
	"e\u0301", "\xdf", "\1\5",
	"\n", "\r\n", "\b", "\f", "\033[%d;%dH", "\033[K", "\033[%d@", "\033[M", "\033[LG%d1f%d;",
	"\033[LL", "\033[LC", "\033[L-", "\033[LD", "\033[LN", "\033[?7h", "\033[?780h", "\033[1m",
};

static int below(int limit)
{
	return random() % limit;
}

static void write_both(struct rig *whole, struct rig *cut)
{
	const char *text = "";

	for (int count = below(4); count >= 0; count--)
		text = rig_format("%s%s", text, rig_format(pieces[below(ARRAY_SIZE(pieces))],
							   below(8), below(22)));
	/* An ioctl may come next, so no character is left half sent. */
	text = rig_format("%s.", text);

	rig_print(whole, "%s", text);
	for (int left = strlen(text), part; left; left -= part, text += part) {
		part = 1 + below(left);
		if (rig_write(cut, text, part) != part)
			rig_die("a write failed");
	}
	rig_await_blanks(cut->fd);
}

union argument {
	__u32 number;
	struct lcd44780_position position;
	struct lcd44780_modes modes;
	struct lcd44780_shift shift;
	struct lcd44780_glyph glyph;
	struct lcd44780_frame frame;
};

static void make_frame(struct lcd44780_frame *frame)
{
	static const __u32 cells[] = { 'x', ' ', 0xb0, 0xe9, LCD44780_RAW(2), LCD44780_RAW(0xff) };

	frame->flags = below(2);
	frame->glyph_mask = 1 << below(8);
	frame->origin = (struct lcd44780_position){ below(2), below(10) };
	frame->cursor = (struct lcd44780_position){ below(2), below(17) };
	frame->height = below(3);
	frame->width = below(9);
	memset(frame->glyphs, below(32), sizeof(frame->glyphs));
	for (int i = 0; i < LCD44780_MAX_CELLS; i++)
		frame->cells[i] = cells[below(ARRAY_SIZE(cells))];
}

static unsigned long make_request(union argument *arg)
{
	static const unsigned long numbered[] = {
		LCD44780_SET_OFFSET, LCD44780_RELEASE_GLYPH, LCD44780_CLEAR, LCD44780_HOME,
	};

	memset(arg, 0, sizeof(*arg));
	switch (below(6)) {
	case 0:
		arg->position = (struct lcd44780_position){ below(3), below(22) };
		return LCD44780_SET_CURSOR;
	case 1:
		arg->modes.mask = below(0x900);
		arg->modes.bits = arg->modes.mask & below(0x800) & below(0x800);
		return LCD44780_SET_MODES;
	case 2:
		arg->shift = (struct lcd44780_shift){ below(3), below(200) - 100 };
		return LCD44780_SHIFT;
	case 3:
		arg->glyph.slot = below(9);
		arg->glyph.rows[below(8)] = below(40);
		return LCD44780_SET_GLYPH;
	case 4:
		make_frame(&arg->frame);
		return LCD44780_COMMIT;
	default:
		arg->number = below(10);
		return numbered[below(ARRAY_SIZE(numbered))];
	}
}

static int call(struct rig *rig, unsigned long request, void *arg)
{
	int err = rig_errno(ioctl(rig->fd, request, arg));

	rig_await_blanks(rig->fd);
	return err;
}

/* Returns what differs between the simulated panel and the display's view of itself. */
static const char *difference(struct rig *rig)
{
	const uint8_t *cgram = rig_cgram(rig, 0);
	struct lcd44780_view view;
	int cols = rig->config.cols;
	bool lit, cursor;

	if (call(rig, LCD44780_GET_VIEW, &view))
		return "no view";

	lit = view.modes & LCD44780_MODE_DISPLAY;
	cursor = lit && view.flags && (view.modes & (LCD44780_MODE_CURSOR | LCD44780_MODE_BLINK));
	for (int i = 0; i < rig->config.rows * cols; i++) {
		int slot = view.codes[i];

		if (slot < LCD44780_GLYPHS && memcmp(&cgram[8 * slot], view.glyphs[slot], 8))
			return "a glyph";
	}
	for (int row = 0; row < rig->config.rows && lit; row++)
		if (memcmp(rig_row(rig, row), &view.codes[row * cols], cols))
			return "the cells";
	if (rig_state(rig, "lit") != lit || rig_state(rig, "cursors") != cursor)
		return "the modes";
	if (cursor && (rig_state(rig, "cursor_row") != view.cursor.row ||
		       rig_state(rig, "cursor_col") != view.cursor.col))
		return "the cursor";
	return "";
}

TEST(the_panel_follows_any_mix_of_requests)
{
	struct rig *whole = RIG(.rows = 4, .cols = 20, .readable = true, .width = 8);
	struct rig *cut = RIG(.rows = 4, .cols = 20);
	int refused = 0;

	srandom(44780);
	for (int step = 0; step < STEPS; step++) {
		union argument arg;
		unsigned long request = make_request(&arg);
		int err = call(whole, request, &arg);

		ASSERT_TRUE(!err || err == EINVAL);
		ASSERT_EQ(err, call(cut, request, &arg));
		refused += !!err;
		ASSERT_STREQ("", difference(whole)) TH_LOG("step %d", step);

		write_both(whole, cut);
		ASSERT_STREQ("", difference(cut)) TH_LOG("step %d", step);
		ASSERT_STREQ(rig_read_file(whole->node), rig_read_file(cut->node));
	}
	EXPECT_GT(refused, STEPS / 10);
	EXPECT_LT(refused, STEPS / 2);
	EXPECT_EQ(0, rig_violations(whole) + rig_violations(cut));
	EXPECT_EQ(0, rig_attr_number(whole, "repairs"));
}

TEST_HARNESS_MAIN
