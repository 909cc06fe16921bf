// SPDX-License-Identifier: GPL-2.0-only
/* The properties that describe a panel on any bus. */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "control.h"
#include "debugfs.h"
#include "device.h"
#include "model/variants.h"

#define SIM_MAX_COMMANDS 8
#define SIM_MAX_DELAY_MS 600000

int sim_read_number(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;
	if (device_property_read_u32(dev, name, value) || *value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s must be from %u to %u\n", name, min, max);
	return 0;
}

static int sim_read_chip(struct device *dev, struct sim_chip_config *chip)
{
	const char *name = sim_variants[SIM_HD44780].name;
	u32 microvolt = 0;

	device_property_read_string(dev, "sim,chip", &name);
	while (strcmp(name, sim_variants[chip->model].name))
		if (++chip->model == SIM_MODELS)
			return dev_err_probe(dev, -EINVAL, "sim,chip: no such chip as %s\n", name);

	if (sim_read_number(dev, "sim,oscillator-hz", SIM_MIN_OSC_HZ, SIM_MAX_OSC_HZ,
			    &chip->osc_hz) ||
	    sim_read_number(dev, "sim,clear-us", 0, USEC_PER_SEC, &chip->clear_us) ||
	    sim_read_number(dev, "sim,supply-microvolt", 2700000, 5500000, &microvolt))
		return -EINVAL;

	chip->supply_mv = microvolt / 1000;
	chip->clear_keeps_address = device_property_read_bool(dev, "sim,clear-keeps-address");
	chip->quick_home = device_property_read_bool(dev, "sim,quick-home");
	chip->gpio_supply = device_property_read_bool(dev, "sim,gpio-supply");
	chip->counter_runs_on = device_property_read_bool(dev, "sim,counter-runs-on");
	return 0;
}

static int sim_read_per_row(struct device *dev, const char *name, unsigned int rows, u32 max,
			    u8 *values)
{
	u32 cells[SIM_MAX_ROWS];
	unsigned int i;

	if (!device_property_present(dev, name))
		return 0;
	if (device_property_count_u32(dev, name) != rows ||
	    device_property_read_u32_array(dev, name, cells, rows))
		return dev_err_probe(dev, -EINVAL, "%s needs one entry for each row\n", name);

	for (i = 0; i < rows; i++) {
		if (cells[i] > max)
			return dev_err_probe(dev, -EINVAL, "%s must be at most %u\n", name, max);
		values[i] = cells[i];
	}
	return 0;
}

static int sim_read_glass(struct device *dev, struct sim_panel_config *config)
{
	u32 rows = 2, cols = 16, chips = 0;

	if (sim_read_number(dev, "sim,rows", 1, SIM_MAX_ROWS, &rows) ||
	    sim_read_number(dev, "sim,columns", 1, SIM_MAX_COLS, &cols) ||
	    sim_read_number(dev, "sim,controllers", 1, SIM_MAX_CHIPS, &chips))
		return -EINVAL;

	config->rows = rows;
	config->cols = cols;
	config->chips = chips;
	config->split = device_property_read_bool(dev, "sim,split-row");
	if (sim_glass_lay_out(config))
		return dev_err_probe(dev, -EINVAL,
				     "sim,rows and sim,columns: these chips cannot drive %ux%u\n",
				     cols, rows);

	/* Either property overrides its half of the usual layout. */
	config->explicit_rows = true;
	if (sim_read_per_row(dev, "sim,row-addresses", rows, SIM_ADDRESSES - 1,
			     config->row_address))
		return -EINVAL;
	return sim_read_per_row(dev, "sim,row-controllers", rows, config->chips - 1,
				config->row_chip);
}

static int sim_read_start(struct device *dev, struct sim_panel_config *config)
{
	static const char * const starts[] = {
		[SIM_START_POWER_ON] = "power-on",
		[SIM_START_8BIT] = "8-bit",
		[SIM_START_4BIT] = "4-bit",
		[SIM_START_MID_BYTE] = "mid-byte",
	};
	const char *name = starts[SIM_START_POWER_ON];
	u32 nibble = 0;
	int start;

	device_property_read_string(dev, "sim,start", &name);
	start = match_string(starts, ARRAY_SIZE(starts), name);
	if (start < 0)
		return dev_err_probe(dev, -EINVAL, "sim,start: no such state as %s\n", name);
	if (sim_read_number(dev, "sim,start-nibble", 0, 15, &nibble))
		return -EINVAL;

	config->start = start;
	config->start_nibble = nibble;
	return 0;
}

static void sim_free_log(void *log)
{
	kvfree(log);
}

int sim_init(struct sim *sim, struct device *dev, bool four_wires)
{
	struct sim_panel_config config = {
		.four_wires = four_wires,
		.switched_supply = device_property_read_bool(dev, "sim,switched-supply"),
	};

	sim->dev = dev;
	sim->name = dev_name(dev);
	device_property_read_string(dev, "label", &sim->name);
	sim->loses_power = device_property_read_bool(dev, "sim,loses-power-in-suspend");
	spin_lock_init(&sim->lock);
	dev_set_drvdata(dev, sim);

	if (sim_read_chip(dev, &config.chip) || sim_read_glass(dev, &config) ||
	    sim_read_start(dev, &config) ||
	    sim_read_number(dev, "sim,shutdown-delay-ms", 0, SIM_MAX_DELAY_MS,
			    &sim->shutdown_delay_ms))
		return -EINVAL;
	if (sim_panel_init(&sim->panel, &config, ktime_get_ns()))
		return dev_err_probe(dev, -EINVAL, "sim,row-addresses must lie in DDRAM\n");

	sim->panel.log = kvzalloc(sizeof(*sim->panel.log), GFP_KERNEL);
	if (!sim->panel.log)
		return -ENOMEM;
	return devm_add_action_or_reset(dev, sim_free_log, sim->panel.log);
}

int sim_start(struct sim *sim)
{
	const char *commands[SIM_MAX_COMMANDS];
	int i, count = device_property_string_array_count(sim->dev, "sim,commands");

	if (count > SIM_MAX_COMMANDS)
		return dev_err_probe(sim->dev, -EINVAL, "sim,commands holds at most %u\n",
				     SIM_MAX_COMMANDS);
	if (count > 0)
		count = device_property_read_string_array(sim->dev, "sim,commands", commands,
							  count);

	for (i = 0; i < count; i++)
		if (sim_control(sim, commands[i]))
			return dev_err_probe(sim->dev, -EINVAL, "sim,commands: cannot do \"%s\"\n",
					     commands[i]);
	return sim_debugfs_add(sim);
}
