// SPDX-License-Identifier: GPL-2.0-only
/* The model's bus: each rule to the nanosecond, the busy flag, the faults and the expander. */

#include "host.h"

/* At 250 kHz a clock is 4 us, and the times are those of Sharp's table. */
#define SHARP .chip.osc_hz = 250000

struct edge {
	u32 after_ns;
	u16 levels;
};

#define RULE(counter, tight, ...) \
	{ #counter, offsetof(struct sim_counters, counter), tight, { __VA_ARGS__ } }

/* Each waveform is legal, but not if edge number @tight comes a nanosecond sooner. */
static const struct rule {
	const char *name;
	size_t counter;
	unsigned int tight;
	struct edge edges[5];
} rules[] = {
	RULE(address_setup, 1, { 999, RS }, { 140, RS | E }, { 999, RS }),
	RULE(address_setup, 1, { 999, RW }, { 140, RW | E }, { 999, RW }),
	RULE(data_setup, 2, { 999, E }, { 999, E | 0x80 }, { 195, 0x80 }),
	RULE(pulse_width, 1, { 999, E | 0x80 }, { 460, 0x80 }),
	RULE(hold, 2, { 999, E }, { 999, 0 }, { 10, 0x01 }),
	RULE(hold, 2, { 999, E }, { 999, 0 }, { 10, RS }),
	RULE(cycle_time, 3, { 999, RW }, { 999, RW | E }, { 500, RW }, { 700, RW | E }),
};

static void each_rule_holds_to_the_nanosecond(struct kunit *test)
{
	const struct rule *rule;
	unsigned int i, early;

	for (rule = rules; rule < rules + ARRAY_SIZE(rules); rule++) {
		for (early = 0; early < 2; early++) {
			struct sim_host *host = READY();
			const u64 *counter = (void *)host->count + rule->counter;
			const struct edge *edge = rule->edges;

			for (i = 0; edge[i].after_ns; i++)
				host_pins(host, edge[i].after_ns - (early && i == rule->tight),
					  edge[i].levels);
			KUNIT_EXPECT_EQ_MSG(test, *counter, early, "%s", rule->name);
			KUNIT_EXPECT_EQ_MSG(test, sim_panel_violations(&host->panel), early, "%s",
					    rule->name);
		}
	}
}

static void changes_at_the_instant_of_an_edge(struct kunit *test)
{
	struct sim_host *host = READY();

	host_pins(host, 999, RS | E | 'A');
	EXPECT(host->count->address_setup, 1);
	host_pins(host, 999, RS | 'B');
	EXPECT(host->count->hold, 1);
	EXPECT_GLASS(host, "A|");

	host_pins(host, 999, RS | E);
	host_pins(host, 999, E);
	EXPECT(host->count->hold, 2);
}

static void reads_want_a_free_bus_and_time(struct kunit *test)
{
	struct sim_host *host = READY();

	host_pins(host, 999, RW);
	host_pins(host, 999, RW | E);
	EXPECT(sim_panel_sample(&host->panel, host->now + 359), 0xff);
	EXPECT(sim_panel_sample(&host->panel, host->now + 360), 0x00);
	EXPECT(host->count->early_samples, 1);
	EXPECT(host->count->contention, 0);
	sim_panel_drive(&host->panel, host->now + 999, RW | E, CONTROL | BIT(7));
	EXPECT(host->count->contention, 1);
	EXPECT(host->count->rw_highs, 1);
	EXPECT(sim_panel_violations(&host->panel), 2);

	host = READY(.rows = 4, .cols = 40);
	host->enable = E | E2;
	host_byte(host, RW, 0);
	EXPECT(host->count->contention, 1);
}

/* Whether a write whose E falls this long after the last one's is taken. */
static bool taken_after(struct sim_host *host, u64 ns)
{
	u64 before = host->count->data_writes, busy = host->count->busy_writes;

	host->now = host->fell_at + ns - 1200;
	host_byte(host, RS, '.');
	host_rest(host);
	return host->count->data_writes > before && host->count->busy_writes == busy;
}

static void execution_times(struct kunit *test)
{
	static const struct {
		struct sim_chip_config chip;
		u16 levels;
		u32 ns;
	} cases[] = {
		{ { .osc_hz = 250000 }, 0x06, 40000 },
		{ { .osc_hz = 250000 }, RS | 'A', 46000 },
		{ { .osc_hz = 250000 }, 0x01, 1640000 },
		{ { .osc_hz = 250000 }, 0x03, 1640000 },
		{ { }, 0x06, 37037 },
		{ { .clear_us = 2600 }, 0x01, 2600000 },
		{ { .clear_us = 2600 }, 0x02, 1518518 },
		{ { .quick_home = true }, 0x01, 1518518 },
		{ { .quick_home = true }, 0x02, 37037 },
		{ { SIM_ST7036 }, RS | 'A', 26315 },
		{ { SIM_ST7036 }, 0x01, 1078946 },
		{ { SIM_WS0010 }, 0x01, 6200000 },
	};
	unsigned int i, early;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		for (early = 0; early < 2; early++) {
			struct sim_host *host = READY(.chip = cases[i].chip);

			host_cycle(host, cases[i].levels);
			KUNIT_EXPECT_EQ_MSG(test, host->count->done_ns - host->fell_at, cases[i].ns,
					    "case %u", i);
			KUNIT_EXPECT_EQ_MSG(test, taken_after(host, cases[i].ns - early), !early,
					    "case %u", i);
		}
	}
}

static void power_on_times(struct kunit *test)
{
	static const u64 ms[SIM_MODELS] = { 10, 10, 20, 40, 500, 40, 15, 10 };
	unsigned int model;

	for (model = 0; model < SIM_MODELS; model++) {
		u64 ns = ms[model] * NSEC_PER_MSEC;

		EXPECT(taken_after(COLD(.chip.model = model), ns - 1), false);
		EXPECT(taken_after(COLD(.chip.model = model), ns), true);
	}
}

static void the_address_moves_after_the_flag_falls(struct kunit *test)
{
	struct sim_host *host = READY(SHARP);
	u64 start;

	host_byte(host, RS, 'A');
	start = host->fell_at;
	host_pins(host, 999, RW);
	host_pins(host, 999, RW | E);
	EXPECT(sim_panel_sample(&host->panel, start + 39999), 0x80);
	EXPECT(sim_panel_sample(&host->panel, start + 40000), 0x00);
	EXPECT(sim_panel_sample(&host->panel, start + 45999), 0x00);
	EXPECT(sim_panel_sample(&host->panel, start + 46000), 0x01);
}

static void a_byte_is_lost_if_either_nibble_is_early(struct kunit *test)
{
	struct sim_host *host = READY(SHARP, .four_wires = true);

	host_byte(host, RS, 'A');
	host_cycle(host, RS | 0x40);
	host_rest(host);
	host_cycle(host, RS | 0x20);
	host_rest(host);
	TYPE(host, "C");
	EXPECT_GLASS(host, "AC|");
	EXPECT(host->count->busy_writes, 1);
	EXPECT(sim_panel_violations(&host->panel), 1);
}

static void reads_and_writes_share_the_nibble_phase(struct kunit *test)
{
	struct sim_host *host = READY(.four_wires = true);

	host_byte(host, 0, 0xc5);
	EXPECT(host_byte(host, RW, 0), 0x80);
	host_rest(host);
	EXPECT(host_byte(host, RW, 0), 0x45);
	EXPECT(host->count->status_reads, 2);

	host_cycle(host, RW);
	EXPECT(host_byte(host, RW, 0), 0x54);
}

static void unwired_lines_read_high(struct kunit *test)
{
	struct sim_host *host = COLD(.four_wires = true);

	host_rest(host);
	RUN(host, "\x00");
	EXPECT(host->reg->display && host->reg->cursor && host->reg->blink, true);
}

static void ram_reads_need_an_address_first(struct kunit *test)
{
	struct sim_host *host = READY(.four_wires = true);

	TYPE(host, "abcd");
	RUN(host, "\x80");
	EXPECT(host_read(host), 'a');
	EXPECT(host_read(host), 'b');
	RUN(host, "\x14");
	EXPECT(host_read(host), 'd');
	EXPECT(sim_panel_violations(&host->panel), 0);

	RUN(host, "\x80");
	TYPE(host, "X");
	EXPECT(host_read(host), 'X');
	EXPECT(host_read(host), 'c');
	EXPECT(host->count->stale_reads, 1);

	host_byte(host, 0, 0x80);
	host_read(host);
	EXPECT(host->count->busy_reads, 1);
	EXPECT(sim_panel_violations(&host->panel), 2);
	EXPECT(host->reg->address, 0);
}

static void pulses_come_and_go_at_the_nth_cycle(struct kunit *test)
{
	struct sim_host *host = READY();

	sim_panel_inject(&host->panel, host->now, SIM_EXTRA_PULSE, 2);
	TYPE(host, "abc");
	sim_panel_inject(&host->panel, host->now, SIM_LOST_PULSE, 3);
	TYPE(host, "defg");
	sim_panel_inject(&host->panel, host->now, SIM_EXTRA_PULSE, 0);
	host_rest(host);
	sim_panel_inject(&host->panel, host->now, SIM_LOST_PULSE, 0);
	TYPE(host, "hi");
	EXPECT_GLASS(host, "abbcdeggi|");
	EXPECT(host->count->e_cycles, 9);

	host = READY(.four_wires = true);
	sim_panel_inject(&host->panel, host->now, SIM_LOST_PULSE, 1);
	TYPE(host, "\x44\x15");
	EXPECT_GLASS(host, "A|");
	EXPECT(host->panel.chip[0].mid_byte, true);
}

static void a_power_dip_resets_all(struct kunit *test)
{
	struct sim_host *host = READY(.four_wires = true);

	RUN(host, "\x07");
	sim_panel_inject(&host->panel, host->now, SIM_POWER_DIP, 4);
	TYPE(host, "a");
	EXPECT(host->count->resets, 0);
	TYPE(host, "b");
	EXPECT(host->count->resets, 1);
	EXPECT(host->count->display_offs, 1);
	EXPECT(host->reg->eight_bit && host->reg->lines == 1 && !host->reg->display, true);
	EXPECT(host->reg->autoshift || host->reg->shift, false);
	EXPECT(sim_chip_peek(&host->panel.chip[0], 0), ' ');
}

static void an_absent_panel_floats_and_returns_reset(struct kunit *test)
{
	struct sim_host *host = READY();

	TYPE(host, "a");
	sim_panel_set_presence(&host->panel, host->now, SIM_ABSENT_HIGH);
	EXPECT(host_byte(host, RW, 0), 0xff);
	sim_panel_set_presence(&host->panel, host->now, SIM_ABSENT_LOW);
	EXPECT(host_byte(host, RW, 0), 0x00);
	TYPE(host, "b");
	EXPECT(host->count->data_writes, 1);
	EXPECT_GLASS(host, "|");

	sim_panel_set_presence(&host->panel, host->now, SIM_PRESENT);
	EXPECT(host_byte(host, RW, 0), 0x80);
	host_rest(host);
	EXPECT(host_byte(host, RW, 0), 0x00);
}

static void a_switched_supply(struct kunit *test)
{
	struct sim_host *host = COLD(.switched_supply = true);
	u16 on = BIT(SIM_SUPPLY);

	host_rest(host);
	TYPE(host, "a");
	EXPECT(host->count->data_writes, 0);
	EXPECT(host_cycle(host, on | RW), 0x80);
	host_rest(host);
	host_cycle(host, on | 0x0c);
	EXPECT(host->reg->display, true);
	host_pins(host, 999, 0);
	EXPECT(host->reg->display, false);
}

static void stuck_and_tied_low(struct kunit *test)
{
	struct sim_host *host = READY();

	sim_panel_set_stuck(&host->panel, true);
	TYPE(host, "a");
	EXPECT(host_byte(host, RW, 0), 0x80);
	sim_panel_set_stuck(&host->panel, false);
	EXPECT(host_byte(host, RW, 0), 0x00);

	/* The chip takes the pulled-up bus for an instruction. */
	host->panel.rw_tied_low = true;
	EXPECT(host_byte(host, RW, 0), 0xff);
	EXPECT(host->reg->address, 0x7f);
}

static void warm_starts(struct kunit *test)
{
	struct sim_host *host = COLD(.cols = 2, .start = SIM_START_MID_BYTE, .start_nibble = 4);

	EXPECT_GLASS(host, "##|##");
	host_cycle(host, RS | 0x10);
	EXPECT_GLASS(host, "A#|##");
	EXPECT(COLD(.start = SIM_START_8BIT)->reg->eight_bit, true);
	EXPECT(COLD(.start = SIM_START_4BIT)->reg->eight_bit, false);
}

static void behind_the_hosts_back(struct kunit *test)
{
	struct sim_host *host = READY();
	struct sim_chip before = host->panel.chip[0];
	unsigned int i;

	sim_panel_stray(&host->panel, host->now, 0, true, 'x');
	sim_panel_stray(&host->panel, host->now, 0, false, 0x1c);
	TYPE(host, "y");
	EXPECT_GLASS(host, " xy|");
	EXPECT(host->count->data_writes + host->count->instructions, 1);

	sim_panel_scramble_cgram(&host->panel, 0);
	for (i = 0; i < SIM_CGRAM_SIZE; i++)
		KUNIT_EXPECT_NE(test, host->panel.chip[0].cgram[i] & 0x1f, before.cgram[i] & 0x1f);
}

static void port(struct sim_host *host, struct sim_expander *expander, const char *bytes)
{
	while (*bytes) {
		host->now += 90000;
		sim_expander_write(expander, &host->panel, host->now, *bytes++);
	}
}

static void an_expander_starts_in_a_read(struct kunit *test)
{
	struct sim_expander expander = SIM_USUAL_BACKPACK;
	struct sim_host *host = COLD(.four_wires = true);

	sim_expander_power_up(&expander, &host->panel);
	port(host, &expander, "\xfb\x08");
	EXPECT(sim_panel_violations(&host->panel), 0);
	EXPECT(host->count->rw_highs + host->count->data_reads, 0);

	sim_expander_power_up(&expander, &host->panel);
	port(host, &expander, "\x08");
	EXPECT(host->count->hold, 0);

	/* The same end to a read that the host began. */
	port(host, &expander, "\xfb\xff\x08");
	EXPECT(host->count->hold, 1);

	port(host, &expander, "\x7a\x7e");
	EXPECT(host->count->contention, 1);
}

static void another_backpack(struct kunit *test)
{
	struct sim_expander expander = {
		.line = { 4, 5, 6, 7, SIM_E, SIM_RW, SIM_RS, SIM_BACKLIGHT },
		.backlight_active_low = true,
	};
	struct sim_host *host = READY(.four_wires = true);

	port(host, &expander, "\x44\x54\x44\x51\x41");
	EXPECT_GLASS(host, "A|");
	EXPECT(sim_panel_backlight(&host->panel), true);

	port(host, &expander, "\xaf\xbf\xaf\xbf");
	EXPECT(sim_expander_read(&expander, &host->panel, host->now + 90000), 0xb1);
	EXPECT(sim_panel_backlight(&host->panel), false);
	EXPECT(host->count->backlight_changes, 2);
	EXPECT(sim_panel_violations(&host->panel), 0);
}

static struct kunit_case sim_bus_cases[] = {
	KUNIT_CASE(each_rule_holds_to_the_nanosecond),
	KUNIT_CASE(changes_at_the_instant_of_an_edge),
	KUNIT_CASE(reads_want_a_free_bus_and_time),
	KUNIT_CASE(execution_times),
	KUNIT_CASE(power_on_times),
	KUNIT_CASE(the_address_moves_after_the_flag_falls),
	KUNIT_CASE(a_byte_is_lost_if_either_nibble_is_early),
	KUNIT_CASE(reads_and_writes_share_the_nibble_phase),
	KUNIT_CASE(unwired_lines_read_high),
	KUNIT_CASE(ram_reads_need_an_address_first),
	KUNIT_CASE(pulses_come_and_go_at_the_nth_cycle),
	KUNIT_CASE(a_power_dip_resets_all),
	KUNIT_CASE(an_absent_panel_floats_and_returns_reset),
	KUNIT_CASE(a_switched_supply),
	KUNIT_CASE(stuck_and_tied_low),
	KUNIT_CASE(warm_starts),
	KUNIT_CASE(behind_the_hosts_back),
	KUNIT_CASE(an_expander_starts_in_a_read),
	KUNIT_CASE(another_backpack),
	{ }
};

static struct kunit_suite sim_bus_suite = {
	.name = "lcd44780-simulator-pins",
	.test_cases = sim_bus_cases,
};

kunit_test_suite(sim_bus_suite);
