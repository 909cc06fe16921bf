// SPDX-License-Identifier: GPL-2.0-only
/* The HD44780's registers, memory and instructions, from Hitachi's and Sharp's manuals. */

#include <linux/bitops.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "chip.h"
#include "variants.h"

/* In half clocks of the oscillator, since tADD is a clock and a half. */
#define SIM_SHORT_TIME	(2 * 10)
#define SIM_LONG_TIME	(2 * 410)
#define SIM_TADD	3

#define SIM_BUSY_FLAG	0x80
#define SIM_LOST_CELL	0xff

/* By the number of lines: cells in a line, and the address bit that counts lines. */
static const struct {
	u8 length, order;
} sim_line_modes[] = {
	[1] = { 80, 7 }, [2] = { 40, 6 }, [3] = { 16, 4 }, [4] = { 20, 5 },
};

unsigned int sim_line_length(enum sim_model model, unsigned int lines)
{
	if (sim_variants[model].long_lines)
		return BIT(sim_line_modes[lines].order);
	return sim_line_modes[lines].length;
}

int sim_ddram_index(enum sim_model model, unsigned int lines, u8 address)
{
	unsigned int length = sim_line_length(model, lines), order = sim_line_modes[lines].order;
	unsigned int line = address >> order, position = address - (line << order);

	return line < lines && position < length ? line * length + position : -1;
}

int sim_chip_index(const struct sim_chip *chip, u8 address)
{
	return sim_ddram_index(chip->config.model, chip->reg.lines, address);
}

unsigned int sim_chip_line_length(const struct sim_chip *chip)
{
	return sim_line_length(chip->config.model, chip->reg.lines);
}

int sim_chip_peek(const struct sim_chip *chip, u8 address)
{
	int index = sim_chip_index(chip, address);

	return index < 0 ? -1 : chip->ddram[index];
}

bool sim_chip_lit(const struct sim_chip *chip)
{
	const struct sim_variant *variant = &sim_variants[chip->config.model];

	return chip->reg.display && (!variant->energised || variant->energised(chip));
}

void sim_chip_set_oscillator(struct sim_chip *chip, u32 hz)
{
	chip->config.osc_hz = hz;
	chip->clock_ps = div_u64(PSEC_PER_SEC, hz);
}

static u64 sim_half_clocks_ns(const struct sim_chip *chip, unsigned int half_clocks)
{
	if (sim_variants[chip->config.model].instant)
		return 0;
	return div_u64((u64)chip->clock_ps * half_clocks, 2 * PSEC_PER_NSEC);
}

bool sim_chip_busy(const struct sim_chip *chip, u64 now)
{
	return now < chip->ready_at || chip->stuck;
}

static void sim_busy_until(struct sim_chip *chip, u64 time)
{
	chip->flag_falls_at = time;
	chip->ready_at = time;
}

static void sim_busy_with_ram(struct sim_chip *chip, u64 now)
{
	sim_busy_until(chip, now + sim_half_clocks_ns(chip, SIM_SHORT_TIME));
	if (!sim_variants[chip->config.model].no_tadd)
		chip->ready_at += sim_half_clocks_ns(chip, SIM_TADD);
}

void sim_chip_reset(struct sim_chip *chip, u64 now)
{
	const struct sim_variant *variant = &sim_variants[chip->config.model];
	unsigned int i;

	chip->reg = (struct sim_registers) {
		.lines = 1,
		.eight_bit = true,
		.increment = true,
		.three_line = chip->config.three_line_pin,
		.bias_fifth = true,
		.contrast = 32,
		.amplifier = 2,
		.trim = 4,
	};
	memset(chip->ddram, SIM_BLANK, sizeof(chip->ddram));
	/* A reset does not clear CGRAM, which comes up full of noise. */
	for (i = 0; i < SIM_CGRAM_SIZE; i++)
		chip->cgram[i] = 0x15 + 7 * i;

	chip->hung = false;
	chip->mid_byte = false;
	chip->zero_nibbles = 0;
	chip->prefetched = false;
	chip->old_address = 0;
	chip->failed_home_at = 0;
	sim_busy_until(chip, now + variant->power_on_ms * NSEC_PER_MSEC);
	if (variant->reset)
		variant->reset(chip);
}

static unsigned int sim_step(unsigned int value, bool up, unsigned int period)
{
	return (value + (up ? 1 : period - 1)) % period;
}

/* The counter runs from the end of each line to the next, and from the last to the first. */
static void sim_step_address(struct sim_chip *chip, bool up)
{
	struct sim_registers *reg = &chip->reg;
	unsigned int length = sim_chip_line_length(chip), order = sim_line_modes[reg->lines].order;
	int index = sim_chip_index(chip, reg->address);

	if (reg->in_cgram || reg->in_icon_ram) {
		reg->address = sim_step(reg->address, up, SIM_CGRAM_SIZE);
	} else if (index < 0 || chip->config.counter_runs_on) {
		reg->address = sim_step(reg->address, up, SIM_ADDRESSES);
	} else {
		index = sim_step(index, up, reg->lines * length);
		reg->address = (index / length << order) + index % length;
	}
}

static void sim_shift_display(struct sim_chip *chip, bool left)
{
	chip->reg.shift = sim_step(chip->reg.shift, left, sim_chip_line_length(chip));
	chip->failed_home_at = 0;
}

/* The byte that the address counter points to, or NULL. */
static u8 *sim_addressed(struct sim_chip *chip)
{
	int index;

	if (chip->reg.in_icon_ram)
		return NULL;
	if (chip->reg.in_cgram)
		return &chip->cgram[chip->reg.address];

	index = sim_chip_index(chip, chip->reg.address);
	return index < 0 ? NULL : &chip->ddram[index];
}

static void sim_prefetch(struct sim_chip *chip)
{
	const u8 *byte = sim_addressed(chip);

	chip->data_register = byte ? *byte : SIM_LOST_CELL;
	chip->prefetched = true;
}

static void sim_set_address(struct sim_chip *chip, bool cgram, u8 address)
{
	chip->reg.in_cgram = cgram;
	chip->reg.in_icon_ram = false;
	chip->reg.address = address;
}

/*
 * Sharp says that an HD44780A "may" stay shifted, and that a Home after any
 * interval but a multiple of 400 clocks cures it. Here it always does.
 */
static void sim_unshift(struct sim_chip *chip, u64 now, bool home)
{
	u32 beat = 0;

	if (chip->config.model == SIM_HD44780A && chip->reg.shift) {
		if (home && chip->failed_home_at)
			div_u64_rem(div_u64((now - chip->failed_home_at) * PSEC_PER_NSEC,
					    chip->clock_ps), 400, &beat);
		if (!beat) {
			chip->failed_home_at = now;
			return;
		}
	}
	chip->reg.shift = 0;
	chip->failed_home_at = 0;
}

static void sim_clear(struct sim_chip *chip, u64 now)
{
	u32 slow_us = max(chip->config.clear_us, sim_variants[chip->config.model].clear_us);

	memset(chip->ddram, SIM_BLANK, sizeof(chip->ddram));
	sim_set_address(chip, false, chip->config.clear_keeps_address ? chip->reg.address : 0);
	chip->reg.increment = true;
	sim_unshift(chip, now, false);
	sim_busy_until(chip, now + max(sim_half_clocks_ns(chip, SIM_LONG_TIME),
				       (u64)slow_us * NSEC_PER_USEC));
}

static void sim_home(struct sim_chip *chip, u64 now)
{
	static const u8 lost[2][4] = { { 0x43, 0x47, 0x4b, 0x4f }, { 0x23, 0x27, 0x63, 0x67 } };
	unsigned int i, lines = chip->reg.lines;

	if (chip->config.model == SIM_HD44780A)
		for (i = 0; i < 4; i++)
			chip->ddram[sim_chip_index(chip, lost[lines - 1][i])] = SIM_LOST_CELL;

	sim_set_address(chip, false, 0);
	sim_unshift(chip, now, true);
	if (!chip->config.quick_home)
		sim_busy_until(chip, now + sim_half_clocks_ns(chip, SIM_LONG_TIME));
}

static void sim_shift_cursor(struct sim_chip *chip, bool right)
{
	struct sim_registers *reg = &chip->reg;

	sim_set_address(chip, false, reg->address);
	/* Only Sharp's manual says that the cursor stays in the second line. */
	if (chip->config.model == SIM_HD44780A && reg->two_line && right && reg->address == 0x67)
		reg->address = 0x40;
	else
		sim_step_address(chip, right);
	sim_prefetch(chip);
}

static void sim_common_instruction(struct sim_chip *chip, struct sim_counters *count, u64 now,
				   enum sim_opcode opcode, u8 byte)
{
	struct sim_registers *reg = &chip->reg;

	switch (opcode) {
	case SIM_OP_NONE:
		break;
	case SIM_OP_CLEAR:
		count->clears++;
		sim_clear(chip, now);
		break;
	case SIM_OP_HOME:
		count->homes++;
		sim_home(chip, now);
		break;
	case SIM_OP_ENTRY_MODE:
		reg->increment = byte & BIT(1);
		reg->autoshift = byte & BIT(0);
		break;
	case SIM_OP_DISPLAY:
		reg->display = byte & BIT(2);
		reg->cursor = byte & BIT(1);
		reg->blink = byte & BIT(0);
		break;
	case SIM_OP_SHIFT:
		if (byte & BIT(3)) {
			count->shifts++;
			sim_shift_display(chip, !(byte & BIT(2)));
		} else {
			sim_shift_cursor(chip, byte & BIT(2));
		}
		break;
	case SIM_OP_FUNCTION:
		reg->eight_bit = byte & BIT(4);
		reg->two_line = byte & BIT(3);
		reg->tall_font = !reg->two_line && (byte & BIT(2));
		break;
	case SIM_OP_CGRAM_ADDRESS:
		sim_set_address(chip, true, byte % SIM_CGRAM_SIZE);
		sim_prefetch(chip);
		break;
	case SIM_OP_DDRAM_ADDRESS:
		sim_set_address(chip, false, byte % SIM_ADDRESSES);
		sim_prefetch(chip);
		break;
	}
}

static void sim_instruction(struct sim_chip *chip, struct sim_counters *count, u64 now, u8 byte)
{
	const struct sim_variant *variant = &sim_variants[chip->config.model];
	struct sim_registers *reg = &chip->reg;
	enum sim_opcode opcode = fls(byte);

	count->instructions++;
	sim_busy_until(chip, now + sim_half_clocks_ns(chip, SIM_SHORT_TIME));
	if (!variant->instruction || !variant->instruction(chip, count, opcode, byte))
		sim_common_instruction(chip, count, now, opcode, byte);

	if (reg->four_line)
		reg->lines = 4;
	else if (reg->two_line)
		reg->lines = reg->three_line ? 3 : 2;
	else
		reg->lines = 1;
}

static bool sim_write_ram(struct sim_chip *chip, struct sim_counters *count, u64 now, u8 byte)
{
	struct sim_registers *reg = &chip->reg;
	u8 *target = sim_addressed(chip);
	bool changed = target && *target != byte;

	count->data_writes++;
	chip->data_register = byte;
	if (target)
		*target = byte;
	else if (!reg->in_icon_ram)
		count->bad_addresses++;

	if (reg->in_cgram) {
		count->cgram_writes++;
		count->cursor_flashes += (reg->cursor || reg->blink) && sim_chip_lit(chip);
	} else if (reg->autoshift && !reg->in_icon_ram) {
		sim_shift_display(chip, reg->increment);
	}
	sim_step_address(chip, reg->increment);
	sim_busy_with_ram(chip, now);
	return changed;
}

bool sim_chip_execute(struct sim_chip *chip, struct sim_counters *count, u64 now, bool rs, u8 byte)
{
	const struct sim_variant *variant = &sim_variants[chip->config.model];
	bool changed = false;

	chip->old_address = chip->reg.address;
	chip->prefetched = false;
	if (!rs)
		sim_instruction(chip, count, now, byte);
	else if (variant->data && variant->data(chip, byte))
		sim_busy_with_ram(chip, now);
	else
		changed = sim_write_ram(chip, count, now, byte);

	count->done_ns = max(count->done_ns, chip->ready_at);
	return changed;
}

/*
 * Reads and writes share one nibble counter, which has to run while the chip is
 * busy for the flag to be readable. Returns whether this cycle ends a byte.
 */
static bool sim_count_nibble(struct sim_chip *chip, bool busy)
{
	chip->spoiled = busy || (chip->mid_byte && chip->spoiled);
	chip->mid_byte = !chip->reg.eight_bit && !chip->mid_byte;
	return !chip->mid_byte;
}

int sim_chip_latch(struct sim_chip *chip, struct sim_counters *count, u64 now, bool rs, u8 bus)
{
	const struct sim_variant *variant = &sim_variants[chip->config.model];
	bool busy = sim_chip_busy(chip, now);

	count->busy_writes += busy;
	if (rs || busy)
		chip->zero_nibbles = 0;
	else if (variant->strobe && variant->strobe(chip, bus))
		return -1;

	if (!sim_count_nibble(chip, busy)) {
		chip->high_nibble = bus >> 4;
		return -1;
	}
	if (chip->spoiled)
		return -1;
	return chip->reg.eight_bit ? bus : chip->high_nibble << 4 | bus >> 4;
}

u8 sim_chip_output(const struct sim_chip *chip, u64 now, bool rs)
{
	u8 byte = chip->data_register;

	if (!rs) {
		byte = now < chip->ready_at ? chip->old_address : chip->reg.address;
		if (now < chip->flag_falls_at || chip->stuck)
			byte |= SIM_BUSY_FLAG;
	}
	if (chip->reg.eight_bit)
		return byte;
	return (chip->mid_byte ? byte << 4 : byte) | 0x0f;
}

void sim_chip_end_read(struct sim_chip *chip, struct sim_counters *count, u64 now, bool rs)
{
	chip->zero_nibbles = 0;
	if (!sim_count_nibble(chip, rs && sim_chip_busy(chip, now)))
		return;

	if (!rs) {
		count->status_reads++;
		return;
	}
	if (chip->spoiled) {
		count->busy_reads++;
		return;
	}

	count->data_reads++;
	count->stale_reads += !chip->prefetched;
	count->bad_addresses += !sim_addressed(chip) && !chip->reg.in_icon_ram;
	chip->old_address = chip->reg.address;
	sim_step_address(chip, chip->reg.increment);
	sim_prefetch(chip);
	sim_busy_with_ram(chip, now);
}
