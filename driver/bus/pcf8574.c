// SPDX-License-Identifier: GPL-2.0-only
/*
 * An HD44780 panel behind a PCF8574 I2C expander: a backpack.
 *
 * Each byte of a message sets the eight pins, so one message carries many bus
 * cycles, and the I2C clock times them. Bytes that change nothing fill a wait.
 */

#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include "compat.h"
#include "panel/bus.h"
#include "panel/clock.h"

#define PINS			8
#define BITS_PER_I2C_BYTE	9
#define QUEUE_SIZE		256
/* Others on the bus get their turn between messages. */
#define MAX_MESSAGE_NS		(10 * NSEC_PER_MSEC)
/* A longer wait is slept through with the bus free. */
#define MAX_PADDING_NS		(250 * NSEC_PER_USEC)

/**
 * struct backpack - an expander; pins are given as masks
 * @bus: for the core
 * @client: the expander
 * @data: D4 to D7
 * @enable: one for each controller
 * @rs: register select
 * @rw: 0 if not wired
 * @backlight: 0 if not wired
 * @backlight_on: its level when lit
 * @port: the pins after the last byte queued
 * @queued_units: a bit for each controller that @queue strobes
 * @byte_ns: the least time that a byte takes
 * @queue_end: the earliest that the last byte queued can reach the pins
 * @max_length: of a message
 * @length: of @queue
 * @queue: the next message
 */
struct backpack {
	struct lcd44780_bus bus;
	struct i2c_client *client;
	u8 data[4];
	u8 enable[LCD44780_MAX_UNITS];
	u8 rs;
	u8 rw;
	u8 backlight;
	u8 backlight_on;
	u8 port;
	u8 queued_units;
	u32 byte_ns;
	ktime_t queue_end;
	unsigned int max_length;
	unsigned int length;
	u8 queue[QUEUE_SIZE];
};

static struct backpack *to_backpack(struct lcd44780_bus *bus)
{
	return container_of(bus, struct backpack, bus);
}

static u8 nibble_to_pins(const struct backpack *pack, u8 nibble)
{
	u8 pins = 0;

	for (unsigned int bit = 0; bit < ARRAY_SIZE(pack->data); bit++)
		if (nibble & BIT(bit))
			pins |= pack->data[bit];
	return pins;
}

static u8 pins_to_nibble(const struct backpack *pack, u8 pins)
{
	u8 nibble = 0;

	for (unsigned int bit = 0; bit < ARRAY_SIZE(pack->data); bit++)
		if (pins & pack->data[bit])
			nibble |= BIT(bit);
	return nibble;
}

/* Some adapters, the Pi's among them, report a missing acknowledge as EREMOTEIO. */
static int unify_error(int result)
{
	return result == -EREMOTEIO ? -ENXIO : result;
}

static int transmit(struct i2c_client *client, const u8 *bytes, unsigned int length)
{
	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C))
		return min(i2c_master_send(client, bytes, length), 0);
	if (length == 1)
		return i2c_smbus_write_byte(client, bytes[0]);
	/* To the expander, the command is one more byte for the pins. */
	return i2c_smbus_write_i2c_block_data(client, bytes[0], length - 1, &bytes[1]);
}

static int send_queue(struct backpack *pack)
{
	ktime_t late;
	int err;

	if (!pack->length)
		return 0;

	err = transmit(pack->client, pack->queue, pack->length);
	late = ktime_sub(lcd44780_now(), pack->queue_end);
	for (unsigned int unit = 0; unit < pack->bus.units; unit++)
		if (pack->queued_units & BIT(unit))
			pack->bus.ready[unit] = ktime_add(pack->bus.ready[unit], late);

	pack->length = 0;
	pack->queued_units = 0;
	return unify_error(err);
}

/* The pins keep their levels between messages, so one can end anywhere. */
static int queue(struct backpack *pack, u8 port)
{
	int err = pack->length == pack->max_length ? send_queue(pack) : 0;

	if (err)
		return err;

	/* The address goes first. */
	if (!pack->length)
		pack->queue_end = ktime_add_ns(lcd44780_now(), pack->byte_ns);
	pack->queue_end = ktime_add_ns(pack->queue_end, pack->byte_ns);
	pack->queue[pack->length++] = port;
	pack->port = port;
	return 0;
}

/* Sets RS and R/W, and leaves the queue so that its next byte may raise E. */
static int prepare(struct backpack *pack, unsigned int unit, u8 address)
{
	const ktime_t *ready = &pack->bus.ready[unit];
	u8 port = (pack->port & ~(pack->rs | pack->rw)) | address;
	int err = 0;

	/* A pin that is high is only pulled up, and the chip can drive it. */
	if (address & pack->rw)
		port |= nibble_to_pins(pack, 0x0f);
	if (port != pack->port)
		err = queue(pack, port);

	while (!err && pack->length && ktime_sub(*ready, pack->queue_end) > pack->byte_ns) {
		if (ktime_sub(*ready, pack->queue_end) > pack->byte_ns + MAX_PADDING_NS ||
		    pack->length == pack->max_length)
			err = send_queue(pack);
		else
			err = queue(pack, port);
	}
	if (!err && pack->length == pack->max_length)
		err = send_queue(pack);
	if (!err && !pack->length)
		lcd44780_wait_until(ktime_sub_ns(*ready, 2 * pack->byte_ns));
	return err;
}

static int end_cycle(struct backpack *pack, unsigned int unit, u32 busy_ns)
{
	int err = queue(pack, pack->port & ~pack->enable[unit]);

	pack->bus.ready[unit] = ktime_add_ns(pack->queue_end, busy_ns);
	pack->queued_units |= BIT(unit);
	return err;
}

static int write_cycle(struct backpack *pack, unsigned int unit, u8 nibble, u32 busy_ns)
{
	u8 port = (pack->port & ~nibble_to_pins(pack, 0x0f)) | nibble_to_pins(pack, nibble);

	return queue(pack, port | pack->enable[unit]) ?: end_cycle(pack, unit, busy_ns);
}

static int read_cycle(struct backpack *pack, unsigned int unit, u32 busy_ns)
{
	int pins = queue(pack, pack->port | pack->enable[unit]) ?: send_queue(pack) ?:
		   unify_error(i2c_smbus_read_byte(pack->client));

	if (pins < 0)
		return pins;
	return end_cycle(pack, unit, busy_ns) ?: pins_to_nibble(pack, pins);
}

static int backpack_write(struct lcd44780_bus *bus, unsigned int unit, u16 word, u32 busy_ns)
{
	struct backpack *pack = to_backpack(bus);
	int err = prepare(pack, unit, word & LCD44780_DATA ? pack->rs : 0) ?:
		  write_cycle(pack, unit, word >> 4, busy_ns);

	if (err || (word & LCD44780_NIBBLE))
		return err;
	return write_cycle(pack, unit, word, busy_ns);
}

static int backpack_read(struct lcd44780_bus *bus, unsigned int unit, bool data, u32 busy_ns)
{
	struct backpack *pack = to_backpack(bus);
	int high, low;

	high = prepare(pack, unit, pack->rw | (data ? pack->rs : 0)) ?:
	       read_cycle(pack, unit, busy_ns);
	if (high < 0)
		return high;

	low = read_cycle(pack, unit, busy_ns);
	return low < 0 ? low : high << 4 | low;
}

static int backpack_flush(struct lcd44780_bus *bus)
{
	struct backpack *pack = to_backpack(bus);
	int err = pack->port & pack->rw ? queue(pack, pack->port & ~pack->rw) : 0;

	return err ?: send_queue(pack);
}

/* After power-up or a broken transfer E may be high, and must fall before R/W or RS moves. */
static int backpack_idle(struct lcd44780_bus *bus)
{
	struct backpack *pack = to_backpack(bus);
	u8 enables = pack->enable[0] | pack->enable[1], light = pack->port & pack->backlight;
	int err = 0, pins = unify_error(i2c_smbus_read_byte(pack->client));

	pack->length = 0;
	pack->queued_units = 0;
	if (pins < 0)
		return pins;

	if (pins & enables) {
		/* Unless R/W is high this ends a write, which a busy chip must not get. */
		lcd44780_wait_until(max(bus->ready[0], bus->ready[1]));
		if (pins & pack->rw)
			pins |= nibble_to_pins(pack, 0x0f);
		err = queue(pack, (pins & ~enables & ~pack->backlight) | light);
	}
	err = err ?: queue(pack, light) ?: send_queue(pack);

	/* The end of that cycle may have completed an instruction. */
	for (unsigned int unit = 0; unit < bus->units; unit++)
		if (pins & pack->enable[unit])
			bus->ready[unit] = max(bus->ready[unit], lcd44780_now());
	return err;
}

static int backpack_backlight(struct lcd44780_bus *bus, bool on)
{
	struct backpack *pack = to_backpack(bus);
	u8 level = on ? pack->backlight_on : pack->backlight_on ^ pack->backlight;

	return queue(pack, (pack->port & ~pack->backlight) | level) ?: send_queue(pack);
}

static const struct lcd44780_bus_ops backpack_ops = {
	.idle = backpack_idle,
	.write = backpack_write,
	.read = backpack_read,
	.flush = backpack_flush,
	.backlight = backpack_backlight,
};

/* Reads @min to @max pins that are not yet in @used, if the property is there. */
static int read_pins(struct device *dev, const char *name, u8 *masks, int min, int max, u8 *used)
{
	int count = device_property_count_u32(dev, name);
	u32 pins[4];

	if (!device_property_present(dev, name))
		return 0;
	if (count < min || count > max || device_property_read_u32_array(dev, name, pins, count))
		return dev_err_probe(dev, -EINVAL, "%s has the wrong number of entries\n", name);

	for (int i = 0; i < count; i++) {
		if (pins[i] >= PINS || (*used & BIT(pins[i])))
			return dev_err_probe(dev, -EINVAL, "%s: pin %u is above 7 or used twice\n",
					     name, pins[i]);
		masks[i] = BIT(pins[i]);
		*used |= masks[i];
	}
	return 0;
}

static int read_pin_map(struct device *dev, struct backpack *pack)
{
	const struct {
		const char *name;
		u8 *masks;
		int min, max;
		u8 usual_pin;
		bool optional;
	} signals[] = {
		{ "hit,data-pins", pack->data, 4, 4, 4 },
		{ "hit,enable-pins", pack->enable, 1, LCD44780_MAX_UNITS, 2 },
		{ "hit,rs-pin", &pack->rs, 1, 1, 0 },
		{ "hit,rw-pin", &pack->rw, 1, 1, 1, true },
		{ "hit,backlight-pin", &pack->backlight, 1, 1, 3, true },
	};
	u8 used = 0;
	int err = 0;

	for (unsigned int i = 0; i < ARRAY_SIZE(signals) && !err; i++)
		err = read_pins(dev, signals[i].name, signals[i].masks, signals[i].min,
				signals[i].max, &used);

	/* The rest go to their usual pins, or without if those are taken and they can. */
	for (unsigned int i = 0; i < ARRAY_SIZE(signals) && !err; i++) {
		u8 usual = GENMASK(signals[i].min - 1, 0) << signals[i].usual_pin;

		if (signals[i].masks[0] || ((used & usual) && signals[i].optional))
			continue;
		if (used & usual)
			err = dev_err_probe(dev, -EINVAL, "%s is needed: its usual pin is taken\n",
					    signals[i].name);
		for (int n = 0; n < signals[i].min; n++)
			signals[i].masks[n] = BIT(signals[i].usual_pin + n);
	}
	return err;
}

/* The clock of the bus, or of the one that its multiplexer hangs from; 0 if not stated. */
static u32 adapter_hz(struct i2c_adapter *adapter)
{
	u32 hz = 0;

	for (; adapter; adapter = i2c_parent_is_i2c_adapter(adapter))
		device_property_read_u32(&adapter->dev, "clock-frequency", &hz);
	return hz;
}

static u32 byte_ns(u32 hz)
{
	return NSEC_PER_SEC / max(hz, 1000U) * BITS_PER_I2C_BYTE;
}

static void size_messages(struct backpack *pack)
{
	struct i2c_adapter *adapter = pack->client->adapter;
	u32 hz = adapter_hz(adapter);
	/* Not knowing the clock, take it as fast for the chip's sake and slow for the bus's. */
	int length = MAX_MESSAGE_NS / byte_ns(hz ?: I2C_MAX_STANDARD_MODE_FREQ) - 2;

	pack->byte_ns = byte_ns(hz ?: I2C_MAX_FAST_MODE_PLUS_FREQ);

	if (adapter->quirks && adapter->quirks->max_write_len)
		length = min_t(int, length, adapter->quirks->max_write_len);
	if (!i2c_check_functionality(adapter, I2C_FUNC_I2C))
		length = i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK) ?
			 min(length, 1 + I2C_SMBUS_BLOCK_MAX) : 1;
	pack->max_length = clamp(length, 1, QUEUE_SIZE);
}

static const struct i2c_device_id backpack_ids[] = {
	{ "hd44780-pcf8574", (kernel_ulong_t)&lcd44780_hd44780 },
	{ "ks0073-pcf8574", (kernel_ulong_t)&lcd44780_ks0073 },
	{ "st7036-pcf8574", (kernel_ulong_t)&lcd44780_st7036 },
	{ "ws0010-pcf8574", (kernel_ulong_t)&lcd44780_ws0010 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, backpack_ids);

static int backpack_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	const struct lcd44780_chip *chip = device_get_match_data(dev);
	struct backpack *pack;
	int err;

	if (!chip)
		chip = (const void *)i2c_match_id(backpack_ids, client)->driver_data;

	if (!i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_BYTE))
		return dev_err_probe(dev, -EOPNOTSUPP, "the adapter cannot send a single byte\n");

	pack = devm_kzalloc(dev, sizeof(*pack), GFP_KERNEL);
	if (!pack)
		return -ENOMEM;

	err = read_pin_map(dev, pack);
	if (err)
		return err;

	pack->bus.readable = device_property_read_bool(dev, "hit,bus-readable");
	if (pack->bus.readable && !pack->rw)
		return dev_err_probe(dev, -EINVAL, "hit,bus-readable needs hit,rw-pin\n");

	pack->bus.peer = devm_kasprintf(dev, GFP_KERNEL, "the panel at I2C address 0x%02x",
					client->addr);
	if (!pack->bus.peer)
		return -ENOMEM;

	pack->client = client;
	if (!device_property_read_bool(dev, "hit,backlight-active-low"))
		pack->backlight_on = pack->backlight;
	pack->port = pack->backlight_on;
	size_messages(pack);

	pack->bus.ops = &backpack_ops;
	pack->bus.width = 4;
	pack->bus.units = pack->enable[1] ? 2 : 1;
	pack->bus.has_backlight = pack->backlight;
	/* A cell is four bytes, a jump is six, and a check before it about twelve more. */
	pack->bus.bridge = pack->bus.readable ? 4 : 1;
	return devm_lcd44780_register(dev, &pack->bus, chip);
}

static const struct of_device_id backpack_of_match[] = {
	{ .compatible = "hit,hd44780-pcf8574", .data = &lcd44780_hd44780 },
	{ .compatible = "samsung,ks0073-pcf8574", .data = &lcd44780_ks0073 },
	{ .compatible = "sitronix,st7036-pcf8574", .data = &lcd44780_st7036 },
	{ .compatible = "winstar,ws0010-pcf8574", .data = &lcd44780_ws0010 },
	{ }
};
MODULE_DEVICE_TABLE(of, backpack_of_match);

static struct i2c_driver backpack_driver = {
	.driver = {
		.name = "lcd44780-pcf8574",
		.of_match_table = backpack_of_match,
	},
	.id_table = backpack_ids,
	.LCD44780_I2C_PROBE = backpack_probe,
};
module_i2c_driver(backpack_driver);

MODULE_DESCRIPTION("HD44780 character LCD on a PCF8574 I2C backpack");
MODULE_LICENSE("GPL");
