// SPDX-License-Identifier: GPL-2.0-only
/* What the I2C adapter and the SPI controller share: the device on the bus, and mishaps. */

#include <linux/hrtimer.h>
#include <linux/property.h>
#include <linux/sched.h>
#include <linux/string.h>

#include "device.h"
#include "gpio.h"
#include "serial.h"

/* With the wiring of each one's commonest board. */
static const struct {
	const char *name, *pins;
} sim_devices[SIM_DEVICES] = {
	[SIM_PCF8574]		= { "pcf8574", "SWEB4567" },
	[SIM_MCP23008]		= { "mcp23008", "-SE4567B" },
	[SIM_MCP23017]		= { "mcp23017", "KKKKK-rgu7654EWS" },
	[SIM_CONTROL_BYTE]	= { "control-byte" },
	[SIM_SPI_BYTES]		= { "bytes" },
	[SIM_MCP23S17]		= { "mcp23s17", "KKKKKKKK4567EWSB" },
	[SIM_74HC595]		= { "74hc595", "-SE7654B" },
};

static int sim_read_device(struct device *dev, struct sim_serial *serial)
{
	enum sim_device device = serial->spi ? SIM_SPI_BYTES : SIM_PCF8574;
	enum sim_device end = serial->spi ? SIM_DEVICES : SIM_SPI_BYTES;
	const char *name = sim_devices[device].name;

	device_property_read_string(dev, "sim,device", &name);
	while (strcmp(name, sim_devices[device].name))
		if (++device == end)
			return dev_err_probe(dev, -EINVAL, "sim,device: no %s on this bus\n", name);

	serial->target.device = device;
	return 0;
}

static int sim_read_pins(struct device *dev, const char *pins, struct sim_expander *expander)
{
	/* Each letter is at the number of its enum sim_line or enum sim_load. */
	static const char letters[] = "????4567SWEFB??rguK";
	unsigned int pin, count = strlen(pins), used = 0;
	const char *found;

	expander->two_ports = count > SIM_PORT_PINS;
	expander->backlight_clamps = device_property_read_bool(dev, "sim,backlight-clamps");
	device_property_read_string(dev, "sim,pins", &pins);
	for (pin = 0; pin < count && pins[pin]; pin++) {
		expander->line[pin] = SIM_UNWIRED;
		if (pins[pin] == '-')
			continue;

		expander->backlight_active_low |= pins[pin] == 'b';
		found = strchr(letters, pins[pin] == 'b' ? 'B' : pins[pin]);
		if (!found || *found == '?' || used & ~BIT(SIM_KEY) & BIT(found - letters))
			break;
		expander->line[pin] = found - letters;
		used |= BIT(found - letters);
	}
	if (pin < count || pins[pin])
		return dev_err_probe(dev, -EINVAL,
				     "sim,pins must be %u of \"4567SWEFBbrguK-\", no signal twice\n",
				     count);
	return 0;
}

int sim_serial_start(struct sim *sim, struct sim_serial *serial, struct device *dev)
{
	struct sim_target *target = &serial->target;
	int err;

	err = sim_read_device(dev, serial);
	if (err)
		return err;

	if (sim_target_is_expander(target)) {
		err = sim_read_pins(dev, sim_devices[target->device].pins, &target->expander);
		if (err)
			return err;
	}

	err = sim_init(sim, dev, sim_target_is_expander(target));
	if (err)
		return err;

	sim->serial = serial;
	sim_target_reset(target, &sim->panel, sim_now(sim));
	err = sim_start(sim);
	if (err || sim_target_is_expander(target))
		return err;
	return devm_sim_add_gpio_chip(sim, SIM_SERIAL_LINES, 0);
}

enum sim_mishap sim_serial_next_byte(struct sim *sim, u64 now)
{
	struct sim_serial *serial = sim->serial;
	enum sim_mishap mishap = serial->mishap;

	if (!mishap || serial->bytes_to_mishap--) {
		serial->bytes++;
		return SIM_NO_MISHAP;
	}

	serial->mishap = SIM_NO_MISHAP;
	if (mishap == SIM_EXPANDER_RESET)
		sim_target_reset(&serial->target, &sim->panel, now);
	return mishap;
}

void sim_serial_write(struct sim *sim, u64 now, u8 byte)
{
	struct sim_serial *serial = sim->serial;

	sim_target_write(&serial->target, &sim->panel, now, byte);
	serial->log[serial->logged++ % SIM_PORT_LOG_SIZE] = byte;
}

void sim_serial_wait(u64 end)
{
	ktime_t until = ns_to_ktime(end);

	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&until, HRTIMER_MODE_ABS));
}
