// SPDX-License-Identifier: GPL-2.0-only
/* Single bytes to and from an I2C chip, through /dev/i2c-N. */

#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>

#include "smbus.h"
#include "system.h"

int open_bus(int bus)
{
	struct string path = format("/dev/i2c-%d", bus);
	int fd;

	load_module("i2c-dev", path.text);
	fd = open(path.text, O_RDWR | O_CLOEXEC);
	if (fd < 0)
		err(EXIT_FAILURE, "cannot open %s", path.text);
	return fd;
}

static int transfer(int fd, u8 direction, u32 size, u8 byte)
{
	union i2c_smbus_data data = {};
	struct i2c_smbus_ioctl_data request = {
		.read_write = direction, .command = byte, .size = size, .data = &data,
	};

	return ioctl(fd, I2C_SMBUS, &request) ? -errno : data.byte;
}

int send_byte(int fd, u8 byte)
{
	return transfer(fd, I2C_SMBUS_WRITE, I2C_SMBUS_BYTE, byte);
}

int receive_byte(int fd)
{
	return transfer(fd, I2C_SMBUS_READ, I2C_SMBUS_BYTE, 0);
}

int send_and_receive(int fd, u8 byte)
{
	int result = send_byte(fd, byte);

	return result < 0 ? result : receive_byte(fd);
}

/* An empty write can protect a memory's contents for good, or corrupt them. */
static bool may_be_eeprom(int address)
{
	return (address >= 0x30 && address <= 0x37) || (address >= 0x50 && address <= 0x5f);
}

enum presence knock(int fd, int address)
{
	unsigned long functions = 0;
	int result = -EOPNOTSUPP;

	if (ioctl(fd, I2C_SLAVE, (unsigned long)address))
		return errno == EBUSY ? OWNED : ABSENT;

	ioctl(fd, I2C_FUNCS, &functions);
	if ((functions & I2C_FUNC_SMBUS_QUICK) && !may_be_eeprom(address))
		result = transfer(fd, I2C_SMBUS_WRITE, I2C_SMBUS_QUICK, 0);
	if (result == -EOPNOTSUPP && address == UNREADABLE_ADDRESS)
		return UNKNOWABLE;
	if (result == -EOPNOTSUPP)
		result = receive_byte(fd);
	return result < 0 ? ABSENT : PRESENT;
}
