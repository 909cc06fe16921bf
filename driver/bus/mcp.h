/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_MCP_H
#define LCD44780_MCP_H

#include <linux/mutex.h>
#include <linux/types.h>

#include "port.h"

struct lcd44780_mcp;

/* The registers of the first port. Those of the second are MCP_PORT_STRIDE higher. */
#define MCP_IODIR	0x00
#define MCP_IPOL	0x01
#define MCP_IOCON	0x05
#define MCP_GPPU	0x06
#define MCP_GPIO	0x09
#define MCP_OLAT	0x0a
#define MCP_PORT_STRIDE	0x10

/**
 * struct lcd44780_mcp_transport - how to reach the registers
 * @write: Write mcp->guard, and then each of @count values to the register @reg.
 *	Nothing else may come between the two, where the bus can promise that.
 * @read: return a register, or -EOPNOTSUPP if the bus cannot read one
 */
struct lcd44780_mcp_transport {
	int (*write)(struct lcd44780_mcp *mcp, u8 reg, const u8 *values, unsigned int count);
	int (*read)(struct lcd44780_mcp *mcp, u8 reg);
};

/**
 * struct lcd44780_mcp_board - a chip, and the board that it is usually on
 * @name: the chip's
 * @pinout: the chip's pins and the board's wiring
 * @keycodes: for the board's keys
 */
struct lcd44780_mcp_board {
	const char *name;
	struct lcd44780_pinout pinout;
	unsigned int keycodes[LCD44780_MAX_KEYS];
};

/**
 * struct lcd44780_mcp - a panel behind an MCP23008, MCP23017 or MCP23S17
 * @port: the panel
 * @expander: its make
 * @transport: the way to the registers
 * @guard: a register and a value that make the chip ready for a stream, from any state
 * @lock: serialises @transport, which the panel and the keys share
 * @released: the chip is no longer ours; under @lock
 * @answers: registers read back as they were written
 */
struct lcd44780_mcp {
	struct lcd44780_port port;
	struct lcd44780_expander expander;
	const struct lcd44780_mcp_transport *transport;
	u8 guard[2];
	struct mutex lock; /* the transport */
	bool released;
	bool answers;
};

/* Fills in a zeroed @mcp from @dev's properties. The caller then sets its pace and place. */
int lcd44780_mcp_init(struct lcd44780_mcp *mcp, struct device *dev,
		      const struct lcd44780_mcp_board *board,
		      const struct lcd44780_mcp_transport *transport);

/* Makes the display, and an input device if there are keys. */
int devm_lcd44780_mcp_register(struct lcd44780_mcp *mcp, const struct lcd44780_mcp_board *board);

#endif
