// SPDX-License-Identifier: GPL-2.0-only
/*
 * doctor: who answers on a display's I2C bus. No chip is sent any data, and none is
 * read where a controller with I2C built in may be, since a read can hang an AiP31068.
 */

#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "doctor-i2c.h"
#include "finding.h"

/* The MCP expanders share the PCF8574's eight addresses. */
#define PCF8574			0x20
#define PCF8574A		0x38
#define ADDRESS_COUNT		8
#define FIRST_CONTROLLER	0x3c
#define AIP31068		0x3e

#define MCP23008_REGISTERS	11
#define MCP23017_REGISTERS	22

enum answer { SILENT, ANSWERS, UNKNOWN };

struct client {
	unsigned int bus;
	unsigned int address;
};

static bool find_client(const char *dir, struct client *client)
{
	return !strcmp(read_link(dir, "subsystem").text, "i2c") &&
	       sscanf(last_part(dir), "%u-%x", &client->bus, &client->address) == 2;
}

static int open_bus(const struct client *client)
{
	return open(format("/dev/i2c-%u", client->bus).text, O_RDWR | O_CLOEXEC);
}

/* @claim is I2C_SLAVE, which leaves alone an address that a driver has, or I2C_SLAVE_FORCE. */
static enum answer ask(int fd, unsigned int address, unsigned long claim)
{
	union i2c_smbus_data data;
	struct i2c_smbus_ioctl_data transfer = {
		.read_write = I2C_SMBUS_READ, .size = I2C_SMBUS_BYTE, .data = &data,
	};
	unsigned long functions = 0;

	/* A "quick" write is the address alone. */
	if (address >= FIRST_CONTROLLER) {
		if (ioctl(fd, I2C_FUNCS, &functions) || !(functions & I2C_FUNC_SMBUS_QUICK))
			return UNKNOWN;
		transfer.read_write = I2C_SMBUS_WRITE;
		transfer.size = I2C_SMBUS_QUICK;
	}
	if (ioctl(fd, claim, (unsigned long)address))
		return SILENT;
	if (!ioctl(fd, I2C_SMBUS, &transfer))
		return ANSWERS;
	return errno == EOPNOTSUPP ? UNKNOWN : SILENT;
}

/* The overlay's flags for the chips that are more often at @address than a PCF8574 is. */
static const char *likely_flags(unsigned int address)
{
	switch (address) {
	case PCF8574:
		return "mcp23008 (Adafruit's backpack) or mcp23017 (its plate)";
	case FIRST_CONTROLLER:
	case FIRST_CONTROLLER + 1:
		return "us2066 (an OLED) or st7036i";
	case AIP31068:
		return "aip31068 (Grove, Waveshare, DFRobot) or st7032";
	default:
		return NULL;
	}
}

static bool may_be_mcp(unsigned int address)
{
	return address >= PCF8574 && address < PCF8574 + ADDRESS_COUNT;
}

static bool repeats(const u8 *bytes, size_t count, size_t period)
{
	return !memcmp(bytes, bytes + period, count - period);
}

/*
 * A long read gives a PCF8574's pins again and again, and an MCP's registers in turn.
 * Returns the MCP's flag. NULL proves nothing, since an MCP can be told to stay on one.
 */
static const char *find_mcp(int fd)
{
	u8 bytes[2 * MCP23017_REGISTERS];

	if (read(fd, bytes, sizeof(bytes)) != sizeof(bytes) || repeats(bytes, sizeof(bytes), 1))
		return NULL;
	if (repeats(bytes, sizeof(bytes), MCP23008_REGISTERS))
		return "mcp23008";
	return repeats(bytes, sizeof(bytes), MCP23017_REGISTERS) ? "mcp23017" : NULL;
}

/* @fd has just been answered from @address. */
static void suggest_address(int fd, unsigned int address)
{
	const char *mcp = may_be_mcp(address) ? find_mcp(fd) : NULL;
	const char *flags = mcp ?: likely_flags(address);

	advise("something answers at 0x%02x: try addr=0x%02x in the overlay", address, address);
	if (flags)
		advise("it is likely no PCF8574, and needs the flag %s", flags);
}

static void suggest_addresses(int fd)
{
	static const unsigned int bases[] = { PCF8574, PCF8574A };
	bool found = false, skipped = false;

	for (size_t i = 0; i < ARRAY_SIZE(bases); i++) {
		for (unsigned int n = 0; n < ADDRESS_COUNT; n++) {
			unsigned int address = bases[i] + n;
			enum answer answer = ask(fd, address, I2C_SLAVE);

			if (answer == ANSWERS)
				suggest_address(fd, address);
			found |= answer == ANSWERS;
			skipped |= answer == UNKNOWN;
		}
	}
	if (!found)
		advise("no free address of a display answers: check power, ground, SDA and SCL");
	if (!found && skipped)
		advise("this adapter has no safe way to try 0x3c to 0x3f, so it may be there");
}

static void explain_hang(void)
{
	advise("it may be an AiP31068, which hangs if the PCF8574's driver reads it:");
	advise("give the overlay the flag aip31068, and cut the display's power once");
}

bool check_i2c_address(const char *dir)
{
	struct client client;
	bool silent;
	int fd;

	if (!find_client(dir, &client))
		return false;

	fd = open_bus(&client);
	if (fd < 0) {
		advise("cannot try address 0x%02x on /dev/i2c-%u: %m; %s", client.address,
		       client.bus, errno == ENOENT ? "sudo modprobe i2c-dev" : "try with sudo");
		return false;
	}

	silent = ask(fd, client.address, I2C_SLAVE_FORCE) == SILENT;
	if (silent) {
		diagnose("nothing answers at address 0x%02x on I2C bus %u", client.address,
			 client.bus);
		if (client.address == AIP31068)
			explain_hang();
		suggest_addresses(fd);
	}
	close(fd);
	return silent;
}

void check_backpack_chip(const char *dir, bool faulty)
{
	struct client client;
	const char *flags;

	if (!find_client(dir, &client))
		return;

	/* By now the driver's bytes have filled an MCP's registers, so find_mcp() is no help. */
	flags = likely_flags(client.address);
	if (flags)
		advise("%sthe chip at 0x%02x is likely no PCF8574: try the flag %s",
		       faulty ? "" : "if nothing shows, ", client.address, flags);
	else if (faulty && may_be_mcp(client.address))
		advise("a chip marked MCP23008 or MCP23017 needs the flag mcp23008 or mcp23017");
}
