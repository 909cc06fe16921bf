// SPDX-License-Identifier: GPL-2.0-only
/* A panel behind an MCP23008 or MCP23017 on I2C. */

#include <linux/i2c.h>
#include <linux/input.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "adapter.h"
#include "compat.h"
#include "mcp.h"

/*
 * Intel's GMBUS runs a write of one or two bytes into the write that follows it, and declares
 * no such quirk. So the guard repeats its value, which goes to the same register or to none.
 */
#define JOINED_GUARD_LENGTH	3

/**
 * struct mcp230xx - the expander
 * @mcp: what it shares with its SPI sibling
 * @joins_writes: the adapter can send two messages with no stop between them
 */
struct mcp230xx {
	struct lcd44780_mcp mcp;
	bool joins_writes;
};

static int mcp230xx_write(struct lcd44780_mcp *mcp, u8 reg, const u8 *values, unsigned int count)
{
	struct mcp230xx *chip = container_of(mcp, struct mcp230xx, mcp);
	struct i2c_client *client = to_i2c_client(mcp->port.dev);
	u8 guard[JOINED_GUARD_LENGTH] = { mcp->guard[0], mcp->guard[1], mcp->guard[1] };
	u8 stream[1 + LCD44780_MAX_MESSAGE];
	struct i2c_msg messages[] = {
		{ .addr = client->addr, .buf = guard, .len = sizeof(guard) },
		{ .addr = client->addr, .buf = stream, .len = 1 + count },
	};
	int err;

	stream[0] = reg;
	memcpy(stream + 1, values, count);

	if (chip->joins_writes) {
		int sent = i2c_transfer(client->adapter, messages, ARRAY_SIZE(messages));

		if (sent == ARRAY_SIZE(messages))
			return 0;
		if (sent == -EINVAL)
			return -EMSGSIZE;
		if (sent != -EOPNOTSUPP)
			return sent < 0 ? sent : -EIO;
		chip->joins_writes = false;
	}

	err = lcd44780_i2c_write(client, mcp->guard, sizeof(mcp->guard));
	if (err)
		return err;
	return lcd44780_i2c_write(client, stream, 1 + count);
}

static int mcp230xx_read(struct lcd44780_mcp *mcp, u8 reg)
{
	return i2c_smbus_read_byte_data(to_i2c_client(mcp->port.dev), reg);
}

static const struct lcd44780_mcp_transport mcp230xx_transport = {
	.write = mcp230xx_write,
	.read = mcp230xx_read,
};

static const struct lcd44780_mcp_board adafruit_backpack = {
	.name = "mcp23008",
	.pinout.count = 8,
	.pinout.has_inputs = true,
	.pinout.usual = {
		.data = { BIT(3), BIT(4), BIT(5), BIT(6) },
		.enable = { BIT(2) },
		.rs = BIT(1),
		.backlight = BIT(7),
	},
};

static const struct lcd44780_mcp_board adafruit_plate = {
	.name = "mcp23017",
	.pinout.count = 16,
	.pinout.has_inputs = true,
	.pinout.usual = {
		.data = { BIT(12), BIT(11), BIT(10), BIT(9) },
		.enable = { BIT(13) },
		.rs = BIT(15),
		.rw = BIT(14),
		.colors = { BIT(6), BIT(7), BIT(8) },
		.keys = { BIT(0), BIT(1), BIT(2), BIT(3), BIT(4) },
		.lit_low = BIT(6) | BIT(7) | BIT(8),
	},
	.keycodes = { KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT },
};

static const struct i2c_device_id mcp230xx_ids[] = {
	{ "hd44780-mcp23008", (kernel_ulong_t)&adafruit_backpack },
	{ "hd44780-mcp23017", (kernel_ulong_t)&adafruit_plate },
	{ }
};
MODULE_DEVICE_TABLE(i2c, mcp230xx_ids);

static bool can_join_writes(struct i2c_adapter *adapter)
{
	const struct i2c_adapter_quirks *quirks = adapter->quirks;

	if (!i2c_check_functionality(adapter, I2C_FUNC_I2C))
		return false;
	if (!quirks)
		return true;
	if (quirks->max_write_len && quirks->max_write_len < JOINED_GUARD_LENGTH)
		return false;
	return !quirks->max_num_msgs && !(quirks->flags & I2C_AQ_COMB);
}

static int mcp230xx_probe(struct i2c_client *client)
{
	const struct lcd44780_mcp_board *board = lcd44780_i2c_match(client, mcp230xx_ids);
	struct mcp230xx *chip;
	int err;

	if (!board)
		return -ENODEV;

	chip = devm_kzalloc(&client->dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	err = lcd44780_mcp_init(&chip->mcp, &client->dev, board, &mcp230xx_transport);
	if (err)
		return err;

	err = lcd44780_i2c_describe(client, &chip->mcp.port.bus, &chip->mcp.port.pace, 1);
	if (err)
		return err;

	chip->joins_writes = can_join_writes(client->adapter);
	return devm_lcd44780_mcp_register(&chip->mcp, board);
}

static const struct of_device_id mcp230xx_of_match[] = {
	{ .compatible = "hit,hd44780-mcp23008", .data = &adafruit_backpack },
	{ .compatible = "hit,hd44780-mcp23017", .data = &adafruit_plate },
	{ }
};
MODULE_DEVICE_TABLE(of, mcp230xx_of_match);

static struct i2c_driver mcp230xx_driver = {
	.driver = {
		.name = "lcd44780-mcp230xx",
		.of_match_table = mcp230xx_of_match,
	},
	.id_table = mcp230xx_ids,
	.LCD44780_I2C_PROBE = mcp230xx_probe,
};
module_i2c_driver(mcp230xx_driver);

MODULE_DESCRIPTION("HD44780 character LCD behind an MCP23008 or MCP23017 on I2C");
MODULE_LICENSE("GPL");
