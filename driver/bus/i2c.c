// SPDX-License-Identifier: GPL-2.0-only
/*
 * A controller with I2C built in. A control byte says which register the next
 * byte is for. It is never read: most cannot answer, and an AiP31068 may hang.
 */

#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "adapter.h"
#include "bytes.h"
#include "compat.h"
#include "core/register.h"

#define CONTROL_DATA		BIT(6)
/* Without this, the control byte stands for the whole rest of the message. */
#define CONTROL_ONE_BYTE	BIT(7)

/* At 400 kHz, which is the most that any of these chips takes. */
#define FASTEST_BYTE_NS		22500

static int i2c_send(struct lcd44780_bytes *bytes, const struct lcd44780_run *run)
{
	/* A control byte before each byte doubles the gap between them. */
	bool spaced = run->gap_ns > bytes->byte_ns;
	u8 control = run->data ? CONTROL_DATA : 0;
	u8 message[2 * LCD44780_MAX_RUN];
	unsigned int length = 0;
	int err;

	for (unsigned int i = 0; i < run->length; i++) {
		if (spaced && i < run->length - 1)
			message[length++] = control | CONTROL_ONE_BYTE;
		else if (spaced || !i)
			message[length++] = control;
		message[length++] = run->bytes[i];
	}

	err = lcd44780_i2c_write(to_i2c_client(bytes->dev), message, length);
	/* The adapter has a limit that it does not declare. The repair will keep within it. */
	if (err == -EMSGSIZE)
		bytes->max_length = 1;
	return err;
}

/* A control byte with nothing after it does nothing. */
static int i2c_ping(struct lcd44780_bytes *bytes)
{
	u8 control = 0;

	return lcd44780_i2c_write(to_i2c_client(bytes->dev), &control, 1);
}

static const struct i2c_device_id lcd44780_i2c_ids[] = {
	{ "aip31068", (kernel_ulong_t)&lcd44780_aip31068 },
	{ "st7032", (kernel_ulong_t)&lcd44780_st7032 },
	{ "st7036", (kernel_ulong_t)&lcd44780_st7036 },
	{ "us2066", (kernel_ulong_t)&lcd44780_us2066 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, lcd44780_i2c_ids);

static int lcd44780_i2c_probe(struct i2c_client *client)
{
	const struct lcd44780_chip *chip = lcd44780_i2c_match(client, lcd44780_i2c_ids);
	struct lcd44780_bytes *bytes;
	struct lcd44780_pace pace;
	int err;

	if (!chip)
		return -ENODEV;

	bytes = devm_lcd44780_bytes(&client->dev);
	if (IS_ERR(bytes))
		return PTR_ERR(bytes);

	err = lcd44780_i2c_describe(client, &bytes->bus, &pace, 1);
	if (err)
		return err;

	bytes->send = i2c_send;
	bytes->ping = i2c_ping;
	bytes->byte_ns = pace.unstated ? FASTEST_BYTE_NS : pace.byte_ns;
	bytes->lead_ns = pace.header * bytes->byte_ns;
	bytes->max_gap_ns = 2 * bytes->byte_ns;
	bytes->max_length = min(DIV_ROUND_UP(pace.max_length, 2), LCD44780_MAX_RUN);
	/* A jump costs two more messages. */
	bytes->bus.max_gap = 2;
	bytes->bus.wiring.interface = "control-byte";
	return devm_lcd44780_register(&client->dev, &bytes->bus, chip);
}

static const struct of_device_id lcd44780_i2c_of_match[] = {
	{ .compatible = "icore,aip31068", .data = &lcd44780_aip31068 },
	{ .compatible = "sitronix,st7032", .data = &lcd44780_st7032 },
	{ .compatible = "sitronix,st7036", .data = &lcd44780_st7036 },
	{ .compatible = "wisechip,us2066", .data = &lcd44780_us2066 },
	{ }
};
MODULE_DEVICE_TABLE(of, lcd44780_i2c_of_match);

static struct i2c_driver lcd44780_i2c_driver = {
	.driver = {
		.name = "lcd44780-i2c",
		.of_match_table = lcd44780_i2c_of_match,
	},
	.id_table = lcd44780_i2c_ids,
	.LCD44780_I2C_PROBE = lcd44780_i2c_probe,
};
module_i2c_driver(lcd44780_i2c_driver);

MODULE_DESCRIPTION("Character LCD or OLED whose controller has I2C built in");
MODULE_LICENSE("GPL");
