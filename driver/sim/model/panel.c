// SPDX-License-Identifier: GPL-2.0-only
/* The panel's pins: edges become cycles of its chips, and each is held to the bus rules. */

#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "panel.h"
#include "variants.h"

/* The slowest figure among the HD44780U at 2.7 V, Sharp's units and the ST7066U. */
#define SIM_ADDRESS_SETUP_NS	140
#define SIM_DATA_SETUP_NS	195
#define SIM_HOLD_NS		10
#define SIM_PULSE_NS		460
#define SIM_CYCLE_NS		1200
#define SIM_DATA_DELAY_NS	360
#define SIM_RESET_NS		100000

#define SIM_LOW_DATA_LINES	0x0fU
#define SIM_ENABLE_LINES	(BIT(SIM_E) | BIT(SIM_E2))

/* As a program that ran before would have left it. */
static void sim_warm_up(struct sim_panel *panel, struct sim_chip *chip)
{
	chip->reg.two_line = !panel->config.one_line;
	chip->reg.lines = sim_glass_lines(&panel->config);
	chip->reg.four_line = chip->reg.lines == 4;
	chip->reg.display = true;
	chip->flag_falls_at = 0;
	chip->ready_at = 0;
	memset(chip->ddram, '#', sizeof(chip->ddram));
}

int sim_panel_init(struct sim_panel *panel, const struct sim_panel_config *config, u64 now)
{
	struct sim_chip_config *part = &panel->config.chip;
	bool warm = config->start != SIM_START_POWER_ON;
	unsigned int n;

	memset(panel, 0, sizeof(*panel));
	panel->config = *config;
	if (part->model >= SIM_MODELS || sim_glass_lay_out(&panel->config))
		return -EINVAL;

	part->osc_hz = part->osc_hz ?: sim_variants[part->model].osc_hz;
	part->supply_mv = part->supply_mv ?: 5000;
	for (n = 0; n < panel->config.chips; n++) {
		panel->chip[n].config = *part;
		sim_chip_set_oscillator(&panel->chip[n], part->osc_hz);
		sim_chip_reset(&panel->chip[n], now);
		if (warm && !config->switched_supply)
			sim_warm_up(panel, &panel->chip[n]);
	}
	if (warm)
		sim_panel_set_interface(panel, now, config->start, config->start_nibble);

	panel->powered = !config->switched_supply;
	sim_panel_connect(panel, 0, 0);
	sim_panel_reset_counters(panel, now);
	return 0;
}

/* A set of lines as seen from the other end of the cable. */
static u16 sim_cross(const struct sim_panel *panel, u16 lines)
{
	u16 high = lines & panel->swapped_lines;

	return high && high != panel->swapped_lines ? lines ^ panel->swapped_lines : lines;
}

static u16 sim_short(const struct sim_panel *panel, u16 levels)
{
	return (levels & ~panel->stuck_lines) | panel->stuck_levels;
}

/* Turns @driven into the panel's view of it, and returns the levels at the panel's pins. */
static u16 sim_through_cable(const struct sim_panel *panel, u16 levels, u16 *driven)
{
	*driven = sim_cross(panel, *driven);
	if (panel->config.four_wires)
		*driven &= ~SIM_LOW_DATA_LINES;
	if (panel->config.chips == 1)
		*driven &= ~BIT(SIM_E2);

	return sim_short(panel, (sim_cross(panel, levels) & *driven) | (SIM_DATA_LINES & ~*driven));
}

void sim_panel_connect(struct sim_panel *panel, u16 levels, u16 driven)
{
	panel->levels = sim_through_cable(panel, levels, &driven);
	panel->driven = driven;
}

static bool sim_held_in_reset(const struct sim_panel *panel)
{
	return panel->driven & ~panel->levels & BIT(SIM_RESET);
}

void sim_panel_update_power(struct sim_panel *panel, u64 now)
{
	bool powered = panel->presence == SIM_PRESENT && !sim_held_in_reset(panel) &&
		       (!panel->config.switched_supply || panel->levels & BIT(SIM_SUPPLY));

	if (powered == panel->powered)
		return;

	panel->powered = powered;
	panel->count.resets += powered;
	sim_glass_reset(panel, now);
}

static bool sim_reading(const struct sim_panel *panel)
{
	return panel->levels & BIT(SIM_RW) && !panel->rw_tied_low;
}

static bool sim_chip_drives(const struct sim_panel *panel, unsigned int n)
{
	return panel->levels & BIT(SIM_E + n) && sim_reading(panel) && panel->powered &&
	       panel->enable[n].fault != SIM_LOST_PULSE;
}

/* The read that an expander starts by powering up is none of the host's doing. */
static noinline void sim_end_unasked_read(struct sim_panel *panel, u64 now, unsigned int n, bool rs)
{
	struct sim_counters uncounted = {};

	sim_glass_end_read(panel, &uncounted, now, n, rs);
}

static void sim_execute_and_log(struct sim_panel *panel, u64 now, unsigned int n, bool rs, u8 byte)
{
	struct sim_log *log = panel->log;

	sim_glass_execute(panel, &panel->count, now, n, rs, byte);
	if (log)
		log->entry[log->count++ % SIM_LOG_SIZE] =
			(struct sim_log_entry) { now, n, rs, byte };
}

/* Chip @n acts on the end of a cycle, with the lines as they are. */
static void sim_panel_strobe(struct sim_panel *panel, u64 now, unsigned int n)
{
	bool rs = panel->levels & BIT(SIM_RS);
	int byte;

	if (!panel->powered)
		return;

	if (sim_reading(panel)) {
		if (panel->enable[n].timed)
			sim_glass_end_read(panel, &panel->count, now, n, rs);
		else
			sim_end_unasked_read(panel, now, n, rs);
		return;
	}

	byte = sim_chip_latch(&panel->chip[n], &panel->count, now, rs, panel->levels);
	if (byte >= 0)
		sim_execute_and_log(panel, now, n, rs, byte);
}

/* Were a glitch lost to a busy chip, one after a whole byte would never do harm. */
void sim_panel_glitch(struct sim_panel *panel, u64 now, unsigned int n)
{
	struct sim_chip *chip = &panel->chip[n];
	u64 flag_falls_at = chip->flag_falls_at, ready_at = chip->ready_at;

	chip->ready_at = 0;
	sim_panel_strobe(panel, now, n);
	chip->flag_falls_at = max(chip->flag_falls_at, flag_falls_at);
	chip->ready_at = max(chip->ready_at, ready_at);
}

void sim_panel_dip(struct sim_panel *panel, u64 now)
{
	panel->powered = false;
	sim_panel_update_power(panel, now);
}

void sim_panel_set_interface(struct sim_panel *panel, u64 now, enum sim_start start, u8 nibble)
{
	unsigned int n;

	if (start == SIM_START_POWER_ON) {
		sim_panel_dip(panel, now);
		return;
	}

	for (n = 0; n < panel->config.chips; n++) {
		struct sim_chip *chip = &panel->chip[n];

		chip->reg.eight_bit = start == SIM_START_8BIT;
		chip->mid_byte = start == SIM_START_MID_BYTE;
		chip->high_nibble = nibble & 0x0f;
		chip->spoiled = false;
		chip->zero_nibbles = 0;
	}
}

/* Returns the fault that strikes this cycle. A power dip has then happened. */
static enum sim_fault sim_count_cycle(struct sim_panel *panel, u64 now)
{
	enum sim_fault fault = panel->fault;

	panel->count.e_cycles++;
	if (!fault || --panel->fault_countdown)
		return SIM_NO_FAULT;

	panel->fault = SIM_NO_FAULT;
	if (fault == SIM_POWER_DIP)
		sim_panel_dip(panel, now);
	return fault;
}

void sim_panel_receive(struct sim_panel *panel, u64 now, bool rs, u8 byte)
{
	enum sim_fault fault = sim_count_cycle(panel, now);

	if (!panel->powered || fault == SIM_LOST_PULSE)
		return;

	/* An extra clock takes the first bit twice, and the last is left over. */
	if (fault == SIM_EXTRA_PULSE)
		byte = (byte & BIT(7)) | byte >> 1;

	if (sim_chip_busy(&panel->chip[0], now))
		panel->count.busy_writes++;
	else
		sim_execute_and_log(panel, now, 0, rs, byte);
}

static void sim_reset_line_moves(struct sim_panel *panel, u64 now)
{
	if (sim_held_in_reset(panel))
		panel->reset_fell_at = now;
	else
		panel->count.pulse_width += now < panel->reset_fell_at + SIM_RESET_NS;
	sim_panel_update_power(panel, now);
}

static void sim_enable_rises(struct sim_panel *panel, u64 now, unsigned int n)
{
	struct sim_enable *enable = &panel->enable[n];

	panel->count.address_setup += now < panel->address_settles_at;
	panel->count.cycle_time += now < enable->may_rise_at;
	enable->may_rise_at = now + SIM_CYCLE_NS;
	enable->rose_at = now;
	enable->timed = true;
	enable->fault = sim_count_cycle(panel, now);
}

static void sim_enable_falls(struct sim_panel *panel, u64 now, unsigned int n)
{
	struct sim_enable *enable = &panel->enable[n];

	panel->count.pulse_width += enable->timed && now < enable->rose_at + SIM_PULSE_NS;
	/* A host that may not read has no way to hold the lines of a cycle that power-on began. */
	if (enable->timed)
		panel->address_held_until = now + SIM_HOLD_NS;
	if (enable->timed && !sim_reading(panel)) {
		panel->count.data_setup += now < panel->data_settles_at;
		panel->data_held_until = now + SIM_HOLD_NS;
	}

	if (enable->fault != SIM_LOST_PULSE)
		sim_panel_strobe(panel, now, n);
	if (enable->fault == SIM_EXTRA_PULSE)
		sim_panel_glitch(panel, now, n);
	enable->fault = SIM_NO_FAULT;
	enable->timed = false;
}

static void sim_check_contention(struct sim_panel *panel)
{
	unsigned int drivers = sim_chip_drives(panel, 0) + sim_chip_drives(panel, 1);
	bool contending = drivers + !!(panel->driven & SIM_DATA_LINES) > 1;

	panel->count.contention += contending && !panel->contending;
	panel->contending = contending;
}

/*
 * Of changes at one instant, a falling E comes first and a rising E last, so
 * that the others break the hold or the setup time.
 */
void sim_panel_drive(struct sim_panel *panel, u64 now, u16 levels, u16 driven)
{
	u16 old = panel->levels, address_lines = BIT(SIM_RS), changed;
	bool was_held = sim_held_in_reset(panel);
	unsigned int n;

	levels = sim_through_cable(panel, levels, &driven);
	for (n = 0; n < SIM_MAX_CHIPS; n++)
		if (old & ~levels & BIT(SIM_E + n))
			sim_enable_falls(panel, now, n);

	panel->levels = levels;
	panel->driven = driven;
	changed = old ^ levels;

	if (!panel->rw_tied_low)
		address_lines |= BIT(SIM_RW);
	if (changed & address_lines) {
		panel->count.hold += now < panel->address_held_until ||
				     old & levels & SIM_ENABLE_LINES;
		panel->address_settles_at = now + SIM_ADDRESS_SETUP_NS;
	}
	if (changed & SIM_DATA_LINES) {
		panel->count.hold += now < panel->data_held_until;
		panel->data_settles_at = now + SIM_DATA_SETUP_NS;
	}
	if (changed & levels & BIT(SIM_RW))
		panel->count.rw_highs++;
	if (changed & BIT(SIM_BACKLIGHT))
		panel->count.backlight_changes++;
	if (changed & levels & BIT(SIM_BACKLIGHT) && panel->config.switched_supply &&
	    !(levels & BIT(SIM_SUPPLY)))
		panel->count.early_backlights++;
	if (changed & BIT(SIM_SUPPLY))
		sim_panel_update_power(panel, now);
	if (was_held != sim_held_in_reset(panel))
		sim_reset_line_moves(panel, now);

	for (n = 0; n < SIM_MAX_CHIPS; n++)
		if (changed & levels & BIT(SIM_E + n))
			sim_enable_rises(panel, now, n);

	if ((old | levels) & BIT(SIM_RW))
		sim_check_contention(panel);
}

static u8 sim_answer(const struct sim_panel *panel, u64 now, unsigned int n)
{
	u8 byte = sim_chip_output(&panel->chip[n], now, panel->levels & BIT(SIM_RS));

	return (byte & ~panel->reads_low) | panel->reads_high;
}

u8 sim_panel_sample(struct sim_panel *panel, u64 now)
{
	u8 bus = panel->powered || panel->presence == SIM_ABSENT_HIGH ? 0xff : 0x00;
	unsigned int n;

	for (n = 0; n < panel->config.chips; n++) {
		if (!sim_chip_drives(panel, n))
			continue;
		if (panel->enable[n].timed && now < panel->enable[n].rose_at + SIM_DATA_DELAY_NS)
			panel->count.early_samples++;
		else
			bus &= sim_answer(panel, now, n);
	}
	bus = (bus & ~panel->driven) | (panel->levels & panel->driven);
	return sim_cross(panel, sim_short(panel, bus | (panel->levels & ~SIM_DATA_LINES)));
}

u64 sim_panel_violations(const struct sim_panel *panel)
{
	const struct sim_counters *count = &panel->count;

	return count->busy_writes + count->busy_reads + count->stale_reads + count->bad_addresses +
	       count->address_setup + count->data_setup + count->hold + count->pulse_width +
	       count->cycle_time + count->early_samples + count->contention + count->forbidden +
	       count->bad_clocks + count->illegal_reads + count->keys_driven;
}

void sim_panel_reset_counters(struct sim_panel *panel, u64 now)
{
	memset(&panel->count, 0, sizeof(panel->count));
	sim_glass_mark(panel, now);
	if (panel->log)
		panel->log->count = 0;
}
