// SPDX-License-Identifier: GPL-2.0-only
/* Microchip's expanders, from DS21919 and DS20001952. Interrupts are left out. */

#include <linux/limits.h>

#include "mcp.h"

#define SIM_BANK	0x80
#define SIM_SEQOP	0x20
#define SIM_BANK_SIZE	0x10

/* A register, and the first bit of one port's half of it. */
struct sim_mcp_place {
	unsigned int reg, shift;
};

static bool sim_ports_alternate(const struct sim_mcp *mcp, const struct sim_expander *pins)
{
	return pins->two_ports && !(mcp->reg[SIM_IOCON] & SIM_BANK);
}

/* Returns false if the pointer is at no register. */
static bool sim_mcp_decode(const struct sim_mcp *mcp, const struct sim_expander *pins,
			   struct sim_mcp_place *place)
{
	bool alternate = sim_ports_alternate(mcp, pins);
	unsigned int port = alternate ? mcp->pointer % 2 : mcp->pointer / SIM_BANK_SIZE;

	place->reg = alternate ? mcp->pointer / 2 : mcp->pointer % SIM_BANK_SIZE;
	place->shift = place->reg == SIM_IOCON ? 0 : port * SIM_PORT_PINS;
	return place->reg < SIM_MCP_REGISTERS && port <= pins->two_ports;
}

/* From an address with no register the pointer is taken to go to 0, where it does most harm. */
static void sim_mcp_advance(struct sim_mcp *mcp, const struct sim_expander *pins)
{
	struct sim_mcp_place place;

	if (mcp->reg[SIM_IOCON] & SIM_SEQOP) {
		mcp->pointer ^= sim_ports_alternate(mcp, pins);
		return;
	}

	mcp->pointer++;
	if (!sim_mcp_decode(mcp, pins, &place))
		mcp->pointer = pins->two_ports && mcp->pointer < SIM_BANK_SIZE ? SIM_BANK_SIZE : 0;
}

static void sim_mcp_drive(const struct sim_mcp *mcp, struct sim_expander *pins,
			  struct sim_panel *panel, u64 now)
{
	sim_expander_drive(pins, panel, now, mcp->reg[SIM_OLAT], ~mcp->reg[SIM_IODIR]);
}

void sim_mcp_reset(struct sim_mcp *mcp, struct sim_expander *pins, struct sim_panel *panel, u64 now)
{
	*mcp = (struct sim_mcp) { .reg[SIM_IODIR] = U16_MAX };
	sim_mcp_drive(mcp, pins, panel, now);
}

void sim_mcp_write(struct sim_mcp *mcp, struct sim_expander *pins, struct sim_panel *panel, u64 now,
		   u8 byte)
{
	struct sim_mcp_place place;

	if (sim_mcp_decode(mcp, pins, &place) && place.reg != SIM_INTF && place.reg != SIM_INTCAP) {
		u16 *reg = &mcp->reg[place.reg == SIM_GPIO ? SIM_OLAT : place.reg];

		/* The MCP23008 does not have the bits that concern two ports. */
		if (place.reg == SIM_IOCON)
			byte &= pins->two_ports ? 0xfe : 0x3e;
		*reg = (*reg & ~(U8_MAX << place.shift)) | byte << place.shift;
		sim_mcp_drive(mcp, pins, panel, now);
	}
	sim_mcp_advance(mcp, pins);
}

u8 sim_mcp_read(struct sim_mcp *mcp, const struct sim_expander *pins)
{
	struct sim_mcp_place place;
	u8 byte = 0;

	mcp->reg[SIM_GPIO] = sim_expander_sense(pins, mcp->reg[SIM_GPPU]) ^
			     (mcp->reg[SIM_IPOL] & mcp->reg[SIM_IODIR]);
	if (sim_mcp_decode(mcp, pins, &place))
		byte = mcp->reg[place.reg] >> place.shift;
	sim_mcp_advance(mcp, pins);
	return byte;
}
