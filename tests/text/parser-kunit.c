// SPDX-License-Identifier: GPL-2.0-only
/* Streams and the 8x2 screens that they leave, whole and split into two writes at every byte. */

#include "bed.h"

#define ROWS	2
#define COLS	8

/* In @screen the rows are joined by '|', and a raw code is <hex>. */
static const struct stream {
	const char *name, *bytes, *screen;
} streams[] = {
	{ "clipped", "0123456789", "01234567|" },
	{ "newline blanks the rest", "long\rab\nc", "ab|c" },
	{ "newline goes round", "a\nb\nc", "c|b" },
	{ "CR LF", "01234567\r\nnext", "01234567|next" },
	{ "CR, colour, LF", "hello\r\e[0m\nnext", "hello|next" },
	{ "CR, modes, LF", "hello\r\e[?25l\e[L-\e]0;t\a\e(B\e[m\017\nnext", "hello|next" },
	{ "CR, a move, LF", "hello\r\e[2C\nnext", "he|next" },
	{ "CR, a charlcd move, LF", "hello\r\e[Lx1;\nnext", "h|next" },
	{ "backspace, tab", "abc\b\td", "ab d|" },
	{ "backspace in a full row", "01234567\b", "0123456|" },
	{ "form feed", "a\nb\fc", "c|" },
	{ "glyph codes", "\1\7", "<01><07>|" },
	{ "charlcd move", "\e[Lx3y1;a\e[Ly0;b\e[Lx0;c", "c   b|   a" },
	{ "charlcd move past the edge", "\e[Lx8;a\e[Ly9x1;b", "| b" },
	{ "charlcd move past the edge, wrap on", "\e[?7h\e[Lx20y0;oops\e[Ly1;no\rok", "|ok" },
	{ "charlcd move without digits", "a\e[Lx;b", "ab|" },
	{ "charlcd left, right, kill", "abcd\e[Ll\e[Ll\e[Ll\e[Lr\e[Lk", "ab|" },
	{ "charlcd shift", "abc\e[LL\e[LL\e[LR", "bc|" },
	{ "charlcd unknown", "\e[LZok", "ok|" },
	{ "charlcd reset", "\e[?7hab\e[LI012345678", "01234567|" },
	{ "address", "\e[2;3Ha\e[Hb\e[;5fc", "b   c|  a" },
	{ "huge parameters", "\e[99999999999;4294967297Ha", "|       a" },
	{ "relative moves", "\e[B\e[3Ca\e[A\e[2Db\e[Ec\e[Fd", "d b|c  a" },
	{ "erase in row", "abcdef\e[5G\e[K\e[2G\e[1K", "  cd|" },
	{ "erase in display", "abc\ndef\e[1;2H\e[J", "a|" },
	{ "insert and delete", "abcdef\r\e[2@\e[4G\e[P\e[X", "  a def|" },
	{ "insert row", "a\nb\e[H\e[1Lc", "c|a" },
	{ "delete row", "a\nb\e[H\e[M", "b|" },
	{ "save and restore", "a\e7\nb\e8c\e[s\e[Hd\e[ue", "dce|b" },
	{ "repeat", "-\e[3b", "----|" },
	{ "wrap", "\e[?7h0123456789", "01234567|89" },
	{ "scroll", "\e[?780ha\nb\nc", "b|c" },
	{ "wide", "\e[?781h0123456789\e[LL\e[LL", "23456789|" },
	{ "colour", "\e[1;38:5:2mOK\e[0m up", "OK up|" },
	{ "titles", "\e]0;one\aa\e]2;two\e\\b", "ab|" },
	{ "palette reset", "\ec\e]RHello", "Hello|" },
	{ "palette entry", "\e]P0112233Hello", "Hello|" },
	{ "title cut off", "\e]0;cut off\fHello", "Hello|" },
	{ "string cut off", "old\ePcut off\rnew", "new|" },
	{ "sgr0 with SI", "\e[1mOK\e[m\017 up", "OK up|" },
	{ "SI elsewhere", "\017\e[m\017\017\e[K\017", "<0f><0f><0f>|" },
	{ "other sequences", "\e(B\e[?2004h\e[>c\e[2 q\e=a", "a|" },
	{ "cancelled", "\e[1\x18Ja", "Ja|" },
	{ "broken by a newline", "a\e[1\nb", "a|b" },
	{ "UTF-8", "°€𝄞", "°€𝄞|" },
	{ "raw codes", "21\337C\xdf", "21<df>C<df>|" },
	{ "overlong, surrogate", "\xc0\xaf\xed\xa0\x80", "<c0><af><ed><a0><80>|" },
	{ "BOM, combining", "\ufeffe\u0301x", "éx|" },
	{ "combining in the last cell", "\e[?7h\e[8Ge\u0301x", "       é|x" },
	{ "all raw, and back", "\e%@°\e%G°", "<c2><b0>°|" },
};

KUNIT_ARRAY_PARAM_DESC(stream, streams, name);

static const char *spell(struct bed *bed)
{
	char *out = bed->text;

	for (int row = 0; row < ROWS; row++) {
		char *end = out;

		for (int col = 0; col < COLS; col++) {
			u32 ch = bed->screen.cells[lcd44780_screen_visible(&bed->screen, row, col)];

			out += lcd44780_is_raw(ch) ? sprintf(out, "<%02x>", ch & 0xff) :
						     lcd44780_utf8_encode(ch, out);
			if (ch != ' ')
				end = out;
		}
		out = end;
		*out++ = row < ROWS - 1 ? '|' : '\0';
	}
	return bed->text;
}

static void any_split_gives_the_same_screen(struct kunit *test)
{
	const struct stream *stream = test->param_value;
	struct bed *bed = BED(.rows = ROWS, .cols = COLS);

	for (size_t split = 0; split < strlen(stream->bytes); split++) {
		lcd44780_screen_init(&bed->screen, &bed->layout.canvas);
		lcd44780_parser_init(&bed->parser, &bed->screen, false);
		lcd44780_parser_feed(&bed->parser, stream->bytes, split);
		lcd44780_parser_pause(&bed->parser);
		bed_edit(bed, stream->bytes + split);
		KUNIT_ASSERT_STREQ_MSG(test, spell(bed), stream->screen, "split at %zu", split);
	}
}

static void an_endless_sequence_is_cut_off(struct kunit *test)
{
	struct bed *bed = BED(.rows = ROWS, .cols = COLS);

	bed_edit(bed, "\e]");
	for (int length = 2; length < 1024; length++)
		bed_edit(bed, "x");
	KUNIT_EXPECT_STREQ(test, spell(bed), "|");
	bed_edit(bed, "ok");
	KUNIT_EXPECT_STREQ(test, spell(bed), "ok|");
}

static void half_a_character_spares_another_writer(struct kunit *test)
{
	struct bed *bed = BED(.rows = ROWS, .cols = COLS);
	struct lcd44780_parser *other = kunit_kzalloc(test, sizeof(*other), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, other);
	lcd44780_parser_init(other, &bed->screen, false);
	bed_edit(bed, "1\xc2");
	lcd44780_parser_feed(other, "\e[2Hb", 5);
	bed_edit(bed, "\xb0");
	KUNIT_EXPECT_STREQ(test, spell(bed), "1°|b");
}

static void half_a_character_survives_edits_that_leave_the_cursor(struct kunit *test)
{
	static const struct stream edits[] = {
		{ "backlight", "\e[L-", "5€X|" },
		{ "glyph", "\e[LG01f;", "5€X|" },
		{ "text elsewhere", "\e7\e[2Hb\e8", "5€X|b" },
	};
	struct bed *bed = BED(.rows = ROWS, .cols = COLS);
	struct lcd44780_parser *other = kunit_kzalloc(test, sizeof(*other), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, other);
	lcd44780_parser_init(other, &bed->screen, false);
	for (unsigned int i = 0; i < ARRAY_SIZE(edits); i++) {
		bed_edit(bed, "\f5\xe2\x82");
		lcd44780_parser_feed(other, edits[i].bytes, strlen(edits[i].bytes));
		bed_edit(bed, "\xacX");
		KUNIT_EXPECT_STREQ_MSG(test, spell(bed), edits[i].screen, "%s", edits[i].name);
	}
	KUNIT_EXPECT_FALSE(test, bed->screen.modes & LCD44780_MODE_BACKLIGHT);
	KUNIT_EXPECT_EQ(test, bed->screen.glyphs[0][0], 0x1f);
}

static void events_are_reported_once(struct kunit *test)
{
	struct lcd44780_parser *parser = &BED()->parser;

	KUNIT_EXPECT_EQ(test, lcd44780_parser_feed(parser, "\e[L*", 4), LCD44780_EVENT_FLASH);
	KUNIT_EXPECT_EQ(test, lcd44780_parser_feed(parser, "\e[LI", 4), LCD44780_EVENT_INIT);
	KUNIT_EXPECT_EQ(test, lcd44780_parser_feed(parser, "\ec", 2), 0);
}

static struct kunit_case parser_cases[] = {
	KUNIT_CASE_PARAM(any_split_gives_the_same_screen, stream_gen_params),
	KUNIT_CASE(an_endless_sequence_is_cut_off),
	KUNIT_CASE(half_a_character_spares_another_writer),
	KUNIT_CASE(half_a_character_survives_edits_that_leave_the_cursor),
	KUNIT_CASE(events_are_reported_once),
	{ }
};

static struct kunit_suite parser_suite = {
	.name = "lcd44780-text-parser",
	.test_cases = parser_cases,
};

kunit_test_suite(parser_suite);
