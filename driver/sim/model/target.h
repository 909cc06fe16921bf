/* SPDX-License-Identifier: GPL-2.0-only */
/* What answers on a serial bus: an expander, or the controller's own interface. */
#ifndef LCD44780_SIM_TARGET_H
#define LCD44780_SIM_TARGET_H

#include "mcp.h"

enum sim_device {
	/* I2C */
	SIM_PCF8574,
	SIM_MCP23008,
	SIM_MCP23017,
	SIM_CONTROL_BYTE,
	/* SPI */
	SIM_SPI_BYTES,
	SIM_MCP23S17,
	SIM_74HC595,
	SIM_DEVICES
};

/* What the next byte of a message means. */
enum sim_phase {
	SIM_OPCODE,		/* MCP23S17 */
	SIM_HEADER,		/* a register's address, or a control byte */
	SIM_ONE_BYTE,		/* payload, and then a control byte again */
	SIM_PAYLOAD,
	SIM_IGNORED,
};

/* The caller sets device and the expander's wiring, and then resets it. */
struct sim_target {
	enum sim_device device;
	struct sim_expander expander;
	struct sim_mcp mcp;
	enum sim_phase phase;
	bool data;		/* the last control byte chose the data register */
	bool reading;		/* MCP23S17: the opcode asked for that */
	bool gives_id;		/* US2066: the next status read gives its part number */
	u8 shifted;		/* 74HC595: what the latch will take */
};

static inline bool sim_target_is_expander(const struct sim_target *target)
{
	return target->device != SIM_CONTROL_BYTE && target->device != SIM_SPI_BYTES;
}

/* The expander's own power-on reset. The panel keeps its power. */
void sim_target_reset(struct sim_target *target, struct sim_panel *panel, u64 now);

/* A start, or a chip select, on a bus at @hz. Returns whether an I2C address is acknowledged. */
bool sim_target_begin(struct sim_target *target, struct sim_panel *panel, u32 hz);
void sim_target_write(struct sim_target *target, struct sim_panel *panel, u64 now, u8 byte);
u8 sim_target_read(struct sim_target *target, struct sim_panel *panel, u64 now);
/* SPI: whether the target puts out the next byte, and ignores the one that comes in. */
bool sim_target_talks(const struct sim_target *target);
/* SPI: the chip select ends. */
void sim_target_end(struct sim_target *target, struct sim_panel *panel, u64 now);

#endif
