/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_CHIP_H
#define LCD44780_CHIP_H

#include <linux/types.h>

#include "text/layout.h"
#include "text/rom.h"

struct device;
struct lcd44780_controller;

/**
 * struct lcd44780_setup - what a controller is told once, ahead of any text
 * @function: the function set
 * @lines: how many it drives
 * @contrast: for a chip that sets its own
 */
struct lcd44780_setup {
	u8 function;
	u8 lines;
	u8 contrast;
};

/**
 * struct lcd44780_board - what the device tree says about the chip's circuit
 * @clock_hz: the slowest oscillator to assume without measuring it
 * @low_voltage: it runs from 3.3 V
 * @contrast: the one to start with
 */
struct lcd44780_board {
	u32 clock_hz;
	bool low_voltage;
	u8 contrast;
};

/**
 * struct lcd44780_chip - everything in which one make of controller differs
 * @name: for sysfs and LCD44780_GET_INFO
 * @roms: its character sets
 * @default_hz: the slowest oscillator that is known of
 * @max_hz: the fastest
 * @power_on_ms: from power to the first instruction
 * @clear_us: Clear may take this long whatever the oscillator
 * @own_lines: a line mode beyond one and two lines
 * @max_contrast: 0 if a potentiometer sets it
 * @has_tall_font: the function set's F bit selects 5x10 dots
 * @faulty_home: Home may leave the display shifted, and may lose four cells
 * @long_lines: a line's memory goes on past the cells that we use, so that
 *	neither the address counter nor the display shift wraps where we do
 * @read_board: optional; reads the chip's own properties, and logs a bad one
 * @resync: optional; brings the chip to the start of a byte of the right width
 * @configure: optional; sends what follows the function set
 */
struct lcd44780_chip {
	const char *name;
	const struct lcd44780_rom *const *roms;
	u32 default_hz;
	u32 max_hz;
	u16 power_on_ms;
	u16 clear_us;
	struct lcd44780_lines own_lines;
	u8 max_contrast;
	bool has_tall_font;
	bool faulty_home;
	bool long_lines;
	int (*read_board)(struct device *dev, unsigned int rows, struct lcd44780_board *board);
	void (*resync)(struct lcd44780_controller *ctl, unsigned int unit);
	void (*configure)(struct lcd44780_controller *ctl, unsigned int unit,
			  const struct lcd44780_setup *setup);
};

#endif
