// SPDX-License-Identifier: GPL-2.0-only
/* An I2C adapter with a PCF8574 backpack on it, taking as long as the real bus would. */

#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/sched.h>
#include <linux/string.h>

#include "device.h"
#include "drivers.h"
#include "power.h"

/* In bit times. A byte includes its acknowledge, at which the pins change or are read. */
#define SIM_I2C_START	1
#define SIM_I2C_BYTE	9
#define SIM_I2C_STOP	1

struct sim_backpack {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	u32 functionality;
	u32 address;
	u32 bit_ns;
	u32 latency_us;
	u32 secret_limit;
	struct sim sim;
	struct sim_i2c i2c;
};

/* Plays one message from *now, and moves that to its end. */
static int sim_backpack_message(struct sim_backpack *backpack, struct i2c_msg *msg, u64 *now)
{
	struct sim_panel *panel = &backpack->sim.panel;
	struct sim_i2c *i2c = &backpack->i2c;
	unsigned int i;

	i2c->messages++;
	*now += (SIM_I2C_START + SIM_I2C_BYTE) * backpack->bit_ns;
	if (msg->addr != backpack->address)
		return -ENXIO;
	if (i2c->silent)
		return i2c->error ?: -ENXIO;

	for (i = 0; i < msg->len; i++) {
		u64 start = *now;

		*now += SIM_I2C_BYTE * backpack->bit_ns;
		if (i2c->failing && !i2c->bytes_to_failure--) {
			i2c->failing = false;
			return i2c->error ?: -EREMOTEIO;
		}

		i2c->bytes++;
		if (msg->flags & I2C_M_RD) {
			msg->buf[i] = sim_expander_read(&i2c->expander, panel, start);
		} else {
			sim_expander_write(&i2c->expander, panel, *now, msg->buf[i]);
			i2c->log[i2c->logged++ % SIM_PORT_LOG_SIZE] = msg->buf[i];
		}
	}
	return 0;
}

/* The model runs ahead through the whole transfer; the caller then sleeps until its end. */
static int sim_backpack_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim_backpack *backpack = i2c_get_adapdata(adapter);
	struct sim *sim = &backpack->sim;
	int i, err = 0;
	u64 start, now;
	ktime_t end;

	for (i = 0; i < count; i++)
		if (msgs[i].len > backpack->secret_limit)
			return -EINVAL;

	spin_lock_irq(&sim->lock);
	start = sim_now(sim);
	now = start;
	for (i = 0; i < count && !err; i++)
		err = sim_backpack_message(backpack, &msgs[i], &now);
	now += SIM_I2C_STOP * backpack->bit_ns;
	sim->i2c->longest_ns = max(sim->i2c->longest_ns, now - start);
	sim->horizon = now;
	spin_unlock_irq(&sim->lock);

	end = ktime_add_us(ns_to_ktime(now), backpack->latency_us);
	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&end, HRTIMER_MODE_ABS));

	return err ?: count;
}

/* A PCF8574 knows no commands: an SMBus command byte goes to its pins like any other. */
static int sim_backpack_smbus_xfer(struct i2c_adapter *adapter, u16 addr, unsigned short flags,
				   char read_write, u8 command, int size,
				   union i2c_smbus_data *data)
{
	struct sim_backpack *backpack = i2c_get_adapdata(adapter);
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg msg = { .addr = addr, .buf = bytes, .len = 1 };
	bool blocks = backpack->functionality & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;

	if (size == I2C_SMBUS_QUICK) {
		msg.len = 0;
	} else if (size == I2C_SMBUS_BYTE) {
		if (read_write == I2C_SMBUS_READ) {
			msg.flags = I2C_M_RD;
			msg.buf = &data->byte;
		}
	} else if (!blocks || read_write == I2C_SMBUS_READ) {
		return -EOPNOTSUPP;
	} else if (size == I2C_SMBUS_BYTE_DATA) {
		bytes[msg.len++] = data->byte;
	} else if (size == I2C_SMBUS_I2C_BLOCK_DATA) {
		if (!data->block[0] || data->block[0] > I2C_SMBUS_BLOCK_MAX)
			return -EINVAL;
		memcpy(&bytes[1], &data->block[1], data->block[0]);
		msg.len += data->block[0];
	} else {
		return -EOPNOTSUPP;
	}

	return min_t(int, sim_backpack_xfer(adapter, &msg, 1), 0);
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

static int sim_backpack_read_pins(struct device *dev, struct sim_expander *expander)
{
	/* Each letter is at the number of its line. */
	static const char letters[] = "????4567SWEFB";
	const char *pins = "SWEB4567", *found;
	unsigned int pin, used = 0;

	device_property_read_string(dev, "sim,pins", &pins);
	for (pin = 0; pin < SIM_PORT_PINS && pins[pin]; pin++) {
		expander->line[pin] = SIM_UNWIRED;
		if (pins[pin] == '-')
			continue;

		expander->backlight_active_low |= pins[pin] == 'b';
		found = strchr(letters + SIM_D4, pins[pin] == 'b' ? 'B' : pins[pin]);
		if (!found || used & BIT(found - letters))
			break;
		expander->line[pin] = found - letters;
		used |= BIT(found - letters);
	}
	if (pin < SIM_PORT_PINS || pins[pin])
		return dev_err_probe(dev, -EINVAL,
				     "sim,pins must be 8 of \"4567SWEFBb-\", no signal twice\n");
	return 0;
}

static int sim_backpack_read_bus(struct device *dev, struct sim_backpack *backpack)
{
	u32 hz = I2C_MAX_STANDARD_MODE_FREQ, max_write = 0;
	const char *smbus;

	backpack->address = 0x27;
	backpack->secret_limit = U16_MAX;
	if (sim_read_number(dev, "clock-frequency", 1000, I2C_MAX_ULTRA_FAST_MODE_FREQ, &hz) ||
	    sim_read_number(dev, "sim,bus-hz", 1000, I2C_MAX_ULTRA_FAST_MODE_FREQ, &hz) ||
	    sim_read_number(dev, "sim,latency-us", 0, USEC_PER_SEC, &backpack->latency_us) ||
	    sim_read_number(dev, "sim,secret-write-length", 1, U16_MAX, &backpack->secret_limit) ||
	    sim_read_number(dev, "sim,address", 0x08, 0x77, &backpack->address) ||
	    sim_read_number(dev, "sim,max-write-length", 1, U16_MAX, &max_write))
		return -EINVAL;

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
	else if (strcmp(smbus, "byte"))
		return dev_err_probe(dev, -EINVAL, "sim,smbus must be byte or i2c-block\n");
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

	err = sim_backpack_read_pins(dev, &backpack->i2c.expander);
	if (err)
		return err;

	err = sim_init(&backpack->sim, dev, true);
	if (err)
		return err;

	backpack->sim.i2c = &backpack->i2c;
	sim_expander_power_up(&backpack->i2c.expander, &backpack->sim.panel);
	err = sim_start(&backpack->sim);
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
