// SPDX-License-Identifier: GPL-2.0-only
/* Single bytes to and from an I2C chip, through /dev/i2c-N. */

#include <i2c/smbus.h>
#include <linux/i2c-dev.h>

#include "hardware.h"

int open_bus(int bus)
{
	return open(format("/dev/i2c-%d", bus), O_RDWR | O_CLOEXEC);
}

int send_and_receive(int fd, u8 byte)
{
	return i2c_smbus_write_byte(fd, byte) ?: i2c_smbus_read_byte(fd);
}

/* An empty write can protect a memory's contents for good, or corrupt them. */
static bool may_be_eeprom(int address)
{
	return (address >= 0x30 && address <= 0x37) || (address >= 0x50 && address <= 0x5f);
}

enum presence knock(int fd, int address, bool force)
{
	unsigned long functions = 0;
	int result = -EOPNOTSUPP;

	if (ioctl(fd, force ? I2C_SLAVE_FORCE : I2C_SLAVE, (unsigned long)address))
		return errno == EBUSY ? OWNED : ABSENT;

	ioctl(fd, I2C_FUNCS, &functions);
	if ((functions & I2C_FUNC_SMBUS_QUICK) && !may_be_eeprom(address))
		result = i2c_smbus_write_quick(fd, I2C_SMBUS_WRITE);
	if (result == -EOPNOTSUPP && address == UNREADABLE_ADDRESS)
		return UNKNOWABLE;
	if (result == -EOPNOTSUPP)
		result = i2c_smbus_read_byte(fd);
	return result < 0 ? ABSENT : PRESENT;
}
