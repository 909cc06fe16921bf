// SPDX-License-Identifier: GPL-2.0-only
/* The backpack's bus, on an adapter that takes no time but that of its clock. */

#include <linux/i2c.h>
#include <linux/module.h>

#include "bed.h"

/* Probed by a call: it must not claim real devices. */
#undef module_i2c_driver
#define module_i2c_driver(driver) static struct i2c_driver *const bed_driver = &(driver)
#undef MODULE_DEVICE_TABLE
#define MODULE_DEVICE_TABLE(...)

#include "bus/pcf8574.c"

static void pass_bits(struct bed *bed, unsigned int bits)
{
	bed_now += bits * (NSEC_PER_SEC / bed->config.i2c_hz);
}

int i2c_transfer_buffer_flags(const struct i2c_client *client, char *bytes, int count, u16 flags)
{
	struct bed *bed = container_of(client, struct bed, client);

	/* Every third message is as quick as can be. */
	bed_now += bed->messages++ % 3 * bed->config.latency_us * NSEC_PER_USEC / 2;
	pass_bits(bed, 9);
	for (int i = 0; i < count; i++) {
		if (bed_fails_now(bed))
			return -EIO;

		if (flags & I2C_M_RD)
			bytes[i] = sim_expander_read(&bed->expander, &bed->sim, bed_now);
		pass_bits(bed, 9);
		if (!(flags & I2C_M_RD))
			sim_expander_write(&bed->expander, &bed->sim, bed_now, bytes[i]);
	}
	return count;
}

s32 i2c_smbus_read_byte(const struct i2c_client *client)
{
	u8 byte;

	return min(i2c_master_recv(client, &byte, 1), 0) ?: byte;
}

int devm_lcd44780_register(struct device *dev, struct lcd44780_bus *bus,
			   const struct lcd44780_chip *chip)
{
	container_of(dev, struct bed, client.dev)->bus = bus;
	return 0;
}

static u32 functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

struct lcd44780_bus *bed_backpack(struct bed *bed)
{
	static const struct i2c_algorithm algorithm = { .functionality = functionality };

	bed->expander = (struct sim_expander)SIM_USUAL_BACKPACK;
	sim_expander_power_up(&bed->expander, &bed->sim);
	bed->adapter.algo = &algorithm;
	bed->client.adapter = &bed->adapter;
	strscpy(bed->client.name, "hd44780-pcf8574");
	return ERR_PTR(bed_driver->probe(&bed->client)) ?: bed->bus;
}
