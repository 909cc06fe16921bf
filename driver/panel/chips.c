// SPDX-License-Identifier: GPL-2.0-only
/* The HD44780, and those of its relatives that have no properties of their own. */

#include <linux/export.h>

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

const struct lcd44780_chip lcd44780_aip31068 = {
	.name = "aip31068",
	.roms = lcd44780_hd44780_roms,
	.default_hz = 190000,
	.max_hz = 350000,
	.power_on_ms = 50,
	.clear_us = 3000,
	.has_tall_font = true,
	.no_width_bit = true,
};
EXPORT_SYMBOL_GPL(lcd44780_aip31068);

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
	.font_bank_bits = 0x03,
	.changes_font_dark = true,
	.resync = ws0010_resync,
	.configure = ws0010_configure,
};
EXPORT_SYMBOL_GPL(lcd44780_ws0010);
