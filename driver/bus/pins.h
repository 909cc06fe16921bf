/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_PINS_H
#define LCD44780_PINS_H

#include <linux/types.h>

#include "panel/bus.h"

struct device;

#define LCD44780_PORT_PINS	8
#define LCD44780_PORT_DATA_PINS	4
#define LCD44780_MAX_KEYS	8

/**
 * struct lcd44780_pins - which pins of an expander carry which signals
 * @data: D4 to D7
 * @enable: one for each controller
 * @rs: register select
 * @rw: optional
 * @backlight: optional
 * @colors: optional; the red, green and blue of a backlight
 * @keys: optional; each shorts its pin to ground
 * @lit_low: those of @backlight and @colors that are lit when low
 *
 * Each is a mask, or 0 if it is not wired. The panel's own signals, down to @rw,
 * are on one port of eight pins.
 */
struct lcd44780_pins {
	u16 data[LCD44780_PORT_DATA_PINS];
	u16 enable[LCD44780_MAX_CONTROLLERS];
	u16 rs;
	u16 rw;
	u16 backlight;
	u16 colors[LCD44780_COLORS];
	u16 keys[LCD44780_MAX_KEYS];
	u16 lit_low;
};

/**
 * struct lcd44780_pinout - the pins that a make of expander has
 * @count: 8 or 16
 * @has_inputs: they can serve keys
 * @usual: how its commonest board is wired
 */
struct lcd44780_pinout {
	unsigned int count;
	bool has_inputs;
	struct lcd44780_pins usual;
};

static inline u16 lcd44780_union(const u16 *masks, unsigned int count)
{
	u16 all = 0;

	while (count--)
		all |= masks[count];
	return all;
}

static inline u16 lcd44780_light_pins(const struct lcd44780_pins *pins)
{
	return pins->backlight | lcd44780_union(pins->colors, LCD44780_COLORS);
}

/* Reads the hit,*-pin properties, takes the usual pins for the rest, and logs what is wrong. */
int lcd44780_read_pins(struct device *dev, const struct lcd44780_pinout *pinout,
		       struct lcd44780_pins *pins);

/* Records in @wiring which signal is on which of @pins. */
int devm_lcd44780_wire_pins(struct device *dev, struct lcd44780_wiring *wiring,
			    const struct lcd44780_pins *pins);

#endif
