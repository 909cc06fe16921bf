// SPDX-License-Identifier: GPL-2.0-only
/* A Sitronix controller on SPI, with register select on a GPIO line. */

#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "bytes.h"
#include "core/register.h"
#include "core/wiring.h"
#include "spi-device.h"

/* The clock must stay low for 160 ns. */
#define MAX_HZ	3000000

static int spi_send(struct lcd44780_bytes *bytes, const struct lcd44780_run *run)
{
	unsigned long level = run->data;
	int err;

	err = gpiod_set_array_value_cansleep(1, &bytes->rs, NULL, &level);
	if (err)
		return err;
	return spi_write_then_read(to_spi_device(bytes->dev), run->bytes, run->length, NULL, 0);
}

static int lcd44780_spi_probe(struct spi_device *spi)
{
	const struct lcd44780_chip *chip = device_get_match_data(&spi->dev);
	struct device *dev = &spi->dev;
	struct lcd44780_bytes *bytes;
	int err;

	if (!chip)
		return -ENODEV;

	bytes = devm_lcd44780_bytes(dev);
	if (IS_ERR(bytes))
		return PTR_ERR(bytes);

	err = lcd44780_spi_setup(spi, &bytes->bus, MAX_HZ);
	if (err)
		return err;

	bytes->rs = devm_gpiod_get(dev, "rs", GPIOD_OUT_LOW);
	if (IS_ERR(bytes->rs))
		return dev_err_probe(dev, PTR_ERR(bytes->rs), "rs-gpios must be a free line\n");

	err = devm_lcd44780_wire_gpios(dev, &bytes->bus.wiring, LCD44780_SIGNAL_RS, &bytes->rs, 1);
	if (err)
		return err;

	/*
	 * One byte to a message. Some controllers ignore the speed that they are
	 * asked for, and each chip select undoes whatever noise did to the bit count.
	 */
	bytes->max_length = 1;
	bytes->byte_ns = NSEC_PER_SEC / MAX_HZ * BITS_PER_BYTE;
	bytes->send = spi_send;
	bytes->bus.wiring.interface = "spi";
	return devm_lcd44780_register(dev, &bytes->bus, chip);
}

static const struct of_device_id lcd44780_spi_of_match[] = {
	{ .compatible = "sitronix,st7032", .data = &lcd44780_st7032 },
	{ .compatible = "sitronix,st7036", .data = &lcd44780_st7036 },
	{ }
};
MODULE_DEVICE_TABLE(of, lcd44780_spi_of_match);

static const struct spi_device_id lcd44780_spi_ids[] = {
	{ .name = "st7032" },
	{ .name = "st7036" },
	{ }
};
MODULE_DEVICE_TABLE(spi, lcd44780_spi_ids);

static struct spi_driver lcd44780_spi_driver = {
	.driver = {
		.name = "lcd44780-spi",
		.of_match_table = lcd44780_spi_of_match,
	},
	.id_table = lcd44780_spi_ids,
	.probe = lcd44780_spi_probe,
};
module_spi_driver(lcd44780_spi_driver);

MODULE_DESCRIPTION("ST7036 or ST7032 character LCD on SPI");
MODULE_LICENSE("GPL");
