// SPDX-License-Identifier: GPL-2.0-only
/* The properties that every bus shares. */

#include <linux/device.h>
#include <linux/property.h>

#include "properties.h"

#define USUAL_ROWS		2
#define USUAL_COLS		16
#define MIN_CLOCK_HZ		50000
#define DEFAULT_REFRESH_MS	5000
#define MIN_REFRESH_MS		100
#define MAX_REFRESH_MS		(24 * 60 * 60 * 1000)

bool lcd44780_is_refresh_interval(u32 ms)
{
	return !ms || (ms >= MIN_REFRESH_MS && ms <= MAX_REFRESH_MS);
}

static int read_number(struct device *dev, const char *name, u32 *value)
{
	if (device_property_read_u32(dev, name, value))
		return dev_err_probe(dev, -EINVAL, "%s must be given, as a 32-bit number\n", name);
	return 0;
}

static int read_optional_number(struct device *dev, const char *name, u32 *value)
{
	return device_property_present(dev, name) ? read_number(dev, name, value) : 0;
}

static int read_optional_string(struct device *dev, const char *name, const char **value)
{
	if (device_property_present(dev, name) && device_property_read_string(dev, name, value))
		return dev_err_probe(dev, -EINVAL, "%s must be a string\n", name);
	return 0;
}

static int read_size(struct device *dev, struct lcd44780_geometry *geometry)
{
	int err;

	/* A device that was made through new_device has no properties at all. */
	if (!dev_fwnode(dev)) {
		geometry->rows = USUAL_ROWS;
		geometry->cols = USUAL_COLS;
		return 0;
	}

	err = read_number(dev, "display-height-chars", &geometry->rows);
	if (err)
		return err;
	return read_number(dev, "display-width-chars", &geometry->cols);
}

static int read_layout(struct device *dev, const struct lcd44780_bus *bus,
		       struct lcd44780_config *config)
{
	struct lcd44780_geometry geometry = {
		.controllers = bus->controllers,
		.split = device_property_read_bool(dev, "hit,split-row"),
		.has_tall_font = config->chip->has_tall_font,
		.own_lines = config->chip->own_lines,
	};
	u32 addresses[LCD44780_MAX_ROWS];
	const char *complaint;
	int err;

	err = read_size(dev, &geometry);
	if (err)
		return err;

	err = read_optional_number(dev, "internal-buffer-width", &geometry.buffer_width);
	if (err)
		return err;

	if (device_property_present(dev, "hit,row-addresses")) {
		if (geometry.rows > ARRAY_SIZE(addresses) ||
		    device_property_count_u32(dev, "hit,row-addresses") != geometry.rows ||
		    device_property_read_u32_array(dev, "hit,row-addresses", addresses,
						   geometry.rows))
			return dev_err_probe(dev, -EINVAL,
					     "hit,row-addresses must have one entry for each row\n");
		geometry.row_addresses = addresses;
	}

	complaint = lcd44780_layout_init(&config->layout, &geometry);
	return complaint ? dev_err_probe(dev, -EINVAL, "%s\n", complaint) : 0;
}

static int read_timing(struct device *dev, struct lcd44780_config *config)
{
	u32 *hz = &config->board.clock_hz;
	int err;

	err = read_optional_number(dev, "clock-frequency", hz);
	if (err)
		return err;
	if (*hz < MIN_CLOCK_HZ || *hz > config->chip->max_hz)
		return dev_err_probe(dev, -EINVAL, "clock-frequency must be %u to %u\n",
				     MIN_CLOCK_HZ, config->chip->max_hz);

	err = read_optional_number(dev, "hit,refresh-interval-ms", &config->refresh_ms);
	if (err)
		return err;
	if (!lcd44780_is_refresh_interval(config->refresh_ms))
		return dev_err_probe(dev, -EINVAL,
				     "hit,refresh-interval-ms must be 0, or %u to %u\n",
				     MIN_REFRESH_MS, MAX_REFRESH_MS);
	return 0;
}

static int read_rom(struct device *dev, struct lcd44780_config *config)
{
	const struct lcd44780_chip *chip = config->chip;
	const char *name = chip->roms[0]->name;
	int err;

	err = read_optional_string(dev, "hit,character-rom", &name);
	if (err)
		return err;

	config->rom = lcd44780_rom_find(chip->roms, name);
	if (!config->rom)
		return dev_err_probe(dev, -EINVAL, "hit,character-rom: the %s has no ROM \"%s\"\n",
				     chip->name, name);
	return 0;
}

static int read_behaviour(struct device *dev, struct lcd44780_config *config)
{
	int err;

	if (device_property_read_bool(dev, "hit,raw-charset"))
		config->options |= LCD44780_RAW_CHARSET;
	if (device_property_read_bool(dev, "hit,exclusive"))
		config->options |= LCD44780_EXCLUSIVE;
	if (device_property_read_bool(dev, "hit,dark-at-power-off"))
		config->options |= LCD44780_DARK_AT_POWER_OFF;

	err = read_optional_number(dev, "hit,backlight-idle-ms", &config->light_idle_ms);
	if (err)
		return err;
	if (config->light_idle_ms > LCD44780_MAX_LIGHT_MS)
		return dev_err_probe(dev, -EINVAL, "hit,backlight-idle-ms must be at most %u\n",
				     LCD44780_MAX_LIGHT_MS);

	err = read_optional_string(dev, "hit,boot-text", &config->boot_text);
	if (err)
		return err;
	return read_optional_string(dev, "hit,shutdown-text", &config->shutdown_text);
}

int lcd44780_read_properties(struct device *dev, const struct lcd44780_bus *bus,
			     const struct lcd44780_chip *chip, struct lcd44780_config *config)
{
	int err;

	*config = (struct lcd44780_config) {
		.chip = chip,
		.board.clock_hz = chip->default_hz,
		.label = "",
		.boot_text = "",
		.shutdown_text = "",
		.refresh_ms = DEFAULT_REFRESH_MS,
		.bus_kind = bus->kind,
	};

	err = read_layout(dev, bus, config);
	if (err)
		return err;

	err = read_timing(dev, config);
	if (err)
		return err;

	err = read_rom(dev, config);
	if (err)
		return err;

	err = read_optional_string(dev, "label", &config->label);
	if (err)
		return err;

	err = read_behaviour(dev, config);
	if (err)
		return err;

	if (!chip->read_board)
		return 0;
	return chip->read_board(dev, config->layout.canvas.rows, &config->board);
}
