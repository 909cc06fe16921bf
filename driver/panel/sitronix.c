// SPDX-License-Identifier: GPL-2.0-only
/* Sitronix's ST7036 and ST7032, which make the voltage for their own glass. */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/property.h>

#include "link.h"

#define FUNCTION_TABLE1	0x01
/* On an ST7032 the low three bits trim the oscillator, and 4 is their default. */
#define BIAS		0x14
#define BIAS_QUARTER	0x08
#define BIAS_3LINE	0x01
#define POWER		0x50
#define POWER_BOOSTER	0x04
#define FOLLOWER_ON	0x68
#define CONTRAST	0x70

#define MAX_CONTRAST	63
#define MAX_GAIN	7

/**
 * struct drive - what suits the usual glass at one supply voltage
 * @gain: that of the voltage follower, for one, two and three lines
 * @contrast: the same
 */
struct drive {
	u8 gain[3];
	u8 contrast[3];
};

/* At 5 V and at 3.3 V. These are what Electronic Assembly gives for its DOG-M modules. */
static const struct drive st7036_drives[] = {
	{ .gain = { 2, 1, 4 }, .contrast = { 20, 36, 12 } },
	{ .gain = { 5, 5, 6 }, .contrast = { 28, 24, 18 } },
};

/* The second is for Akizuki's AQM0802, and the first gives its glass the same voltage. */
static const struct drive st7032_drives[] = {
	{ .gain = { 4, 4, 4 }, .contrast = { 10, 10, 10 } },
	{ .gain = { 4, 4, 4 }, .contrast = { 32, 32, 32 } },
};

/* Returns the property, or @usual if it is absent, or an error that has been logged. */
static int read_setting(struct device *dev, const char *name, u32 min, u32 max, u32 usual)
{
	u32 value;

	if (!device_property_present(dev, name))
		return usual;
	if (device_property_read_u32(dev, name, &value) || value < min || value > max)
		return dev_err_probe(dev, -EINVAL, "%s must be %u to %u\n", name, min, max);
	return value;
}

static int read_board(struct device *dev, unsigned int rows, const struct drive *drives,
		      struct lcd44780_board *board)
{
	/* Four rows are two long lines. */
	unsigned int lines = rows > 3 ? 2 : rows;
	const struct drive *drive;
	bool low_voltage;
	u32 microvolt;
	int value;

	/* No default: the booster that 3.3 V needs would overdrive the glass at 5 V. */
	if (device_property_read_u32(dev, "sitronix,vdd-microvolt", &microvolt) ||
	    (microvolt != 3300000 && microvolt != 5000000))
		return dev_err_probe(dev, -EINVAL,
				     "sitronix,vdd-microvolt must be 3300000 or 5000000\n");
	low_voltage = microvolt == 3300000;
	drive = &drives[low_voltage];

	value = read_setting(dev, "sitronix,contrast", 0, MAX_CONTRAST, drive->contrast[lines - 1]);
	if (value < 0)
		return value;
	board->contrast = value;

	value = read_setting(dev, "sitronix,bias", 4, 5, low_voltage ? 5 : 4);
	if (value < 0)
		return value;
	board->quarter_bias = value == 4;

	value = read_setting(dev, "sitronix,booster", 0, 1, low_voltage);
	if (value < 0)
		return value;
	board->booster = value;

	for (unsigned int i = 0; i < ARRAY_SIZE(board->gain); i++) {
		value = read_setting(dev, "sitronix,follower-gain", 0, MAX_GAIN, drive->gain[i]);
		if (value < 0)
			return value;
		board->gain[i] = value;
	}
	return 0;
}

static int st7036_read_board(struct device *dev, unsigned int rows, struct lcd44780_board *board)
{
	return read_board(dev, rows, st7036_drives, board);
}

static int st7032_read_board(struct device *dev, unsigned int rows, struct lcd44780_board *board)
{
	return read_board(dev, rows, st7032_drives, board);
}

static void configure(struct lcd44780_link *link, unsigned int ctl,
		      const struct lcd44780_setup *setup)
{
	const struct lcd44780_board *board = &link->board;

	lcd44780_send(link, ctl, setup->function | FUNCTION_TABLE1);
	lcd44780_send(link, ctl, BIAS | (board->quarter_bias ? BIAS_QUARTER : 0) |
				 (setup->lines == 3 ? BIAS_3LINE : 0));
	lcd44780_send(link, ctl, POWER | (board->booster ? POWER_BOOSTER : 0) |
				 setup->contrast >> 4);
	lcd44780_send(link, ctl, FOLLOWER_ON | board->gain[setup->lines - 1]);
	lcd44780_send(link, ctl, CONTRAST | (setup->contrast & 0x0f));
	/* Table 1 has no shift and no CGRAM address. */
	lcd44780_send(link, ctl, setup->function);
}

#define SITRONIX_FAMILY				\
	.roms = lcd44780_st7036_roms,		\
	.default_hz = 350000,			\
	.max_hz = 1100000,			\
	.power_on_ms = 50,			\
	.clear_us = 2000,			\
	.max_contrast = MAX_CONTRAST,		\
	.configure = configure

const struct lcd44780_chip lcd44780_st7032 = {
	SITRONIX_FAMILY,
	.name = "st7032",
	.read_board = st7032_read_board,
};
EXPORT_SYMBOL_GPL(lcd44780_st7032);

const struct lcd44780_chip lcd44780_st7036 = {
	SITRONIX_FAMILY,
	.name = "st7036",
	.own_lines = { .count = 3, .length = 16, .stride = 0x10 },
	.read_board = st7036_read_board,
};
EXPORT_SYMBOL_GPL(lcd44780_st7036);
