/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_ADAPTER_H
#define LCD44780_ADAPTER_H

#include <linux/i2c.h>

#include "pace.h"
#include "panel/bus.h"

/*
 * Sets @pace from what the adapter says of itself, and tells @bus where it is.
 * Each message will carry @prefix bytes between the address and the payload.
 */
int lcd44780_i2c_describe(struct i2c_client *client, struct lcd44780_bus *bus,
			  struct lcd44780_pace *pace, unsigned int prefix);

/* Writes one message, by SMBus calls if the adapter has no others. */
int lcd44780_i2c_write(struct i2c_client *client, const u8 *bytes, unsigned int count);

/* The data of the entry that matched @client, by its node or else by its name; or NULL. */
const void *lcd44780_i2c_match(const struct i2c_client *client, const struct i2c_device_id *ids);

#endif
