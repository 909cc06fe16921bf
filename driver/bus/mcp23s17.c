// SPDX-License-Identifier: GPL-2.0-only
/* A panel behind an MCP23S17 on SPI. It has a chip select to itself, and so has address 0. */

#include <linux/input.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/spi/spi.h>

#include "compat.h"
#include "mcp.h"
#include "spi-device.h"

#define OPCODE_WRITE	0x40
#define OPCODE_READ	0x41

/* A message ends after each character, which takes five values at most. */
#define MAX_VALUES	8

/**
 * struct mcp23s17 - the expander. Its messages come last, and aligned, for the sake of DMA.
 * @mcp: what it shares with its I2C siblings
 * @guard: the opcode, then mcp->guard
 * @stream: the opcode, the register and the values
 */
struct mcp23s17 {
	struct lcd44780_mcp mcp;
	u8 guard[3] __aligned(LCD44780_DMA_MINALIGN);
	u8 stream[2 + MAX_VALUES];
};

static int mcp23s17_write(struct lcd44780_mcp *mcp, u8 reg, const u8 *values, unsigned int count)
{
	struct mcp23s17 *chip = container_of(mcp, struct mcp23s17, mcp);
	struct spi_transfer transfers[] = {
		{ .tx_buf = chip->guard, .len = sizeof(chip->guard), .cs_change = true },
		{ .tx_buf = chip->stream, .len = 2 + count },
	};

	/* The default is 10 us, where the chip needs 50 ns. */
	transfers[0].cs_change_delay = (struct spi_delay) { 1, SPI_DELAY_UNIT_USECS };
	chip->guard[0] = OPCODE_WRITE;
	memcpy(chip->guard + 1, mcp->guard, sizeof(mcp->guard));
	chip->stream[0] = OPCODE_WRITE;
	chip->stream[1] = reg;
	memcpy(chip->stream + 2, values, count);
	return spi_sync_transfer(to_spi_device(mcp->port.dev), transfers, ARRAY_SIZE(transfers));
}

static int mcp23s17_read(struct lcd44780_mcp *mcp, u8 reg)
{
	struct spi_device *spi = to_spi_device(mcp->port.dev);
	u8 request[] = { OPCODE_READ, reg }, value;
	int err;

	err = spi_write_then_read(spi, request, sizeof(request), &value, 1);
	return err ?: value;
}

static const struct lcd44780_mcp_transport mcp23s17_transport = {
	.write = mcp23s17_write,
	.read = mcp23s17_read,
};

static const struct lcd44780_mcp_board piface = {
	.name = "mcp23s17",
	.pinout.count = 16,
	.pinout.has_inputs = true,
	.pinout.usual = {
		.data = { BIT(8), BIT(9), BIT(10), BIT(11) },
		.enable = { BIT(12) },
		.rs = BIT(14),
		.rw = BIT(13),
		.backlight = BIT(15),
		.keys = { BIT(0), BIT(1), BIT(2), BIT(3), BIT(4), BIT(5), BIT(6), BIT(7) },
	},
	.keycodes = { BTN_0, BTN_1, BTN_2, BTN_3, BTN_4, KEY_ENTER, KEY_LEFT, KEY_RIGHT },
};

static int mcp23s17_probe(struct spi_device *spi)
{
	struct device *dev = &spi->dev;
	struct mcp23s17 *chip;
	int err;

	chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	err = lcd44780_mcp_init(&chip->mcp, dev, &piface, &mcp23s17_transport);
	if (err)
		return err;

	err = lcd44780_spi_setup(spi, &chip->mcp.port.bus, LCD44780_MAX_SPI_HZ);
	if (err)
		return err;

	chip->mcp.port.pace = LCD44780_SPI_PACE(MAX_VALUES);
	return devm_lcd44780_mcp_register(&chip->mcp, &piface);
}

static const struct of_device_id mcp23s17_of_match[] = {
	{ .compatible = "hit,hd44780-mcp23s17" },
	{ }
};
MODULE_DEVICE_TABLE(of, mcp23s17_of_match);

static const struct spi_device_id mcp23s17_ids[] = {
	{ .name = "hd44780-mcp23s17" },
	{ }
};
MODULE_DEVICE_TABLE(spi, mcp23s17_ids);

static struct spi_driver mcp23s17_driver = {
	.driver = {
		.name = "lcd44780-mcp23s17",
		.of_match_table = mcp23s17_of_match,
	},
	.id_table = mcp23s17_ids,
	.probe = mcp23s17_probe,
};
module_spi_driver(mcp23s17_driver);

MODULE_DESCRIPTION("HD44780 character LCD behind an MCP23S17 on SPI");
MODULE_LICENSE("GPL");
