// SPDX-License-Identifier: GPL-2.0-only
/*
 * The US2066, also sold as SSD1311, drives character OLEDs. It has three tables
 * of instructions: the HD44780's, an extended one, and within that one for the OLED.
 */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/property.h>

#include "link.h"

#define FUNCTION_EXTENDED	0x02

#define EXTENDED_UPRIGHT	0x06
#define EXTENDED_LINES		0x08
#define EXTENDED_LINES_FOUR	0x01
#define EXTENDED_ROM		0x72
#define EXTENDED_ROM_SHIFT	2
#define EXTENDED_NO_SCROLL	0x80
#define OLED_TABLE_CLOSE	0x78
#define OLED_TABLE_OPEN		0x79

/* Each of these takes the next instruction byte as its parameter. */
#define OLED_FADE		0x23
#define OLED_BRIGHTNESS		0x81
#define OLED_CLOCK		0xd5
#define OLED_PHASES		0xd9
#define OLED_SEGMENTS		0xda
#define OLED_SEGMENTS_ALTERNATE	0x10
#define OLED_VCOMH		0xdb
#define OLED_VSL		0xdc
#define OLED_VSL_GPIO_HIGH	0x03

#define MAX_BRIGHTNESS		255
#define DEFAULT_BRIGHTNESS	127

static int us2066_read_board(struct device *dev, unsigned int rows, struct lcd44780_board *board)
{
	u32 brightness = DEFAULT_BRIGHTNESS;

	if (device_property_present(dev, "wisechip,brightness") &&
	    (device_property_read_u32(dev, "wisechip,brightness", &brightness) ||
	     brightness > MAX_BRIGHTNESS))
		return dev_err_probe(dev, -EINVAL, "wisechip,brightness must be 0 to %u\n",
				     MAX_BRIGHTNESS);

	board->contrast = brightness;
	board->sequential_segments = device_property_read_bool(dev, "wisechip,sequential-segments");
	board->gpio_high = device_property_read_bool(dev, "wisechip,gpio-high");
	return 0;
}

/* The first may be taken as a parameter. Outside the OLED's table, both only set an address. */
static void us2066_resync(struct lcd44780_link *link, unsigned int ctl,
			  const struct lcd44780_setup *setup)
{
	lcd44780_send(link, ctl, OLED_TABLE_CLOSE);
	lcd44780_send(link, ctl, OLED_TABLE_CLOSE);
}

/*
 * The figures are those of Newhaven's modules. The regulator is left as reset
 * leaves it, which works at 3.3 V and at 5 V: turning it off is safe only at 3.3 V.
 */
static void us2066_configure(struct lcd44780_link *link, unsigned int ctl,
			     const struct lcd44780_setup *setup)
{
	const u16 words[] = {
		setup->function | FUNCTION_EXTENDED,
		EXTENDED_LINES | (setup->lines == 4 ? EXTENDED_LINES_FOUR : 0),
		EXTENDED_UPRIGHT,
		EXTENDED_NO_SCROLL,
		EXTENDED_ROM, LCD44780_DATA | setup->font_bank << EXTENDED_ROM_SHIFT,
		OLED_TABLE_OPEN,
		OLED_CLOCK, 0x70,
		OLED_SEGMENTS, link->board.sequential_segments ? 0 : OLED_SEGMENTS_ALTERNATE,
		OLED_VSL, link->board.gpio_high ? OLED_VSL_GPIO_HIGH : 0,
		OLED_BRIGHTNESS, setup->contrast,
		OLED_PHASES, 0xf1,
		OLED_VCOMH, 0x40,
		OLED_FADE, 0x00,
		OLED_TABLE_CLOSE,
		setup->function,
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(words); i++)
		lcd44780_send(link, ctl, words[i]);
}

const struct lcd44780_chip lcd44780_us2066 = {
	.name = "us2066",
	.roms = lcd44780_us2066_roms,
	/* Its datasheet gives no times, and other drivers allow those of an HD44780. */
	.default_hz = 270000,
	.max_hz = 556000,
	.power_on_ms = 50,
	.clear_us = 2000,
	.own_lines = { .count = 4, .length = 20, .stride = 0x20 },
	.max_contrast = MAX_BRIGHTNESS,
	/* As a KS0073 does, it shifts only in a mode of its own. */
	.no_shift = true,
	.no_width_bit = true,
	.changes_font_dark = true,
	.self_lit = true,
	.read_board = us2066_read_board,
	.resync = us2066_resync,
	.configure = us2066_configure,
};
EXPORT_SYMBOL_GPL(lcd44780_us2066);
