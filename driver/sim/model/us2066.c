// SPDX-License-Identifier: GPL-2.0-only
/* The US2066's three tables of instructions: Tables 6-1 to 6-3 of its datasheet. */

#include <linux/bits.h>
#include <linux/stddef.h>

#include "us2066.h"

#define SIM_SELECT_REGULATOR	0x71
#define SIM_SELECT_ROM		0x72
#define SIM_LEAVE_OLED_TABLE	0x78
#define SIM_ENTER_OLED_TABLE	0x79
/* In the parameter of 0xdc, with the choice of VSL. */
#define SIM_GPIO_DRIVEN_HIGH	0x03

void sim_us2066_reset(struct sim_chip *chip)
{
	struct sim_registers *reg = &chip->reg;

	reg->contrast = 0x7f;
	reg->oled_clock = 0x70;
	reg->phases = 0x78;
	reg->segments = 0x10;
	reg->vcomh = 0x20;
}

/* The register that an instruction of the OLED table sets from the next byte, or NULL. */
static u8 *sim_oled_register(struct sim_registers *reg, u8 byte)
{
	switch (byte) {
	case 0x23:
		return &reg->fade;
	case 0x81:
		return &reg->contrast;
	case 0xd5:
		return &reg->oled_clock;
	case 0xd9:
		return &reg->phases;
	case 0xda:
		return &reg->segments;
	case 0xdb:
		return &reg->vcomh;
	case 0xdc:
		return &reg->vsl;
	default:
		return NULL;
	}
}

static void sim_oled_instruction(struct sim_registers *reg, struct sim_counters *count, u8 awaited,
				 u8 byte)
{
	u8 *target = sim_oled_register(reg, awaited);

	if (target)
		*target = byte;
	else if (sim_oled_register(reg, byte))
		reg->awaited = byte;
	else if (byte == SIM_LEAVE_OLED_TABLE)
		reg->oled_table = false;
	else
		count->forbidden += byte != SIM_ENTER_OLED_TABLE;
}

static void sim_extended_instruction(struct sim_registers *reg, enum sim_opcode opcode, u8 byte)
{
	if (opcode == SIM_OP_ENTRY_MODE) {
		reg->upright = (byte & 0x03) == 0x02;
	} else if (opcode == SIM_OP_DISPLAY) {
		reg->wide_font = byte & BIT(2);
		reg->four_line = byte & BIT(0);
	} else if (opcode == SIM_OP_SHIFT && !reg->table) {
		reg->shifts_display = byte & BIT(0);
	} else if (opcode == SIM_OP_DDRAM_ADDRESS) {
		reg->scroll = byte & 0x3f;
	} else if (byte == SIM_SELECT_REGULATOR || byte == SIM_SELECT_ROM) {
		reg->awaited = byte;
	} else if (byte == SIM_ENTER_OLED_TABLE) {
		reg->oled_table = true;
	}
}

static void sim_us2066_function(struct sim_registers *reg, u8 byte)
{
	reg->two_line = byte & BIT(3);
	reg->extended = byte & BIT(1);
	if (reg->extended) {
		reg->reversed = byte & BIT(0);
	} else {
		reg->double_height = byte & BIT(2);
		reg->table = byte & BIT(0);
	}
}

bool sim_us2066_instruction(struct sim_chip *chip, struct sim_counters *count,
			    enum sim_opcode opcode, u8 byte)
{
	struct sim_registers *reg = &chip->reg;
	u8 awaited = reg->awaited;

	reg->awaited = 0;
	if (reg->oled_table)
		sim_oled_instruction(reg, count, awaited, byte);
	else if (opcode == SIM_OP_FUNCTION)
		sim_us2066_function(reg, byte);
	else if (opcode == SIM_OP_CLEAR)
		return false;
	else if (reg->extended)
		sim_extended_instruction(reg, opcode, byte);
	else if (opcode == SIM_OP_SHIFT)
		return reg->table || ((byte & BIT(3)) && !reg->shifts_display);
	else
		return opcode == SIM_OP_CGRAM_ADDRESS && reg->table;
	return true;
}

bool sim_us2066_data(struct sim_chip *chip, u8 byte)
{
	struct sim_registers *reg = &chip->reg;

	if (reg->oled_table)
		return true;
	if (!reg->awaited)
		return false;

	if (reg->awaited == SIM_SELECT_ROM) {
		reg->font_bank = byte >> 2 & 0x03;
		reg->glyph_option = byte & 0x03;
	}
	reg->awaited = 0;
	return true;
}

/* A picture that is flipped, reversed, stretched, scrolled or fading counts as none. */
bool sim_us2066_energised(const struct sim_chip *chip)
{
	const struct sim_registers *reg = &chip->reg;

	if (chip->config.gpio_supply && ~reg->vsl & SIM_GPIO_DRIVEN_HIGH)
		return false;
	return reg->upright && !reg->reversed && !reg->wide_font && !reg->scroll &&
	       !(reg->fade & BIT(5));
}
