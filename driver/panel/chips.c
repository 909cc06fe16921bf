// SPDX-License-Identifier: GPL-2.0-only
/* The members of the family. Nothing else in the core knows one from another. */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/property.h>

#include "instructions.h"
#include "link.h"

/* The datasheets say 190 kHz, but clones have been seen to run at this. */
#define SLOWEST_CLONE_HZ	140000

#define HD44780_FAMILY					\
	.name = "hd44780",				\
	.roms = lcd44780_hd44780_roms,			\
	.default_hz = SLOWEST_CLONE_HZ,			\
	.max_hz = 350000,				\
	.power_on_ms = 40,				\
	.clear_us = 3000,				\
	.has_tall_font = true

/* Any HD44780, so perhaps an HD44780A. Nothing that can be read tells them apart. */
const struct lcd44780_chip lcd44780_hd44780 = {
	HD44780_FAMILY,
	.home_defects = LCD44780_HOME_FAULTY,
};
EXPORT_SYMBOL_GPL(lcd44780_hd44780);

/* An HD44780U or a clone. Our GPIO overlay gives this name to any HD44780 by default. */
const struct lcd44780_chip lcd44780_hd44780u = {
	HD44780_FAMILY,
	.home_defects = LCD44780_HOME_SUSPECT,
};
EXPORT_SYMBOL_GPL(lcd44780_hd44780u);

#define KS0073_FUNCTION_RE	0x04
#define KS0073_EXTENDED		0x08
#define KS0073_EXTENDED_4LINE	0x01

static void ks0073_configure(struct lcd44780_link *link, unsigned int ctl,
			     const struct lcd44780_setup *setup)
{
	lcd44780_send(link, ctl, setup->function | KS0073_FUNCTION_RE);
	lcd44780_send(link, ctl, KS0073_EXTENDED | (setup->lines == 4 ? KS0073_EXTENDED_4LINE : 0));
	lcd44780_send(link, ctl, setup->function);
}

const struct lcd44780_chip lcd44780_ks0073 = {
	.name = "ks0073",
	.roms = lcd44780_ks0073_roms,
	.default_hz = SLOWEST_CLONE_HZ,
	.max_hz = 350000,
	.power_on_ms = 40,
	.clear_us = 3000,
	.own_lines = { .count = 4, .length = 20, .stride = 0x20 },
	/* It shifts only lines that have been enabled, in a way that we have no datasheet for. */
	.no_shift = true,
	.configure = ks0073_configure,
};
EXPORT_SYMBOL_GPL(lcd44780_ks0073);

#define ST7036_FUNCTION_TABLE1	0x01
#define ST7036_BIAS		0x14
#define ST7036_BIAS_QUARTER	0x08
#define ST7036_BIAS_3LINE	0x01
#define ST7036_POWER		0x50
#define ST7036_POWER_BOOSTER	0x04
#define ST7036_FOLLOWER_ON	0x68
#define ST7036_CONTRAST		0x70
#define ST7036_MAX_CONTRAST	63

/* What Electronic Assembly gives for the DOG-M 081, 162 and 163, at 5 V and at 3.3 V. */
static const struct st7036_drive {
	u8 gain;
	u8 contrast;
} st7036_drives[3][2] = {
	{ { 2, 20 }, { 5, 28 } },
	{ { 1, 36 }, { 5, 24 } },
	{ { 4, 12 }, { 6, 18 } },
};

static int st7036_read_board(struct device *dev, unsigned int rows, struct lcd44780_board *board)
{
	u32 microvolt, contrast;

	/* No default: the booster that 3.3 V needs would overdrive the glass at 5 V. */
	if (device_property_read_u32(dev, "sitronix,vdd-microvolt", &microvolt) ||
	    (microvolt != 3300000 && microvolt != 5000000))
		return dev_err_probe(dev, -EINVAL,
				     "sitronix,vdd-microvolt must be 3300000 or 5000000\n");
	board->low_voltage = microvolt == 3300000;

	/* Four rows are two long lines. */
	contrast = st7036_drives[(rows > 3 ? 2 : rows) - 1][board->low_voltage].contrast;
	if (device_property_present(dev, "sitronix,contrast") &&
	    (device_property_read_u32(dev, "sitronix,contrast", &contrast) ||
	     contrast > ST7036_MAX_CONTRAST))
		return dev_err_probe(dev, -EINVAL, "sitronix,contrast must be 0 to %u\n",
				     ST7036_MAX_CONTRAST);
	board->contrast = contrast;
	return 0;
}

static void st7036_configure(struct lcd44780_link *link, unsigned int ctl,
			     const struct lcd44780_setup *setup)
{
	bool low_voltage = link->board.low_voltage;

	lcd44780_send(link, ctl, setup->function | ST7036_FUNCTION_TABLE1);
	lcd44780_send(link, ctl, ST7036_BIAS | (low_voltage ? 0 : ST7036_BIAS_QUARTER) |
				 (setup->lines == 3 ? ST7036_BIAS_3LINE : 0));
	lcd44780_send(link, ctl, ST7036_POWER | (low_voltage ? ST7036_POWER_BOOSTER : 0) |
				 setup->contrast >> 4);
	lcd44780_send(link, ctl, ST7036_FOLLOWER_ON |
				 st7036_drives[setup->lines - 1][low_voltage].gain);
	lcd44780_send(link, ctl, ST7036_CONTRAST | (setup->contrast & 0x0f));
	/* Table 1 has no shift and no CGRAM address. */
	lcd44780_send(link, ctl, setup->function);
}

const struct lcd44780_chip lcd44780_st7036 = {
	.name = "st7036",
	.roms = lcd44780_st7036_roms,
	.default_hz = 350000,
	.max_hz = 1100000,
	.power_on_ms = 50,
	.clear_us = 2000,
	.own_lines = { .count = 3, .length = 16, .stride = 0x10 },
	.max_contrast = ST7036_MAX_CONTRAST,
	.read_board = st7036_read_board,
	.configure = st7036_configure,
};
EXPORT_SYMBOL_GPL(lcd44780_st7036);

#define WS0010_SYNC_STROBES	5
#define WS0010_TEXT_POWER_ON	0x17

/*
 * Page 43 of the datasheet: after five zeros the next strobe is the low half of
 * a byte, and a function set then works even though the display is on.
 */
static void ws0010_resync(struct lcd44780_link *link, unsigned int ctl,
			  const struct lcd44780_setup *setup)
{
	for (int i = 0; i < WS0010_SYNC_STROBES; i++)
		lcd44780_send(link, ctl, LCD44780_ONE_STROBE);

	if (link->bus->kind == LCD44780_BUS_4BIT) {
		lcd44780_send(link, ctl, LCD44780_ONE_STROBE | HD44780_FUNCTION);
		return;
	}

	/* If it has fallen into 4-bit mode, the last two of these make 0x33. */
	for (int i = 0; i < 3; i++)
		lcd44780_send(link, ctl, setup->function);
}

static void ws0010_configure(struct lcd44780_link *link, unsigned int ctl,
			     const struct lcd44780_setup *setup)
{
	lcd44780_send(link, ctl, WS0010_TEXT_POWER_ON);
}

const struct lcd44780_chip lcd44780_ws0010 = {
	.name = "ws0010",
	.roms = lcd44780_ws0010_roms,
	.default_hz = SLOWEST_CLONE_HZ,
	.max_hz = 350000,
	.power_on_ms = 500,
	.clear_us = 6200,
	.has_tall_font = true,
	/* Its lines hold 64 cells, so its shift does not wrap where a canvas does. */
	.no_shift = true,
	.dark_function_set = true,
	.resync = ws0010_resync,
	.configure = ws0010_configure,
};
EXPORT_SYMBOL_GPL(lcd44780_ws0010);
