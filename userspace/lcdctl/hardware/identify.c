// SPDX-License-Identifier: GPL-2.0-only
/* Tells the chips of I2C displays from each other, and from their neighbours on the bus. */

#include <i2c/smbus.h>

#include "hardware.h"

/* An MCP23008's registers, which are also those of port A of an MCP23017 with BANK set. */
enum {
	IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO, OLAT, PORT_REGISTERS
};

#define MCP_REGISTERS	(2 * PORT_REGISTERS)
#define PORT_B_BANK	0x10
#define IOCON_BANK	0x80
#define IOCON_MIRROR	0x40
#define IOCON_SEQOP	0x20
#define IOCON_UNUSED	0x01

/* No display's driver inverts an input or asks for an interrupt. */
#define IDLE		(BIT(IPOL) | BIT(GPINTEN) | BIT(DEFVAL) | BIT(INTCON) | BIT(INTF))
/* Many a chip that is asked for a register that it lacks gives zeros. */
#define ALL(registers)	(BIT(registers) - 1)

/* GPIO and INTCAP of two ports follow pins that may float. */
#define RESTLESS_REGISTERS	4

#define US2066_PART_ID	0x21
#define READ_STATUS	0x00

static int count_changes(const int *bytes, int period)
{
	int changes = 0;

	for (int i = 0; i < MCP_REGISTERS; i++)
		changes += bytes[i] != bytes[i + period];
	return changes;
}

/* A PCF8574 always gives the same byte, and an MCP goes round its 11 or 22 registers. */
const struct product *listen_to(int fd)
{
	int bytes[2 * MCP_REGISTERS];

	for (size_t i = 0; i < ARRAY_SIZE(bytes); i++)
		bytes[i] = i2c_smbus_read_byte(fd);
	if (count_changes(bytes, MCP_REGISTERS) > RESTLESS_REGISTERS)
		return NULL;
	if (!count_changes(bytes, 1))
		return USUAL_BACKPACK;
	return find_row(products, count_changes(bytes, PORT_REGISTERS) ? "mcp23017" : "mcp23008");
}

/*
 * Its pins read as they were written, unless their load pulls them down. With one pin high
 * at a time, a panel is never told to drive its data lines.
 */
bool is_pcf8574(int fd)
{
	int echoes = 0;

	for (int pin = 0; pin < 8; pin++) {
		int level;

		if (send_and_receive(fd, 0))
			return false;
		level = send_and_receive(fd, BIT(pin));
		if (level < 0 || (level & ~BIT(pin)))
			return false;
		echoes += !!level;
	}
	return !send_and_receive(fd, 0) && echoes > 4;
}

/* Whether each of the @registers of a port, a bit for each, reads as zero. */
static bool are_zero(int fd, u32 registers, int first, int stride)
{
	for (int reg = 0; registers >> reg; reg++)
		if (registers & BIT(reg) && send_and_receive(fd, first + reg * stride))
			return false;
	return true;
}

bool is_mcp23008(int fd)
{
	int iodir = send_and_receive(fd, IODIR), iocon = send_and_receive(fd, IOCON), olat;

	if (iocon < 0 || (iocon & (IOCON_BANK | IOCON_MIRROR | IOCON_UNUSED)) ||
	    !are_zero(fd, IDLE, 0, 1) || are_zero(fd, ALL(PORT_REGISTERS), 0, 1))
		return false;

	/* After its last register the pointer goes back to the first, unless it is held. */
	olat = send_and_receive(fd, OLAT);
	return i2c_smbus_read_byte(fd) == (iocon & IOCON_SEQOP ? olat : iodir);
}

/* IOCON is at two addresses, wherever its BANK bit puts them. */
static bool has_two_ports(int fd, int port_b, int stride, int bank)
{
	int iocon = send_and_receive(fd, IOCON * stride);

	return iocon >= 0 && (iocon & (IOCON_BANK | IOCON_UNUSED)) == bank &&
	       send_and_receive(fd, port_b + IOCON * stride) == iocon &&
	       are_zero(fd, IDLE, 0, stride) && are_zero(fd, IDLE, port_b, stride);
}

bool is_mcp23017(int fd)
{
	return has_two_ports(fd, PORT_B_BANK, 1, IOCON_BANK) ||
	       (has_two_ports(fd, 1, 2, 0) && !are_zero(fd, ALL(MCP_REGISTERS), 0, 1));
}

/* Its status is in turn its address counter and its part number. */
bool is_us2066(int fd)
{
	return send_and_receive(fd, READ_STATUS) == US2066_PART_ID ||
	       i2c_smbus_read_byte(fd) == US2066_PART_ID;
}

/* An ST7036i never drives the bus, and may not even acknowledge a read. */
bool only_listens(int fd)
{
	int answer = send_and_receive(fd, READ_STATUS);

	return answer < 0 || answer == 0xff;
}

const struct product *identify(int fd, int address)
{
	for_each_row(product, products)
		if (product->recognise && can_be_at(product, address) && product->recognise(fd))
			return product;
	return NULL;
}
