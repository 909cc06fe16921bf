// SPDX-License-Identifier: GPL-2.0-only
/* What the I2C buses share: living with the adapter that they were given. */

#include <linux/export.h>
#include <linux/i2c.h>
#include <linux/property.h>
#include <linux/string.h>

#include "adapter.h"

int lcd44780_i2c_write(struct i2c_client *client, const u8 *bytes, unsigned int count)
{
	int result;

	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C))
		result = i2c_master_send(client, bytes, count);
	else if (count == 1)
		result = i2c_smbus_write_byte(client, bytes[0]);
	else if (i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		result = i2c_smbus_write_i2c_block_data(client, bytes[0], count - 1, &bytes[1]);
	else
		result = i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);

	/* Both mean that nothing was sent. A CP2112 gives the first for over 61 bytes. */
	if (result == -EINVAL || result == -EOPNOTSUPP)
		return -EMSGSIZE;
	return min(result, 0);
}
EXPORT_SYMBOL_GPL(lcd44780_i2c_write);

/* The clock of the bus, or of the one that its multiplexer hangs from; 0 if not stated. */
static u32 adapter_hz(struct i2c_adapter *adapter)
{
	u32 hz = 0;

	for (; adapter; adapter = i2c_parent_is_i2c_adapter(adapter))
		device_property_read_u32(&adapter->dev, "clock-frequency", &hz);
	return hz;
}

/* The most bytes that lcd44780_i2c_write() can send on this adapter. */
static unsigned int longest_message(struct i2c_adapter *adapter)
{
	unsigned int length = U16_MAX;

	if (adapter->quirks && adapter->quirks->max_write_len)
		length = adapter->quirks->max_write_len;

	if (i2c_check_functionality(adapter, I2C_FUNC_I2C))
		return length;
	if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return min_t(unsigned int, length, 1 + I2C_SMBUS_BLOCK_MAX);
	if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		return min(length, 2U);
	return i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE) ? 1 : 0;
}

int lcd44780_i2c_describe(struct i2c_client *client, struct lcd44780_bus *bus,
			  struct lcd44780_pace *pace, unsigned int prefix)
{
	unsigned int length = longest_message(client->adapter);

	if (length <= prefix)
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the adapter cannot send a message of %u bytes\n", prefix + 1);

	/* The address is a byte too. */
	lcd44780_pace_init_i2c(pace, adapter_hz(client->adapter), 1 + prefix);
	lcd44780_pace_limit(pace, length - prefix);

	bus->wiring.transport = LCD44780_ON_I2C;
	bus->wiring.bus_number = i2c_adapter_id(client->adapter);
	bus->wiring.address = client->addr;
	return 0;
}
EXPORT_SYMBOL_GPL(lcd44780_i2c_describe);

const void *lcd44780_i2c_match(const struct i2c_client *client, const struct i2c_device_id *ids)
{
	const void *data = device_get_match_data(&client->dev);
	const char *name = strchr(client->name, ',');

	if (data)
		return data;

	/* Through new_device, the I2C core also binds a compatible, with or without its vendor. */
	name = name ? name + 1 : client->name;
	for (; ids->name[0]; ids++)
		if (!strcmp(ids->name, name))
			return (const void *)ids->driver_data;
	return NULL;
}
EXPORT_SYMBOL_GPL(lcd44780_i2c_match);
