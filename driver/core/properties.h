/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_PROPERTIES_H
#define LCD44780_PROPERTIES_H

#include <linux/bits.h>
#include <linux/types.h>

#include "panel/bus.h"
#include "panel/chip.h"
#include "panel/layout.h"

#define LCD44780_RAW_CHARSET		BIT(0)
#define LCD44780_EXCLUSIVE		BIT(1)
#define LCD44780_DARK_AT_POWER_OFF	BIT(2)

/**
 * struct lcd44780_config - what the device tree says, checked
 * @chip: from the compatible
 * @board: its circuit
 * @layout: its glass
 * @rom: the ROM to start with
 * @label: empty if there is none; lasts only while the device is bound
 * @boot_text: the same
 * @shutdown_text: the same
 * @options: the flags above, one for each boolean property
 * @refresh_ms: the interval to start with
 * @light_idle_ms: the idle time to start with
 * @bus_kind: that of its bus
 */
struct lcd44780_config {
	const struct lcd44780_chip *chip;
	struct lcd44780_board board;
	struct lcd44780_layout layout;
	const struct lcd44780_rom *rom;
	const char *label;
	const char *boot_text;
	const char *shutdown_text;
	u32 options;
	u32 refresh_ms;
	u32 light_idle_ms;
	enum lcd44780_bus_kind bus_kind;
};

/* On failure, logs one line that names the property. */
int lcd44780_read_properties(struct device *dev, const struct lcd44780_bus *bus,
			     const struct lcd44780_chip *chip, struct lcd44780_config *config);

bool lcd44780_is_refresh_interval(u32 ms);

#endif
