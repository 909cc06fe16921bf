// SPDX-License-Identifier: GPL-2.0-only
/* The model's instructions, its glass, and each make of chip. */

#include "host.h"

static void addresses_wrap(struct kunit *test)
{
	struct sim_host *host = READY(.cols = 2);

	RUN(host, "\xa7");
	TYPE(host, "ab");
	RUN(host, "\xe7");
	TYPE(host, "cd");
	EXPECT_GLASS(host, "d|b");
	RUN(host, "\x04\xc0");
	TYPE(host, "e");
	EXPECT(host->reg->address, 0x27);
	RUN(host, "\x80\x10");
	EXPECT(host->reg->address, 0x67);

	RUN(host, "\xa8");
	EXPECT(host->count->bad_addresses, 0);
	TYPE(host, "f");
	EXPECT(host->count->bad_addresses, 1);
	EXPECT(sim_panel_violations(&host->panel), 1);

	host = READY(.rows = 1);
	RUN(host, "\xcf");
	TYPE(host, "ab");
	RUN(host, "\x1c");
	EXPECT_GLASS(host, "ab");
	EXPECT(host->reg->shift, 79);
}

static void clear_and_home(struct kunit *test)
{
	struct sim_host *host = READY();

	TYPE(host, "abc");
	RUN(host, "\x18\x05\x02");
	EXPECT_GLASS(host, "abc|");
	EXPECT(host->reg->address, 0);
	EXPECT(host->reg->increment, false);
	RUN(host, "\x18\x85\x01");
	EXPECT(host->reg->address + host->reg->shift, 0);
	EXPECT(host->reg->increment && host->reg->autoshift, true);
	EXPECT_GLASS(host, "|");
	EXPECT(host->count->clears, 1);
	EXPECT(host->count->homes, 1);
	EXPECT(host->count->shifts, 2);

	host = READY(.chip.clear_keeps_address = true);
	TYPE(host, "abc");
	RUN(host, "\x01");
	TYPE(host, "X");
	EXPECT_GLASS(host, "   X|");
}

static void only_ddram_writes_shift_the_display(struct kunit *test)
{
	struct sim_host *host = READY();

	RUN(host, "\x07\x7f");
	TYPE(host, "\x01\x02");
	EXPECT(host->panel.chip[0].cgram[0], 2);
	RUN(host, "\x82");
	host_read(host);
	EXPECT(host->reg->shift, 0);
	RUN(host, "\x05");
	TYPE(host, "ab");
	EXPECT_GLASS(host, "    ba|");
}

static void layouts(struct kunit *test)
{
	struct sim_host *host = READY(.rows = 4, .cols = 20);

	RUN(host, "\x93");
	TYPE(host, "ab");
	RUN(host, "\xd4");
	TYPE(host, "c");
	EXPECT_GLASS(host, "                   a||b|c");
	RUN(host, "\x30");
	EXPECT_GLASS(host, "                   a||b|");

	host = READY(.rows = 3);
	RUN(host, "\x90");
	TYPE(host, "a");
	EXPECT_GLASS(host, "||a");

	host = READY(.rows = 1, .split = true);
	RUN(host, "\x87");
	TYPE(host, "ab");
	RUN(host, "\xc0");
	TYPE(host, "cd");
	EXPECT_GLASS(host, "       acd");
	RUN(host, "\x18");
	EXPECT_GLASS(host, "      abd");

	host = READY(.rows = 4, .cols = 27);
	TYPE(host, "a");
	host->enable = E2;
	RUN(host, "\xc1");
	TYPE(host, "b");
	EXPECT_GLASS(host, "a||| b");
}

static void impossible_modules(struct kunit *test)
{
	static const struct sim_panel_config configs[] = {
		{ .cols = 16 },
		{ .rows = 5, .cols = 16 },
		{ .rows = 1, .cols = 81 },
		{ .rows = 4, .cols = 40, .chips = 1 },
		{ .rows = 2, .cols = 8, .split = true },
		{ .rows = 3, .cols = 20, .chip.model = SIM_ST7036 },
		{ .rows = 2, .cols = 8, .explicit_rows = true, .row_chip = { 0, 1 } },
		{ .rows = 2, .cols = 8, .chip.model = SIM_MODELS },
	};
	struct sim_host *host = COLD();
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(configs); i++)
		KUNIT_EXPECT_EQ_MSG(test, sim_panel_init(&host->panel, &configs[i], 0), -EINVAL,
				    "case %u", i);
}

static void only_what_shows_counts_as_a_change(struct kunit *test)
{
	struct sim_host *host = READY();

	TYPE(host, "a\x09");
	EXPECT(host->count->cell_changes, 2);
	sim_panel_reset_counters(&host->panel, host->now);

	/* The same cell again, a cell out of sight, and a glyph out of sight. */
	RUN(host, "\x80");
	TYPE(host, "a");
	RUN(host, "\x90");
	TYPE(host, "\x02");
	RUN(host, "\x50");
	TYPE(host, "\x00");
	RUN(host, "\x02\x0c\x38");
	EXPECT(sim_panel_glass_changes(&host->panel), 0);

	RUN(host, "\x4f");
	TYPE(host, "\x00");
	EXPECT(host->count->glyph_changes, 1);
	RUN(host, "\x18\x90");
	TYPE(host, "b");
	EXPECT(host->count->shift_changes, 1);
	EXPECT(host->count->cell_changes, 1);
	RUN(host, "\x01\x08");
	EXPECT(host->count->cell_changes, 3);
	EXPECT(host->count->display_offs, 1);
	EXPECT(sim_panel_glass_changes(&host->panel), 7);
}

static void the_cursor_follows_a_cgram_address(struct kunit *test)
{
	struct sim_host *host = READY();
	struct sim_glass glass;

	RUN(host, "\x0e\x48");
	TYPE(host, "\x00");
	sim_panel_glass(&host->panel, &glass);
	EXPECT(glass.cursors, 1);
	EXPECT(glass.cursor_col, 9);
	EXPECT(host->count->cursor_flashes, 1);
	EXPECT(host->count->cursor_changes, 3);

	RUN(host, "\x90");
	sim_panel_glass(&host->panel, &glass);
	EXPECT(glass.cursors, 0);
}

static void the_tall_font_has_four_glyphs_and_one_line(struct kunit *test)
{
	struct sim_host *host = READY(.rows = 1);

	RUN(host, "\x3c");
	EXPECT(host->reg->tall_font, false);
	RUN(host, "\x34");
	TYPE(host, "\x03");
	RUN(host, "\x50");
	TYPE(host, "\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff");
	EXPECT(host->count->glyph_changes, 11);
}

static void time_in_the_wrong_line_mode(struct kunit *test)
{
	struct sim_host *host = READY();

	host_byte(host, 0, 0x30);
	host->now += 50000;
	RUN(host, "\x38\x38");
	EXPECT(host->count->wrong_lines_ns, 51200);
	EXPECT(host->count->line_mode_changes, 2);
}

static void hd44780a_stays_shifted(struct kunit *test)
{
	struct sim_host *host = READY(.chip = { SIM_HD44780A, .osc_hz = 250000 });

	RUN(host, "\x18\x01\x01");
	EXPECT(host->reg->shift, 1);
	RUN(host, "\x02");
	EXPECT(host->reg->shift, 0);

	/* 800 clocks are 3.2 ms. */
	RUN(host, "\x18");
	host_byte(host, 0, 0x02);
	host->now += 3200000 - 1200;
	RUN(host, "\x02");
	EXPECT(host->reg->shift, 1);
	RUN(host, "\x02");
	EXPECT(host->reg->shift, 0);

	RUN(host, "\xe7\x14");
	EXPECT(host->reg->address, 0x40);
}

static void hd44780a_loses_four_cells(struct kunit *test)
{
	static const char * const lost[] = { "\x43\x47\x4b\x4f", "\x23\x27\x63\x67" };
	unsigned int rows, address;

	for (rows = 1; rows <= 2; rows++) {
		struct sim_host *host = READY(.rows = rows, .chip.model = SIM_HD44780A);

		RUN(host, "\x02");
		for (address = 1; address < SIM_ADDRESSES; address++)
			EXPECT(sim_chip_peek(&host->panel.chip[0], address) > ' ',
			       !!strchr(lost[rows - 1], address));
	}
}

static void ks0073_four_lines(struct kunit *test)
{
	struct sim_host *host = READY(.rows = 4, .cols = 20, .chip.model = SIM_KS0073);

	RUN(host, "\x3c\x09\xa0");
	EXPECT(host->reg->lines, 4);
	EXPECT(host->reg->display, true);
	EXPECT(host->reg->address, 0);

	RUN(host, "\x38\xb3");
	TYPE(host, "ab");
	RUN(host, "\xe0");
	TYPE(host, "c");
	RUN(host, "\x1c");
	EXPECT(host->reg->shift, 0);

	/* DH, then every line. */
	RUN(host, "\x3a\x3c\x1f\x3a\x1c");
	EXPECT_GLASS(host, "|a| b| c");

	RUN(host, "\x09");
	EXPECT_GLASS(host, "|||");
}

/* The bytes are those of the EA DOG-M 163 at 3.3 V. */
static void st7036_needs_its_voltage(struct kunit *test)
{
	struct sim_host *host = READY(.rows = 3, .chip = { SIM_ST7036, .supply_mv = 3300 });

	RUN(host, "\x9f");
	TYPE(host, "ab");
	EXPECT_GLASS(host, "||");
	RUN(host, "\x39\x15\x55\x6e\x72\x38\x1c");
	EXPECT_GLASS(host, "|a| b");
	EXPECT(host->reg->contrast, 0x12);
	EXPECT(host->reg->amplifier, 6);
	EXPECT(host->reg->bias_fifth, true);

	RUN(host, "\x39\x1d\x41");
	TYPE(host, "c");
	EXPECT(host->reg->bias_fifth, false);
	EXPECT(host->count->cgram_writes, 0);
	EXPECT_GLASS(host, "|a| b");
	RUN(host, "\x51");
	EXPECT_GLASS(host, "||");

	host = READY(.chip.model = SIM_ST7036);
	TYPE(host, "a");
	RUN(host, "\x39\x69");
	EXPECT_GLASS(host, "a|");
	RUN(host, "\x54");
	EXPECT_GLASS(host, "|");
}

static void nibbles(struct sim_host *host, const char *digits)
{
	for (; *digits; digits++) {
		host_cycle(host, hex_to_bin(*digits) << 4);
		host_rest(host);
	}
}

/* How many of the 18 states of the interface these nibbles leave in step. */
static unsigned int states_cured(struct kunit *test, enum sim_model model, const char *digits)
{
	unsigned int state, cured = 0;

	for (state = 0; state < 18; state++) {
		struct sim_host *host = COLD(.chip.model = model, .four_wires = true,
					     .start = state == 16 ? SIM_START_8BIT :
						      state == 17 ? SIM_START_4BIT :
						      SIM_START_MID_BYTE,
					     .start_nibble = state);

		nibbles(host, digits);
		cured += !host->reg->eight_bit && !host->panel.chip[0].mid_byte;
	}
	return cured;
}

static void resynchronisation(struct kunit *test)
{
	EXPECT(states_cured(test, SIM_HD44780, "333228"), 18);
	EXPECT(states_cured(test, SIM_WS0010, "333228"), 18);
	EXPECT(states_cured(test, SIM_WS0010, "00000228"), 18);
	KUNIT_EXPECT_LT(test, states_cured(test, SIM_WS0010, "0000228"), 18);
	KUNIT_EXPECT_LT(test, states_cured(test, SIM_HD44780, "00000228"), 18);
}

static void ws0010_modes(struct kunit *test)
{
	struct sim_host *host = READY(.chip.model = SIM_WS0010, .four_wires = true);

	EXPECT(host->reg->increment, false);
	RUN(host, "\x06");
	TYPE(host, "a");
	EXPECT_GLASS(host, "a|");
	RUN(host, "\x13");
	EXPECT_GLASS(host, "|");
	RUN(host, "\x17");
	EXPECT_GLASS(host, "a|");
	RUN(host, "\x1f");
	EXPECT_GLASS(host, "|");
}

static void ws0010_function_sets(struct kunit *test)
{
	struct sim_host *host = READY(.chip.model = SIM_WS0010, .four_wires = true);

	RUN(host, "\x28\x2a");
	EXPECT(host->reg->font_bank, 0);
	EXPECT(host->count->forbidden, 1);

	sim_panel_reset_counters(&host->panel, host->now);
	nibbles(host, "0000022a");
	EXPECT(host->reg->font_bank, 2);
	EXPECT(sim_panel_glass_changes(&host->panel), 0);
	RUN(host, "\x08\x28");
	EXPECT(host->reg->font_bank, 0);
	EXPECT(host->count->forbidden, 0);

	RUN(host, "\x29\x2b");
	EXPECT(host->count->forbidden, 2);
}

static void counters_that_run_on(struct kunit *test)
{
	struct sim_host *oled = READY(.chip.model = SIM_WS0010);
	struct sim_host *clone = READY(.chip.counter_runs_on = true);

	RUN(oled, "\x06\xbf");
	TYPE(oled, "ab");
	RUN(oled, "\x1c");
	EXPECT_GLASS(oled, "a| b");

	RUN(clone, "\xa7");
	TYPE(clone, "ab");
	EXPECT(clone->reg->address, 0x29);
	EXPECT(clone->count->bad_addresses, 1);
}

static void time_away_from_the_first_look(struct kunit *test)
{
	struct sim_host *host = READY();
	u64 left_at;

	RUN(host, "\x0e");
	sim_panel_reset_counters(&host->panel, host->now);
	RUN(host, "\x1c");
	left_at = host->fell_at;
	RUN(host, "\x0c\x18");
	EXPECT(host->count->text_away_ns, host->fell_at - left_at);
	EXPECT(host->count->cursor_away_ns, 0);
	RUN(host, "\x0e");
	EXPECT(host->count->cursor_away_ns, host->fell_at - left_at);
}

static struct kunit_case sim_chips_cases[] = {
	KUNIT_CASE(addresses_wrap),
	KUNIT_CASE(clear_and_home),
	KUNIT_CASE(only_ddram_writes_shift_the_display),
	KUNIT_CASE(layouts),
	KUNIT_CASE(impossible_modules),
	KUNIT_CASE(only_what_shows_counts_as_a_change),
	KUNIT_CASE(the_cursor_follows_a_cgram_address),
	KUNIT_CASE(the_tall_font_has_four_glyphs_and_one_line),
	KUNIT_CASE(time_in_the_wrong_line_mode),
	KUNIT_CASE(hd44780a_stays_shifted),
	KUNIT_CASE(hd44780a_loses_four_cells),
	KUNIT_CASE(ks0073_four_lines),
	KUNIT_CASE(st7036_needs_its_voltage),
	KUNIT_CASE(resynchronisation),
	KUNIT_CASE(ws0010_modes),
	KUNIT_CASE(ws0010_function_sets),
	KUNIT_CASE(counters_that_run_on),
	KUNIT_CASE(time_away_from_the_first_look),
	{ }
};

static struct kunit_suite sim_chips_suite = {
	.name = "lcd44780-simulator-chips",
	.test_cases = sim_chips_cases,
};

kunit_test_suite(sim_chips_suite);
