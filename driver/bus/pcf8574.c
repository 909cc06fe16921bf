// SPDX-License-Identifier: GPL-2.0-only
/* A panel behind a PCF8574 on I2C: a backpack. The expander has no registers, only its pins. */

#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "adapter.h"
#include "compat.h"
#include "core/register.h"
#include "port.h"

static int pcf8574_send(struct lcd44780_port *port, const u8 *values, unsigned int count)
{
	return lcd44780_i2c_write(to_i2c_client(port->dev), values, count);
}

static int pcf8574_sample(struct lcd44780_port *port)
{
	return i2c_smbus_read_byte(to_i2c_client(port->dev));
}

static const struct lcd44780_expander pcf8574 = {
	.name = "pcf8574",
	.pinout.count = 8,
	.pinout.usual = {
		.data = { BIT(4), BIT(5), BIT(6), BIT(7) },
		.enable = { BIT(2) },
		.rs = BIT(0),
		.rw = BIT(1),
		.backlight = BIT(3),
	},
	.reads_panel = true,
	.send = pcf8574_send,
	.sample = pcf8574_sample,
};

static const struct i2c_device_id pcf8574_ids[] = {
	{ "hd44780-pcf8574", (kernel_ulong_t)&lcd44780_hd44780 },
	{ "hd44780u-pcf8574", (kernel_ulong_t)&lcd44780_hd44780u },
	{ "ks0073-pcf8574", (kernel_ulong_t)&lcd44780_ks0073 },
	{ "st7036-pcf8574", (kernel_ulong_t)&lcd44780_st7036 },
	{ "ws0010-pcf8574", (kernel_ulong_t)&lcd44780_ws0010 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, pcf8574_ids);

static int pcf8574_probe(struct i2c_client *client)
{
	const struct lcd44780_chip *chip = lcd44780_i2c_match(client, pcf8574_ids);
	struct device *dev = &client->dev;
	struct lcd44780_port *port;
	int err;

	if (!chip)
		return -ENODEV;
	if (!i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_BYTE))
		return dev_err_probe(dev, -EOPNOTSUPP, "the adapter cannot send a single byte\n");

	port = devm_kzalloc(dev, sizeof(*port), GFP_KERNEL);
	if (!port)
		return -ENOMEM;

	err = lcd44780_port_init(port, dev, &pcf8574);
	if (err)
		return err;

	if (port->bus.may_read && !i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_BYTE))
		return dev_err_probe(dev, -EOPNOTSUPP,
				     "hit,bus-readable needs an adapter that can read a byte\n");

	err = lcd44780_i2c_describe(client, &port->bus, &port->pace, 0);
	if (err)
		return err;

	return devm_lcd44780_register(dev, &port->bus, chip);
}

static const struct of_device_id pcf8574_of_match[] = {
	{ .compatible = "hit,hd44780-pcf8574", .data = &lcd44780_hd44780 },
	{ .compatible = "hit,hd44780u-pcf8574", .data = &lcd44780_hd44780u },
	{ .compatible = "samsung,ks0073-pcf8574", .data = &lcd44780_ks0073 },
	{ .compatible = "sitronix,st7036-pcf8574", .data = &lcd44780_st7036 },
	{ .compatible = "winstar,ws0010-pcf8574", .data = &lcd44780_ws0010 },
	{ }
};
MODULE_DEVICE_TABLE(of, pcf8574_of_match);

static struct i2c_driver pcf8574_driver = {
	.driver = {
		.name = "lcd44780-pcf8574",
		.of_match_table = pcf8574_of_match,
	},
	.id_table = pcf8574_ids,
	.LCD44780_I2C_PROBE = pcf8574_probe,
};
module_i2c_driver(pcf8574_driver);

MODULE_DESCRIPTION("HD44780 character LCD on a PCF8574 I2C backpack");
MODULE_LICENSE("GPL");
