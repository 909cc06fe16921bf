// SPDX-License-Identifier: GPL-2.0-only
/* doctor: who holds a display's pins, and who answers on its I2C bus. */

#include <endian.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "doctor-bus.h"
#include "finding.h"
#include "pin.h"

#define MAX_GPIO_CELLS	64

/* A property of one cell, or 0. */
static u32 read_cell(const char *dir, const char *property)
{
	u32 cell = 0;

	read_bytes(dir, format("of_node/%s", property).text, &cell, sizeof(cell));
	return be32toh(cell);
}

/* Among the devices that match @pattern, the one whose node has @phandle, or "". */
static struct string find_by_phandle(const char *pattern, u32 phandle)
{
	glob_t dirs = find_paths(pattern);
	struct string found = {};

	for (size_t i = 0; i < dirs.gl_pathc && !*found.text; i++)
		if (read_cell(dirs.gl_pathv[i], "phandle") == phandle)
			found = format("%s", dirs.gl_pathv[i]);
	globfree(&dirs);
	return found;
}

static bool check_pin(const char *property, const char *chip, u32 offset)
{
	struct pin_state pin;

	if (!query_pin(chip, offset, &pin)) {
		if (errno == EINVAL) {
			diagnose("%s names line %u, which %s lacks", property, offset, chip);
			return true;
		}
		advise("cannot ask who holds line %u of %s: %m; try with sudo", offset, chip);
		return false;
	}
	if (!pin.used)
		return false;

	diagnose("line %u of %s (%s) is held by '%s'", offset, chip, property,
		 *pin.consumer.text ? pin.consumer.text : "the kernel");
	advise("stop that program or overlay, or move the wire to a free pin");
	return true;
}

static void explain_missing_chip(const char *property, u32 phandle)
{
	struct string expander = find_by_phandle("/sys/bus/i2c/devices/*", phandle);

	diagnose("the GPIO chip that %s names is not there", property);
	if (!*expander.text || !check_i2c_address(expander.text))
		advise("load its driver; for a PCF8574: sudo modprobe gpio-pcf857x");
}

bool check_pins(const char *dir)
{
	static const char *const properties[] = {
		"data-gpios", "enable-gpios", "rs-gpios", "rw-gpios", "backlight-gpios",
	};
	bool found = false;

	for (size_t p = 0; p < ARRAY_SIZE(properties); p++) {
		struct string path = format("of_node/%s", properties[p]);
		u32 cells[MAX_GPIO_CELLS];
		size_t count = read_bytes(dir, path.text, cells, sizeof(cells)) / sizeof(u32);

		/* Each entry is a chip's phandle, the line, and as many more as that chip takes. */
		for (size_t i = 0; i + 1 < count; i++) {
			u32 phandle = be32toh(cells[i]);
			struct string chip;

			if (!phandle)
				continue;
			chip = find_by_phandle("/sys/bus/gpio/devices/*", phandle);
			if (!*chip.text) {
				explain_missing_chip(properties[p], phandle);
				return true;
			}
			found |= check_pin(properties[p], last_part(chip.text),
					   be32toh(cells[i + 1]));
			i += read_cell(chip.text, "#gpio-cells");
		}
	}
	return found;
}

/* Reading a byte changes nothing in a PCF8574. */
static bool answers(int fd, unsigned int address, unsigned long claim)
{
	union i2c_smbus_data data;
	struct i2c_smbus_ioctl_data transfer = {
		.read_write = I2C_SMBUS_READ, .size = I2C_SMBUS_BYTE, .data = &data,
	};

	return !ioctl(fd, claim, (unsigned long)address) && !ioctl(fd, I2C_SMBUS, &transfer);
}

/* Addresses that some driver has claimed are left alone. */
static void suggest_addresses(int fd)
{
	static const unsigned int bases[] = { 0x20, 0x38 };	/* PCF8574, PCF8574A */
	bool found = false;

	for (size_t i = 0; i < ARRAY_SIZE(bases); i++) {
		for (unsigned int address = bases[i]; address < bases[i] + 8; address++) {
			if (!answers(fd, address, I2C_SLAVE))
				continue;
			advise("something answers at 0x%02x: try addr=0x%02x in the overlay",
			       address, address);
			found = true;
		}
	}
	if (!found)
		advise("no free backpack address answers: check power, ground, SDA and SCL");
}

bool check_i2c_address(const char *dir)
{
	unsigned int bus, address;
	bool silent;
	int fd;

	if (strcmp(read_link(dir, "subsystem").text, "i2c") ||
	    sscanf(last_part(dir), "%u-%x", &bus, &address) != 2)
		return false;

	fd = open(format("/dev/i2c-%u", bus).text, O_RDWR | O_CLOEXEC);
	if (fd < 0) {
		advise("cannot try address 0x%02x on /dev/i2c-%u: %m; %s", address, bus,
		       errno == ENOENT ? "sudo modprobe i2c-dev" : "try with sudo");
		return false;
	}

	silent = !answers(fd, address, I2C_SLAVE_FORCE);
	if (silent) {
		diagnose("nothing answers at address 0x%02x on I2C bus %u", address, bus);
		suggest_addresses(fd);
	}
	close(fd);
	return silent;
}
