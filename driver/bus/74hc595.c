// SPDX-License-Identifier: GPL-2.0-only
/* A panel behind a 74HC595 shift register on SPI. The end of each message latches its byte. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/spi/spi.h>

#include "core/register.h"
#include "port.h"
#include "spi-device.h"

static int hc595_send(struct lcd44780_port *port, const u8 *values, unsigned int count)
{
	return spi_write_then_read(to_spi_device(port->dev), values, count, NULL, 0);
}

/* The next probe cannot read RS, and will take it to be low. */
static void hc595_release(struct lcd44780_port *port)
{
	u8 value = port->value & ~port->pins.rs;

	hc595_send(port, &value, 1);
}

static const struct lcd44780_expander hc595 = {
	.name = "74hc595",
	.pinout.count = 8,
	/* Adafruit's backpack */
	.pinout.usual = {
		.data = { BIT(6), BIT(5), BIT(4), BIT(3) },
		.enable = { BIT(2) },
		.rs = BIT(1),
		.backlight = BIT(7),
	},
	.starts_at_random = true,
	.send = hc595_send,
	.release = hc595_release,
};

static int hc595_probe(struct spi_device *spi)
{
	struct device *dev = &spi->dev;
	struct lcd44780_port *port;
	int err;

	port = devm_kzalloc(dev, sizeof(*port), GFP_KERNEL);
	if (!port)
		return -ENOMEM;

	err = lcd44780_port_init(port, dev, &hc595);
	if (err)
		return err;

	err = lcd44780_spi_setup(spi, &port->bus, LCD44780_MAX_SPI_HZ);
	if (err)
		return err;

	port->pace = LCD44780_SPI_PACE(1);
	return devm_lcd44780_register(dev, &port->bus, &lcd44780_hd44780);
}

static const struct of_device_id hc595_of_match[] = {
	{ .compatible = "hit,hd44780-74hc595" },
	{ }
};
MODULE_DEVICE_TABLE(of, hc595_of_match);

static const struct spi_device_id hc595_ids[] = {
	{ .name = "hd44780-74hc595" },
	{ }
};
MODULE_DEVICE_TABLE(spi, hc595_ids);

static struct spi_driver hc595_driver = {
	.driver = {
		.name = "lcd44780-74hc595",
		.of_match_table = hc595_of_match,
	},
	.id_table = hc595_ids,
	.probe = hc595_probe,
};
module_spi_driver(hc595_driver);

MODULE_DESCRIPTION("HD44780 character LCD behind a 74HC595 on SPI");
MODULE_LICENSE("GPL");
