/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_PROPERTIES_H
#define LCD44780_PROPERTIES_H

#include <linux/types.h>

#include "panel/bus.h"
#include "panel/chip.h"
#include "panel/layout.h"

/**
 * struct lcd44780_config - what the device tree says, checked
 * @chip: from the compatible
 * @board: its circuit
 * @layout: its glass
 * @rom: the ROM to start with
 * @label: empty if there is none; lasts only while the device is bound
 * @refresh_ms: the interval to start with
 * @bus_kind: that of its bus
 */
struct lcd44780_config {
	const struct lcd44780_chip *chip;
	struct lcd44780_board board;
	struct lcd44780_layout layout;
	const struct lcd44780_rom *rom;
	const char *label;
	u32 refresh_ms;
	enum lcd44780_bus_kind bus_kind;
};

/* On failure, logs one line that names the property. */
int lcd44780_read_properties(struct device *dev, const struct lcd44780_bus *bus,
			     const struct lcd44780_chip *chip, struct lcd44780_config *config);

bool lcd44780_is_refresh_interval(u32 ms);

#endif
