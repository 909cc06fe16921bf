/* SPDX-License-Identifier: GPL-2.0-only */
/* The registers of an MCP23008, MCP23017 or MCP23S17. */
#ifndef LCD44780_SIM_MCP_H
#define LCD44780_SIM_MCP_H

#include "expander.h"

/* In the order of their addresses. */
enum sim_mcp_register {
	SIM_IODIR,
	SIM_IPOL,
	SIM_GPINTEN,
	SIM_DEFVAL,
	SIM_INTCON,
	SIM_IOCON,
	SIM_GPPU,
	SIM_INTF,
	SIM_INTCAP,
	SIM_GPIO,
	SIM_OLAT,
	SIM_MCP_REGISTERS
};

struct sim_mcp {
	u16 reg[SIM_MCP_REGISTERS];	/* port B in the high byte; IOCON is one for both */
	u8 pointer;			/* the address of the next access */
};

void sim_mcp_reset(struct sim_mcp *mcp, struct sim_expander *pins, struct sim_panel *panel,
		   u64 now);
/* Both move the pointer on, as IOCON says. */
void sim_mcp_write(struct sim_mcp *mcp, struct sim_expander *pins, struct sim_panel *panel, u64 now,
		   u8 byte);
u8 sim_mcp_read(struct sim_mcp *mcp, const struct sim_expander *pins);

#endif
