/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_CONFIGFS_DEVICE_H
#define LCD44780_CONFIGFS_DEVICE_H

#include <linux/device.h>

#include "property.h"

#define LCD44780_NO_I2C_BUS	(-1)

/**
 * struct lcd44780_place - what a display is, and where
 * @compatible: as in the device tree
 * @i2c_bus: the number of its adapter, or LCD44780_NO_I2C_BUS for GPIO lines
 * @address: on that bus
 */
struct lcd44780_place {
	char compatible[48];
	int i2c_bus;
	u8 address;
};

struct lcd44780_device;

/* Returns a device that a driver has bound, or an error pointer. It keeps neither argument. */
struct lcd44780_device *lcd44780_device_add(const struct lcd44780_place *place,
					    struct lcd44780_properties *properties);
void lcd44780_device_remove(struct lcd44780_device *device);

/* False for NULL, and once the display has gone with its adapter or with a GPIO chip. */
bool lcd44780_device_is_bound(const struct lcd44780_device *device);

/* Its name in sysfs while it is bound, or else "". */
const char *lcd44780_device_name(const struct lcd44780_device *device);

#endif
