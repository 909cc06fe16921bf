// SPDX-License-Identifier: GPL-2.0-only
/* The other makes of chip. ../README.md says which facts are second-hand. */

#include <linux/bits.h>
#include <linux/string.h>

#include "us2066.h"
#include "variants.h"

#define SIM_WS0010_SYNC_NIBBLES	5
/* The ST7036's booster doubles the supply: needed at 3.3 V, too much at 5 V. */
#define SIM_ST7036_BOOST_BELOW_MV 4500

static void sim_select_icon_ram(struct sim_registers *reg, u8 byte)
{
	reg->in_cgram = false;
	reg->in_icon_ram = true;
	reg->address = byte & 0x0f;
}

static bool sim_ks0073_instruction(struct sim_chip *chip, struct sim_counters *count,
				   enum sim_opcode opcode, u8 byte)
{
	struct sim_registers *reg = &chip->reg;

	if (opcode == SIM_OP_FUNCTION) {
		reg->eight_bit = byte & BIT(4);
		reg->two_line = byte & BIT(3);
		reg->extended = byte & BIT(2);
		if (!reg->extended)
			reg->shifts_display = byte & BIT(1);
		return true;
	}
	/* A display shift needs the DH bit, and lines enabled for it. Reset leaves neither. */
	if (!reg->extended && opcode == SIM_OP_SHIFT && (byte & BIT(3)))
		return !reg->shifts_display || !reg->shifting_lines;
	if (!reg->extended || opcode == SIM_OP_CLEAR)
		return false;

	/* With RE set the rest are for icons, scrolling and power, and are ignored. */
	if (opcode == SIM_OP_DISPLAY)
		reg->four_line = byte & BIT(0);
	else if (opcode == SIM_OP_SHIFT && reg->shifts_display)
		reg->shifting_lines = byte & 0x0f;
	else if (opcode == SIM_OP_CGRAM_ADDRESS)
		sim_select_icon_ram(reg, byte);
	return true;
}

static void sim_st7036_table_one(struct sim_registers *reg, u8 byte)
{
	switch (byte >> 4) {
	case 1:
		reg->bias_fifth = !(byte & BIT(3));
		reg->three_line = byte & BIT(0);
		break;
	case 4:
		sim_select_icon_ram(reg, byte);
		break;
	case 5:
		reg->icons = byte & BIT(3);
		reg->booster = byte & BIT(2);
		reg->contrast = (byte & 0x03) << 4 | (reg->contrast & 0x0f);
		break;
	case 6:
		reg->follower = byte & BIT(3);
		reg->amplifier = byte & 0x07;
		break;
	case 7:
		reg->contrast = (reg->contrast & 0x30) | (byte & 0x0f);
		break;
	}
}

static bool sim_st7036_instruction(struct sim_chip *chip, struct sim_counters *count,
				   enum sim_opcode opcode, u8 byte)
{
	struct sim_registers *reg = &chip->reg;

	if (opcode == SIM_OP_FUNCTION) {
		reg->eight_bit = byte & BIT(4);
		reg->two_line = byte & BIT(3);
		reg->double_height = byte & BIT(2);
		reg->table = byte & 0x03;
		return true;
	}
	if (!reg->table || (opcode != SIM_OP_SHIFT && opcode != SIM_OP_CGRAM_ADDRESS))
		return false;

	if (reg->table == 1)
		sim_st7036_table_one(reg, byte);
	return true;
}

/* It has no second table and no three lines. Their bits are forbidden, and trim the oscillator. */
static bool sim_st7032_instruction(struct sim_chip *chip, struct sim_counters *count,
				   enum sim_opcode opcode, u8 byte)
{
	struct sim_registers *reg = &chip->reg;

	if (opcode == SIM_OP_FUNCTION) {
		count->forbidden += (byte & BIT(1)) || ((byte & BIT(3)) && (byte & BIT(2)));
		byte &= ~BIT(1);
	} else if (opcode == SIM_OP_SHIFT && reg->table) {
		reg->trim = byte & 0x07;
		byte &= ~0x07;
	}
	return sim_st7036_instruction(chip, count, opcode, byte);
}

static bool sim_st7036_energised(const struct sim_chip *chip)
{
	return chip->reg.follower &&
	       chip->reg.booster == (chip->config.supply_mv < SIM_ST7036_BOOST_BELOW_MV);
}

/* Its function set has no bit for the width of a bus. */
static bool sim_aip31068_instruction(struct sim_chip *chip, struct sim_counters *count,
				     enum sim_opcode opcode, u8 byte)
{
	if (opcode != SIM_OP_FUNCTION)
		return false;

	chip->reg.two_line = byte & BIT(3);
	chip->reg.tall_font = !chip->reg.two_line && (byte & BIT(2));
	return true;
}

/* Page 18. */
static void sim_ws0010_reset(struct sim_chip *chip)
{
	chip->reg.increment = false;
	chip->reg.dcdc = true;
	chip->takes_function = false;
}

/*
 * Page 31: with the display on, a function set works only if it changes the
 * bus width, or completes one that did. Page 43 adds one that follows five zeros.
 */
static void sim_ws0010_function(struct sim_chip *chip, struct sim_counters *count, u8 byte)
{
	struct sim_registers *reg = &chip->reg, wanted = *reg;

	wanted.eight_bit = byte & BIT(4);
	wanted.two_line = byte & BIT(3);
	wanted.tall_font = !wanted.two_line && (byte & BIT(2));
	wanted.font_bank = byte & 0x03;

	/* Page 24: banks 1 and 3 are not for four lines. */
	count->forbidden += !reg->eight_bit && !wanted.eight_bit && wanted.font_bank % 2;

	chip->takes_function |= wanted.eight_bit != reg->eight_bit;
	if (!reg->display || chip->takes_function)
		*reg = wanted;
	else if (!chip->zero_nibbles)	/* the first of five zeros may complete anything */
		count->forbidden += !!memcmp(reg, &wanted, sizeof(wanted));
}

static bool sim_ws0010_instruction(struct sim_chip *chip, struct sim_counters *count,
				   enum sim_opcode opcode, u8 byte)
{
	if (opcode == SIM_OP_FUNCTION) {
		sim_ws0010_function(chip, count, byte);
		return true;
	}

	/* The nibble after five zeros completes a Home, ahead of the function set. */
	if (opcode != SIM_OP_HOME)
		chip->takes_function = false;

	if (opcode == SIM_OP_SHIFT && (byte & 0x03) == 0x03) {
		chip->reg.graphic = byte & BIT(3);
		chip->reg.dcdc = byte & BIT(2);
		return true;
	}
	return false;
}

/* Page 43: after five zero nibbles in a row, the next one is the low half of a byte. */
static bool sim_ws0010_strobe(struct sim_chip *chip, u8 bus)
{
	if (bus >> 4)
		chip->zero_nibbles = 0;
	else if (chip->zero_nibbles < SIM_WS0010_SYNC_NIBBLES)
		chip->zero_nibbles++;

	if (chip->zero_nibbles < SIM_WS0010_SYNC_NIBBLES)
		return false;

	chip->takes_function = true;
	chip->mid_byte = !chip->reg.eight_bit;
	chip->high_nibble = 0;
	chip->spoiled = false;
	return true;
}

static bool sim_ws0010_energised(const struct sim_chip *chip)
{
	return chip->reg.dcdc && !chip->reg.graphic;
}

const struct sim_variant sim_variants[SIM_MODELS] = {
	[SIM_HD44780] = {
		.name = "hd44780",
		.osc_hz = 270000,
		.power_on_ms = 10,
	},
	[SIM_HD44780A] = {
		.name = "hd44780a",
		.osc_hz = 270000,
		.power_on_ms = 10,
	},
	[SIM_KS0073] = {
		.name = "ks0073",
		.osc_hz = 270000,
		.power_on_ms = 20,
		.four_lines = true,
		.instruction = sim_ks0073_instruction,
	},
	[SIM_ST7036] = {
		.name = "st7036",
		.osc_hz = 380000,
		.power_on_ms = 40,
		.no_tadd = true,
		.instruction = sim_st7036_instruction,
		.energised = sim_st7036_energised,
	},
	[SIM_WS0010] = {
		.name = "ws0010",
		.osc_hz = 250000,
		.power_on_ms = 500,
		.clear_us = 6200,
		.instant = true,
		.long_lines = true,
		.reset = sim_ws0010_reset,
		.instruction = sim_ws0010_instruction,
		.strobe = sim_ws0010_strobe,
		.energised = sim_ws0010_energised,
	},
	[SIM_ST7032] = {
		.name = "st7032",
		.osc_hz = 380000,
		.power_on_ms = 40,
		.no_tadd = true,
		.instruction = sim_st7032_instruction,
		.energised = sim_st7036_energised,
	},
	[SIM_AIP31068] = {
		.name = "aip31068",
		.osc_hz = 270000,
		.power_on_ms = 15,
		.instruction = sim_aip31068_instruction,
	},
	[SIM_US2066] = {
		.name = "us2066",
		.osc_hz = 270000,
		.power_on_ms = 10,
		.four_lines = true,
		.no_tadd = true,
		.reset = sim_us2066_reset,
		.instruction = sim_us2066_instruction,
		.data = sim_us2066_data,
		.energised = sim_us2066_energised,
	},
};
