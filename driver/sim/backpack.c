// SPDX-License-Identifier: GPL-2.0-only
/* An I2C adapter with a backpack or a module on it, taking as long as the real bus would. */

#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include "device.h"
#include "drivers.h"
#include "power.h"
#include "serial.h"

/* In bit times. A byte includes its acknowledge, at which the pins change or are read. */
#define SIM_I2C_START	1
#define SIM_I2C_BYTE	9
#define SIM_I2C_STOP	1

struct sim_backpack {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	u32 functionality;
	u32 address;
	u32 hz, bit_ns;
	u32 secret_limit;
	bool gmbus;
	struct sim sim;
	struct sim_serial serial;
};

static void sim_bystander_message(struct sim_bystander *chip, struct i2c_msg *msg, bool joined)
{
	unsigned int i;

	for (i = 0; i < msg->len; i++) {
		if (msg->flags & I2C_M_RD)
			msg->buf[i] = chip->registers[chip->pointer++];
		else if (i || joined)
			chip->registers[chip->pointer++] = msg->buf[i];
		else
			chip->pointer = msg->buf[i];
	}
}

static int sim_light_message(struct sim *sim, struct i2c_msg *msg, bool joined)
{
	struct sim_serial *serial = sim->serial;
	unsigned int i;

	if (serial->silent || serial->light_silent || sim->panel.presence != SIM_PRESENT)
		return serial->error ?: -ENXIO;

	if (!joined)
		sim_light_begin(&serial->light);
	for (i = 0; i < msg->len; i++) {
		if (msg->flags & I2C_M_RD)
			msg->buf[i] = sim_light_read(&serial->light);
		else
			sim_light_write(&serial->light, msg->buf[i]);
	}
	return 0;
}

/* A byte was not acknowledged. GMBUS cannot tell that from an unanswered address. */
static int sim_backpack_nak(const struct sim_backpack *backpack)
{
	return backpack->serial.error ?: backpack->gmbus ? -ENXIO : -EREMOTEIO;
}

/*
 * Plays one message from *now, and moves that to its end. One that is @joined
 * to the last has no start and no address.
 */
static int sim_backpack_message(struct sim_backpack *backpack, struct i2c_msg *msg, bool joined,
				u64 *now)
{
	struct sim_serial *serial = &backpack->serial;
	struct sim *sim = &backpack->sim;
	unsigned int i;

	if (!joined) {
		serial->messages++;
		*now += (SIM_I2C_START + SIM_I2C_BYTE) * backpack->bit_ns;
	}
	if (msg->addr && msg->addr == serial->bystander.address) {
		sim_bystander_message(&serial->bystander, msg, joined);
		*now += (u64)msg->len * SIM_I2C_BYTE * backpack->bit_ns;
		return 0;
	}
	if (serial->light.model && msg->addr == serial->light_address) {
		*now += (u64)msg->len * SIM_I2C_BYTE * backpack->bit_ns;
		return sim_light_message(sim, msg, joined);
	}
	if (msg->addr != backpack->address)
		return -ENXIO;

	serial->reads += !!(msg->flags & I2C_M_RD);
	if (serial->silent ||
	    !(joined || sim_target_begin(&serial->target, &sim->panel, backpack->hz)))
		return serial->error ?: -ENXIO;

	for (i = 0; i < msg->len; i++) {
		enum sim_mishap mishap = sim_serial_next_byte(sim, *now);
		u64 start = *now;

		*now += SIM_I2C_BYTE * backpack->bit_ns;
		if (mishap && mishap != SIM_LOST_ACK)
			return sim_backpack_nak(backpack);

		if (msg->flags & I2C_M_RD) {
			msg->buf[i] = sim_target_read(&serial->target, &sim->panel, start);
		} else {
			sim_serial_write(sim, *now, msg->buf[i]);
			if (test_bit(msg->buf[i], serial->weak_acks))
				mishap = SIM_LOST_ACK;
		}
		if (mishap)
			return sim_backpack_nak(backpack);
	}
	return 0;
}

/* GMBUS takes a write of one or two bytes for the "index" of the next message to that chip. */
static bool sim_gmbus_is_index(const struct i2c_msg *msg, const struct i2c_msg *next)
{
	return !(msg->flags & I2C_M_RD) && msg->len && msg->len <= 2 &&
	       next->addr == msg->addr && next->len;
}

/*
 * As do_gmbus_xfer() in i915's intel_gmbus.c. A write follows its index with no start
 * between them, and the first message, or pair, has a second try if it is not acknowledged.
 */
static int sim_gmbus_play(struct sim_backpack *backpack, struct i2c_msg *msgs, int count, u64 *now)
{
	bool retried = false;
	int i = 0;

	while (i < count) {
		struct i2c_msg *next = &msgs[i + 1];
		bool pair = i + 1 < count && sim_gmbus_is_index(&msgs[i], next);
		int err = sim_backpack_message(backpack, &msgs[i], false, now);

		if (!err && pair)
			err = sim_backpack_message(backpack, next, !(next->flags & I2C_M_RD), now);

		if (!err)
			i += pair ? 2 : 1;
		else if (err == -ENXIO && !i && !retried)
			retried = true;
		else
			return err;
	}
	return 0;
}

static int sim_i2c_play(struct sim_backpack *backpack, struct i2c_msg *msgs, int count, u64 *now)
{
	int i, err = 0;

	for (i = 0; i < count && !err; i++)
		err = sim_backpack_message(backpack, &msgs[i], false, now);
	return err;
}

/* The model runs ahead through the whole transfer; the caller then sleeps until its end. */
static int sim_backpack_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim_backpack *backpack = i2c_get_adapdata(adapter);
	struct sim *sim = &backpack->sim;
	u64 start, now;
	int i, err;

	for (i = 0; i < count; i++)
		if (msgs[i].len > backpack->secret_limit)
			return -EINVAL;

	spin_lock_irq(&sim->lock);
	start = sim_now(sim);
	now = start;
	if (backpack->gmbus)
		err = sim_gmbus_play(backpack, msgs, count, &now);
	else
		err = sim_i2c_play(backpack, msgs, count, &now);
	now += SIM_I2C_STOP * backpack->bit_ns;
	sim->serial->longest_ns = max(sim->serial->longest_ns, now - start);
	sim->horizon = now;
	spin_unlock_irq(&sim->lock);

	sim_serial_wait(now + (u64)READ_ONCE(sim->serial->latency_us) * NSEC_PER_USEC);
	return err ?: count;
}

static u32 sim_smbus_function(int size, bool read)
{
	switch (size) {
	case I2C_SMBUS_QUICK:
		return I2C_FUNC_SMBUS_QUICK;
	case I2C_SMBUS_BYTE:
		return I2C_FUNC_SMBUS_BYTE;
	case I2C_SMBUS_BYTE_DATA:
		return read ? I2C_FUNC_SMBUS_READ_BYTE_DATA : I2C_FUNC_SMBUS_WRITE_BYTE_DATA;
	case I2C_SMBUS_I2C_BLOCK_DATA:
		return read ? 0 : I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
	default:
		return 0;
	}
}

/* To the device, an SMBus command is a byte like any other. */
static int sim_backpack_smbus_xfer(struct i2c_adapter *adapter, u16 addr, unsigned short flags,
				   char read_write, u8 command, int size,
				   union i2c_smbus_data *data)
{
	struct sim_backpack *backpack = i2c_get_adapdata(adapter);
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg msgs[] = {
		{ .addr = addr, .buf = bytes, .len = size != I2C_SMBUS_QUICK },
		{ .addr = addr, .flags = I2C_M_RD, .buf = (u8 *)data, .len = 1 },
	};
	bool read = read_write == I2C_SMBUS_READ;

	if (!(backpack->functionality & sim_smbus_function(size, read)))
		return -EOPNOTSUPP;
	if (read && size == I2C_SMBUS_BYTE)
		return min_t(int, sim_backpack_xfer(adapter, &msgs[1], 1), 0);
	if (read && size == I2C_SMBUS_BYTE_DATA)
		return min_t(int, sim_backpack_xfer(adapter, msgs, 2), 0);

	if (size == I2C_SMBUS_BYTE_DATA) {
		bytes[msgs[0].len++] = data->byte;
	} else if (size == I2C_SMBUS_I2C_BLOCK_DATA) {
		if (!data->block[0] || data->block[0] > I2C_SMBUS_BLOCK_MAX)
			return -EINVAL;
		memcpy(&bytes[1], &data->block[1], data->block[0]);
		msgs[0].len += data->block[0];
	}
	return min_t(int, sim_backpack_xfer(adapter, msgs, 1), 0);
}

static u32 sim_backpack_functionality(struct i2c_adapter *adapter)
{
	struct sim_backpack *backpack = i2c_get_adapdata(adapter);

	return backpack->functionality;
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.master_xfer = sim_backpack_xfer,
	.functionality = sim_backpack_functionality,
};

static const struct i2c_algorithm sim_smbus_algorithm = {
	.smbus_xfer = sim_backpack_smbus_xfer,
	.functionality = sim_backpack_functionality,
};

static int sim_read_bystander(struct device *dev, struct sim_bystander *chip)
{
	unsigned int i;

	/* No two registers are alike, so that any write is likely to show. */
	for (i = 0; i < SIM_BYSTANDER_SIZE; i++)
		chip->registers[i] = 0x5a + 37 * i;
	return sim_read_number(dev, "sim,bystander-address", 0x08, 0x77, &chip->address);
}

static int sim_read_light(struct device *dev, struct sim_serial *serial)
{
	const char *name = sim_light_names[SIM_NO_LIGHT];
	int model;

	device_property_read_string(dev, "sim,light", &name);
	model = match_string(sim_light_names, SIM_LIGHT_MODELS, name);
	if (model < 0)
		return dev_err_probe(dev, -EINVAL, "sim,light: no such chip as %s\n", name);
	if (model && !device_property_present(dev, "sim,light-address"))
		return dev_err_probe(dev, -EINVAL, "sim,light needs an address\n");

	serial->light.model = model;
	sim_light_reset(&serial->light);
	return sim_read_number(dev, "sim,light-address", 0x08, 0x77, &serial->light_address);
}

static int sim_backpack_read_bus(struct device *dev, struct sim_backpack *backpack)
{
	u32 hz = I2C_MAX_STANDARD_MODE_FREQ, max_write = 0;
	const char *smbus;

	backpack->address = 0x27;
	backpack->secret_limit = U16_MAX;
	if (sim_read_number(dev, "clock-frequency", 1000, I2C_MAX_ULTRA_FAST_MODE_FREQ, &hz) ||
	    sim_read_number(dev, "sim,bus-hz", 1000, I2C_MAX_ULTRA_FAST_MODE_FREQ, &hz) ||
	    sim_read_number(dev, "sim,latency-us", 0, USEC_PER_SEC, &backpack->serial.latency_us) ||
	    sim_read_number(dev, "sim,secret-write-length", 1, U16_MAX, &backpack->secret_limit) ||
	    sim_read_number(dev, "sim,address", 0x08, 0x77, &backpack->address) ||
	    sim_read_number(dev, "sim,max-write-length", 1, U16_MAX, &max_write))
		return -EINVAL;

	backpack->gmbus = device_property_read_bool(dev, "sim,gmbus");
	backpack->hz = hz;
	backpack->bit_ns = NSEC_PER_SEC / hz;
	backpack->quirks.max_write_len = max_write;
	if (max_write)
		backpack->adapter.quirks = &backpack->quirks;

	if (device_property_read_string(dev, "sim,smbus", &smbus)) {
		backpack->adapter.algo = &sim_i2c_algorithm;
		backpack->functionality = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
		return 0;
	}

	backpack->adapter.algo = &sim_smbus_algorithm;
	backpack->functionality = I2C_FUNC_SMBUS_QUICK | I2C_FUNC_SMBUS_BYTE;
	if (!strcmp(smbus, "i2c-block"))
		backpack->functionality |= I2C_FUNC_SMBUS_WRITE_BYTE_DATA |
					   I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
	else if (!strcmp(smbus, "byte-data"))
		backpack->functionality |= I2C_FUNC_SMBUS_BYTE_DATA;
	else if (strcmp(smbus, "byte"))
		return dev_err_probe(dev, -EINVAL,
				     "sim,smbus must be byte, byte-data or i2c-block\n");
	return 0;
}

static int sim_backpack_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim_backpack *backpack;
	struct i2c_adapter *adapter;
	int err;

	backpack = devm_kzalloc(dev, sizeof(*backpack), GFP_KERNEL);
	if (!backpack)
		return -ENOMEM;

	err = sim_backpack_read_bus(dev, backpack);
	if (err)
		return err;

	err = sim_read_bystander(dev, &backpack->serial.bystander);
	if (err)
		return err;

	err = sim_read_light(dev, &backpack->serial);
	if (err)
		return err;

	err = sim_serial_start(&backpack->sim, &backpack->serial, dev);
	if (err)
		return err;

	adapter = &backpack->adapter;
	adapter->owner = THIS_MODULE;
	adapter->dev.parent = dev;
	device_set_node(&adapter->dev, dev_fwnode(dev));
	strscpy(adapter->name, backpack->sim.name, sizeof(adapter->name));
	i2c_set_adapdata(adapter, backpack);
	return devm_i2c_add_adapter(dev, adapter);
}

static const struct of_device_id sim_backpack_of_match[] = {
	{ .compatible = SIM_BACKPACK_DRIVER },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_backpack_of_match);

struct platform_driver sim_backpack_driver = {
	.probe = sim_backpack_probe,
	.shutdown = sim_shutdown,
	.driver = {
		.name = SIM_BACKPACK_DRIVER,
		.of_match_table = sim_backpack_of_match,
		.pm = pm_sleep_ptr(&sim_pm_ops),
	},
};
