/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_CHIP_H
#define LCD44780_CHIP_H

#include <linux/types.h>

#include "layout.h"
#include "text/rom.h"

struct device;
struct lcd44780_link;

/**
 * struct lcd44780_setup - what a controller is told ahead of any text
 * @function: the function set instruction
 * @font_bank: selects the ROM, on a chip with several
 * @lines: how many lines it drives
 * @contrast: for a chip that sets its own
 */
struct lcd44780_setup {
	u8 function;
	u8 font_bank;
	u8 lines;
	u8 contrast;
};

/**
 * struct lcd44780_board - what the device tree says about the chip's circuit
 * @clock_hz: the slowest oscillator to allow for when it cannot be measured
 * @contrast: the contrast to start with
 * @quarter_bias: Sitronix: the glass is driven with a bias of 1/4, not 1/5
 * @booster: Sitronix: the supply is doubled
 * @gain: Sitronix: that of the voltage follower, for one, two and three lines
 * @sequential_segments: US2066: the segment lines do not alternate between its two sides
 * @gpio_high: US2066: its GPIO pin must be driven high, to turn on the supply of the glass
 */
struct lcd44780_board {
	u32 clock_hz;
	u8 contrast;
	bool quarter_bias;
	bool booster;
	u8 gain[3];
	bool sequential_segments;
	bool gpio_high;
};

/**
 * enum lcd44780_home_defects - whether to allow for the defects of the HD44780A,
 *	whose Home may leave the text shifted and may lose four cells
 * @LCD44780_HOME_SOUND: no
 * @LCD44780_HOME_SUSPECT: only where one failed Home would leave the text in the
 *	wrong place for good, which is while the controller's own shift is in use
 * @LCD44780_HOME_FAULTY: always
 */
enum lcd44780_home_defects {
	LCD44780_HOME_SOUND,
	LCD44780_HOME_SUSPECT,
	LCD44780_HOME_FAULTY,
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
 * @max_contrast: 0 if a potentiometer sets the contrast
 * @font_bank_bits: the bits of the function set that select its ROM
 * @home_defects: how far to trust its Home
 * @has_tall_font: the function set's F bit selects 5x10 dots
 * @no_shift: its display shift is of no use to us, so the text is moved instead
 * @no_width_bit: its function set has no DL bit
 * @changes_font_dark: the display must be off while the ROM or the function set changes
 * @self_lit: it drives an OLED, whose contrast is its brightness
 * @read_board: optional; reads the chip's own properties, and logs a bad one
 * @resync: optional; replaces the usual way to find the start of a byte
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
	u8 font_bank_bits;
	enum lcd44780_home_defects home_defects;
	bool has_tall_font;
	bool no_shift;
	bool no_width_bit;
	bool changes_font_dark;
	bool self_lit;
	int (*read_board)(struct device *dev, unsigned int rows, struct lcd44780_board *board);
	void (*resync)(struct lcd44780_link *link, unsigned int ctl,
		       const struct lcd44780_setup *setup);
	void (*configure)(struct lcd44780_link *link, unsigned int ctl,
			  const struct lcd44780_setup *setup);
};

extern const struct lcd44780_chip lcd44780_aip31068;
extern const struct lcd44780_chip lcd44780_hd44780;
extern const struct lcd44780_chip lcd44780_hd44780u;
extern const struct lcd44780_chip lcd44780_ks0073;
extern const struct lcd44780_chip lcd44780_st7032;
extern const struct lcd44780_chip lcd44780_st7036;
extern const struct lcd44780_chip lcd44780_us2066;
extern const struct lcd44780_chip lcd44780_ws0010;

#endif
