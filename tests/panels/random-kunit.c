// SPDX-License-Identifier: GPL-2.0-only
/* After any mix of edits, cut into writes anywhere, the model shows the screen. */

#include <linux/prandom.h>

#include "bed.h"

#define STEPS	400

static const struct bed_config panels[] = {
	{ "16x2" },
	{ "16x2, 8-bit, readable", .eight_bit = true, .readable = true },
	{ "16x1, split", .rows = 1, .split = true },
	{ "40x1, readable", .rows = 1, .cols = 40, .readable = true },
	{ "16x1, split, refreshed", .rows = 1, .split = true, .refreshing = true },
	{ "20x4, refreshed", .rows = 4, .cols = 20, .readable = true, .refreshing = true },
	{ "40x2, a counter that runs on", .cols = 40, .readable = true, .runs_on = true },
	{ "16x3", .rows = 3 },
	{ "20x4, readable backpack", .rows = 4, .cols = 20, .i2c_hz = 1000000, .readable = true },
	{ "27x4", .rows = 4, .cols = 27 },
	{ "40x4, readable", .rows = 4, .cols = 40, .readable = true },
	{ "HD44780A", .model = SIM_HD44780A, .cols = 40 },
	{ "KS0073", .model = SIM_KS0073, .rows = 4, .cols = 20, .readable = true },
	{ "ST7036 16x3", .model = SIM_ST7036, .rows = 3, .readable = true },
	{ "ST7036 8x1", .model = SIM_ST7036, .rows = 1, .cols = 8 },
	{ "WS0010", .model = SIM_WS0010, .cols = 20, .readable = true },
};

KUNIT_ARRAY_PARAM_DESC(panels, panels, name);

/* Each takes up to two small numbers. Those that light the glass come more often. */
static const char *const pieces[] = {
	"text %u", "%u%u", "a long row of text that goes on", "\\~",
	"ąćł", "řšžàè", "e\u0301", "€", "☃",
	"\xdf", "\xe2\x82", "\1\3\7", "\xff", "\n", "\r\n", "\r", "\b", "\f", "\e[%u;%uH",
	"\e[Lx%uy%u;", "\e[K", "\e[1J", "\e[%u@", "\e[%uP", "\e[1L", "\e[M", "\e[%ub", "\e7", "\e8",
	"\e[LG%u1f%u;", "\e[LL", "\e[LR", "\e[Ll", "\e[LC", "\e[Lc", "\e[LB", "\e[Lb", "\e[L-",
	"\e[L+", "\e[Ld", "\e[LD", "\e[LD", "\e[LD", "\e[LF", "\e[Lf", "\e[Ln", "\e[LN", "\e[LN",
	"\e[?7h", "\e[?7l", "\e[?780h", "\e[?781h", "\e[?781l", "\e[32m", "\ec",
};

static u32 below(struct rnd_state *random, u32 limit)
{
	return prandom_u32_state(random) % limit;
}

static void write_in_parts(struct bed *bed, struct rnd_state *random, struct lcd44780_parser *whole)
{
	size_t length = 0, part;
	char text[256];

	for (int count = below(random, 5); count >= 0; count--)
		length += sprintf(text + length, pieces[below(random, ARRAY_SIZE(pieces))],
				  below(random, 10), below(random, 45));
	/* An edit of another kind may come next, so no character is left half sent. */
	text[length++] = '.';
	lcd44780_parser_feed(whole, text, length);

	for (size_t done = 0; done < length; done += part) {
		part = 1 + below(random, length - done);
		lcd44780_parser_feed(&bed->parser, text + done, part);
		lcd44780_parser_pause(&bed->parser);
		if (!below(random, 3))
			bed_show_and_judge(bed, LCD44780_UPDATE);
	}
}

/* What only an ioctl can do. */
static void edit_directly(struct lcd44780_screen *screen, u32 choice, int number)
{
	if (choice == 0)
		lcd44780_screen_shift(screen, number);
	else if (choice == 1)
		lcd44780_screen_step(screen, number);
	else if (choice == 2)
		lcd44780_screen_release_glyph(screen, number & 7);
	else if (choice == 3)
		lcd44780_screen_set_modes(screen, LCD44780_MODE_LEFTWARD | LCD44780_MODE_AUTOSHIFT,
					  number & (number >> 8));
}

static void the_panel_follows_the_screen(struct kunit *test)
{
	struct bed *bed = bed_up(test, test->param_value), *twin = bed_up(test, test->param_value);
	struct lcd44780_screen *expected = kunit_kmalloc(test, sizeof(*expected), GFP_KERNEL);
	struct rnd_state random;

	KUNIT_ASSERT_NOT_NULL(test, expected);
	/* The twin is given each write whole. */
	twin->screen.canvas = &bed->layout.canvas;
	prandom_seed_state(&random, 44780 + bed->config.cols);
	for (bed->step = 0; bed->step < STEPS; bed->step++) {
		u32 choice = below(&random, 12), number = prandom_u32_state(&random);

		write_in_parts(bed, &random, &twin->parser);
		edit_directly(&bed->screen, choice, number);
		edit_directly(&twin->screen, choice, number);
		bed_show_and_judge(bed, below(&random, 20) ? LCD44780_UPDATE : BED_REFRESH);
		*expected = twin->screen;
		expected->gatherings = bed->screen.gatherings;
		if (expected->holder)
			expected->holder = &bed->parser.place;
		KUNIT_ASSERT_MEMEQ_MSG(test, &bed->screen, expected, sizeof(*expected), "step %d",
				       bed->step);
	}
	KUNIT_EXPECT_EQ(test, bed->panel.repairs, 0);
}

static struct kunit_case random_cases[] = {
	KUNIT_CASE_PARAM(the_panel_follows_the_screen, panels_gen_params),
	{ }
};

static struct kunit_suite random_suite = {
	.name = "lcd44780-panels-random",
	.test_cases = random_cases,
};

kunit_test_suite(random_suite);
