// SPDX-License-Identifier: GPL-2.0-only
/* Who answers on a display's I2C bus. No chip is sent any data. */

#include "doctor.h"

static bool find_client(const char *dir, int *bus, unsigned int *address)
{
	return !strcmp(read_link(dir, "subsystem").text, "i2c") &&
	       sscanf(last_part(dir), "%d-%x", bus, address) == 2;
}

/* The overlay's flags for what can be at @address; if @likely, more often than a PCF8574. */
static struct string flags_at(int address, bool likely)
{
	struct string flags = {};

	for_each_row(product, products)
		if (product->flag && is_sought_at(product, address) &&
		    (!likely || !product->ports || address == product->usual))
			append(&flags, "%s%s", *flags.text ? " or " : "", product->flag);
	return flags;
}

/* @fd has just been answered from @address. An MCP that is told to stay on a register hides. */
static void suggest_address(int fd, int address)
{
	bool may_read = can_be_at(find_product("mcp23008"), address);
	const struct product *heard = may_read ? listen_to(fd) : NULL;
	struct string flags = flags_at(address, true);

	if (heard && heard->flag)
		flags = format("%s", heard->flag);
	advise("something answers at 0x%02x: try addr=0x%02x in the overlay", address, address);
	if (*flags.text)
		advise("it is likely no PCF8574, and needs the flag %s", flags.text);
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
	unsigned int address;
	bool silent;
	int bus, fd;

	if (!find_client(dir, &bus, &address))
		return false;

	fd = open_bus(bus);
	if (fd < 0) {
		advise("cannot try address 0x%02x on /dev/i2c-%d: %m; %s", address, bus,
		       errno == ENOENT ? "sudo modprobe i2c-dev" : "try with sudo");
		return false;
	}

	silent = knock(fd, address, true) == ABSENT;
	if (silent) {
		diagnose("nothing answers at address 0x%02x on I2C bus %d", address, bus);
		if (address == UNREADABLE_ADDRESS) {
			advise("it may be an AiP31068, which the PCF8574's driver has hung:");
			advise("give the overlay the flag aip31068, and cut its power once");
		}
		suggest_addresses(fd);
	}
	close(fd);
	return silent;
}

/* By now the driver's bytes have filled an MCP's registers, so listen_to() is no help. */
void check_backpack_chip(const char *dir, bool faulty)
{
	unsigned int address;
	int bus;

	if (!find_client(dir, &bus, &address))
		return;
	if (*flags_at(address, true).text)
		advise("%sthe chip at 0x%02x is likely no PCF8574: try the flag %s",
		       faulty ? "" : "if nothing shows, ", address, flags_at(address, true).text);
	else if (faulty && *flags_at(address, false).text)
		advise("a chip that is marked otherwise needs the flag %s",
		       flags_at(address, false).text);
}
