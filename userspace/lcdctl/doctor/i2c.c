// SPDX-License-Identifier: GPL-2.0-only
/* Who answers on a display's I2C bus. No chip is sent any data. */

#include "doctor.h"

/* The overlay's flags for what can be at @address; if @likely, more often than a PCF8574. */
static const char *flags_at(int address, bool likely)
{
	const char *flags = "";

	for_each_row(product, products)
		if (product->flag && is_sought_at(product, address) &&
		    (!likely || !product->ports || address == product->usual))
			append_item(&flags, " or ", "%s", product->flag);
	return flags;
}

/* @fd has just been answered from @address. An MCP that is told to stay on a register hides. */
static void suggest_address(int fd, int address)
{
	bool may_read = can_be_at(find_row(products, "mcp23008"), address);
	const struct product *heard = may_read ? listen_to(fd) : NULL;
	const char *flags = heard && heard->flag ? heard->flag : flags_at(address, true);

	advise("something answers at 0x%02x: try addr=0x%02x in the overlay", address, address);
	if (*flags)
		advise("it is likely no PCF8574, and needs the flag %s", flags);
}

static void suggest_addresses(int fd)
{
	bool found = false, skipped = false;

	for (int address = MIN_ADDRESS; address <= MAX_ADDRESS; address++) {
		enum presence presence = is_sought_at(NULL, address) ? knock(fd, address, false) :
								       ABSENT;

		if (presence == PRESENT)
			suggest_address(fd, address);
		found |= presence == PRESENT;
		skipped |= presence == UNKNOWABLE;
	}
	if (!found)
		advise("no free address of a display answers; " CHECK_THE_WIRES);
	if (!found && skipped)
		advise("this adapter has no safe way to try 0x3e, so it may be there");
}

bool check_i2c_address(const char *dir)
{
	struct client client = client_of(dir);
	bool silent;
	int fd;

	if (client.bus == UNSET)
		return false;

	fd = open_bus(client.bus);
	if (fd < 0) {
		advise("cannot try address 0x%02x on /dev/i2c-%d: %m; %s", client.address,
		       client.bus, bus_node_advice());
		return false;
	}

	silent = knock(fd, client.address, true) == ABSENT;
	if (silent) {
		diagnose("nothing answers at address 0x%02x on I2C bus %d", client.address,
			 client.bus);
		if (client.address == UNREADABLE_ADDRESS) {
			advise("it may be an AiP31068, which the PCF8574's driver has hung:");
			advise("give the overlay the flag aip31068, and cut its power once");
		}
		suggest_addresses(fd);
	}
	close(fd);
	return silent;
}

/* By now the driver's bytes have filled an MCP's registers, so listen_to() is no help. */
void check_backpack_chip(unsigned int address, bool faulty)
{
	const char *likely = flags_at(address, true), *possible = flags_at(address, false);

	if (*likely)
		advise("%sthe chip at 0x%02x is likely no PCF8574: try the flag %s",
		       faulty ? "" : "if nothing shows, ", address, likely);
	else if (faulty && *possible)
		advise("a chip that is marked otherwise needs the flag %s", possible);
}
