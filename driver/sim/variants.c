// SPDX-License-Identifier: GPL-2.0-only
/* The other makes of chip. Documentation/simulator.md says which facts are second-hand. */

#include "model.h"

#define SIM_WS0010_SYNC_NIBBLES	5
/* The ST7036's booster doubles the supply: needed at 3.3 V, too much at 5 V. */
#define SIM_ST7036_BOOST_BELOW_MV 4500

static void sim_select_icon_ram(struct sim_registers *reg, u8 byte)
{
	reg->in_cgram = false;
	reg->in_icon_ram = true;
	reg->address = byte & 0x0f;
}

static bool sim_ks0073_instruction(struct sim_chip *chip, enum sim_opcode opcode, u8 byte)
{
	struct sim_registers *reg = &chip->reg;

	if (opcode == SIM_OP_FUNCTION) {
		reg->eight_bit = byte & BIT(4);
		reg->two_line = byte & BIT(3);
		reg->extended = byte & BIT(2);
		return true;
	}
	if (!reg->extended || opcode == SIM_OP_CLEAR)
		return false;

	/* With RE set the rest are for icons, scrolling and power, and are ignored. */
	if (opcode == SIM_OP_DISPLAY)
		reg->four_line = byte & BIT(0);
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

static bool sim_st7036_instruction(struct sim_chip *chip, enum sim_opcode opcode, u8 byte)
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

static bool sim_st7036_energised(const struct sim_chip *chip)
{
	return chip->reg.follower &&
	       chip->reg.booster == (chip->config.supply_mv < SIM_ST7036_BOOST_BELOW_MV);
}

static bool sim_ws0010_instruction(struct sim_chip *chip, enum sim_opcode opcode, u8 byte)
{
	struct sim_registers *reg = &chip->reg;

	if (opcode == SIM_OP_FUNCTION) {
		/* No way back to 8 bits, so 3, 3, 3, 2 works only if it starts in step. */
		reg->eight_bit &= !!(byte & BIT(4));
		reg->two_line = byte & BIT(3);
		reg->tall_font = !reg->two_line && (byte & BIT(2));
		reg->font_bank = byte & 0x03;
		return true;
	}
	if (opcode == SIM_OP_SHIFT && (byte & 0x03) == 0x03) {
		reg->graphic = byte & BIT(3);
		reg->dcdc = byte & BIT(2);
		return true;
	}
	return false;
}

/* Zeros after the fifth do nothing, for the byte before them may have ended in one. */
static bool sim_ws0010_strobe(struct sim_chip *chip, u8 bus)
{
	if (bus >> 4)
		chip->zero_nibbles = 0;
	else if (!chip->reg.eight_bit)
		chip->zero_nibbles++;

	if (chip->zero_nibbles < SIM_WS0010_SYNC_NIBBLES)
		return false;

	chip->reg.eight_bit = true;
	chip->mid_byte = false;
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
		.osc_hz = 270000,
		.power_on_ms = 500,
		.clear_us = 6200,
		.instruction = sim_ws0010_instruction,
		.strobe = sim_ws0010_strobe,
		.energised = sim_ws0010_energised,
	},
};
