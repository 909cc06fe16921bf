// SPDX-License-Identifier: GPL-2.0-only
/* How each device makes sense of the bytes of a message. */

#include <linux/limits.h>

#include "target.h"
#include "us2066.h"

#define SIM_CONTINUATION	0x80
#define SIM_CONTROL_RS		0x40
#define SIM_MCP23S17_OPCODE	0x40
#define SIM_HIGH_SUPPLY_MV	4500
/* A shift register comes up holding anything. On Adafruit's backpack this has E high. */
#define SIM_74HC595_NOISE	0x5d

static u32 sim_fastest_hz(const struct sim_target *target, const struct sim_chip_config *chip)
{
	bool high_supply = chip->supply_mv >= SIM_HIGH_SUPPLY_MV;

	switch (target->device) {
	case SIM_MCP23008:
	case SIM_MCP23017:
		return high_supply ? 1700000 : 400000;
	case SIM_CONTROL_BYTE:
		return chip->model == SIM_ST7036 && !high_supply ? 300000 : 400000;
	case SIM_SPI_BYTES:
		return 3125000;
	case SIM_MCP23S17:
	case SIM_74HC595:
		return 10000000;
	default:
		/* A PCF8574 is sold for 100 kHz, but its faster relatives pass for it. */
		return U32_MAX;
	}
}

void sim_target_reset(struct sim_target *target, struct sim_panel *panel, u64 now)
{
	target->phase = SIM_IGNORED;
	if (target->device == SIM_PCF8574) {
		sim_expander_power_up(&target->expander, panel);
	} else if (target->device == SIM_74HC595) {
		target->shifted = SIM_74HC595_NOISE;
		sim_expander_drive(&target->expander, panel, now, target->shifted, U8_MAX);
	} else if (sim_target_is_expander(target)) {
		sim_mcp_reset(&target->mcp, &target->expander, panel, now);
	}
}

bool sim_target_begin(struct sim_target *target, struct sim_panel *panel, u32 hz)
{
	panel->count.bad_clocks += hz > sim_fastest_hz(target, &panel->config.chip);

	if (target->device == SIM_MCP23S17)
		target->phase = SIM_OPCODE;
	else if (target->device == SIM_MCP23008 || target->device == SIM_MCP23017 ||
		 target->device == SIM_CONTROL_BYTE)
		target->phase = SIM_HEADER;
	else
		target->phase = SIM_PAYLOAD;

	return sim_target_is_expander(target) || (panel->powered && !panel->chip[0].hung);
}

static void sim_target_header(struct sim_target *target, u8 byte)
{
	target->phase = SIM_PAYLOAD;
	if (target->device != SIM_CONTROL_BYTE) {
		target->mcp.pointer = byte;
		return;
	}

	target->data = byte & SIM_CONTROL_RS;
	if (byte & SIM_CONTINUATION)
		target->phase = SIM_ONE_BYTE;
}

static void sim_target_payload(struct sim_target *target, struct sim_panel *panel, u64 now, u8 byte)
{
	switch (target->device) {
	case SIM_PCF8574:
		sim_expander_write(&target->expander, panel, now, byte);
		break;
	case SIM_CONTROL_BYTE:
		sim_panel_receive(panel, now, target->data, byte);
		break;
	case SIM_SPI_BYTES:
		sim_panel_receive(panel, now, panel->levels & BIT(SIM_RS), byte);
		break;
	case SIM_74HC595:
		target->shifted = byte;
		break;
	default:
		sim_mcp_write(&target->mcp, &target->expander, panel, now, byte);
	}
}

void sim_target_write(struct sim_target *target, struct sim_panel *panel, u64 now, u8 byte)
{
	switch (target->phase) {
	case SIM_OPCODE:
		target->reading = byte & 1;
		target->phase = (byte & ~1) == SIM_MCP23S17_OPCODE ? SIM_HEADER : SIM_IGNORED;
		break;
	case SIM_HEADER:
		sim_target_header(target, byte);
		break;
	case SIM_ONE_BYTE:
		target->phase = SIM_HEADER;
		fallthrough;
	case SIM_PAYLOAD:
		sim_target_payload(target, panel, now, byte);
		break;
	case SIM_IGNORED:
		break;
	}
}

/* Only a US2066 answers. Its status alternates between the address and the part number. */
static u8 sim_read_controller(struct sim_target *target, struct sim_panel *panel, u64 now)
{
	struct sim_chip *chip = &panel->chip[0];
	bool gives_id = target->gives_id;

	if (chip->config.model != SIM_US2066) {
		panel->count.illegal_reads++;
		chip->hung = chip->config.model == SIM_AIP31068;
		return U8_MAX;
	}

	target->gives_id = !target->data && !gives_id;
	if (gives_id && !target->data)
		return SIM_US2066_PART_ID;
	return sim_chip_output(chip, now, target->data);
}

u8 sim_target_read(struct sim_target *target, struct sim_panel *panel, u64 now)
{
	if (target->device == SIM_PCF8574)
		return sim_expander_read(&target->expander, panel, now);
	if (target->device == SIM_CONTROL_BYTE)
		return sim_read_controller(target, panel, now);
	return sim_mcp_read(&target->mcp, &target->expander);
}

bool sim_target_talks(const struct sim_target *target)
{
	return target->device == SIM_MCP23S17 && target->phase == SIM_PAYLOAD && target->reading;
}

void sim_target_end(struct sim_target *target, struct sim_panel *panel, u64 now)
{
	if (target->device == SIM_74HC595)
		sim_expander_drive(&target->expander, panel, now, target->shifted, U8_MAX);
	target->phase = SIM_IGNORED;
}
