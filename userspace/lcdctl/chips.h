/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_CHIPS_H
#define LCDCTL_CHIPS_H

#include "display.h"
#include "rom.h"

/* Chips that are sold with the same ROMs. One ROM's name may recur in another family. */
struct chip_family {
	const char *chips[2];
	const struct lcd44780_rom *const *roms;
};

/* Ends with one that has no ROMs. */
extern const struct chip_family chip_families[];

/* For a chip or ROM that only a newer driver knows, these give the HD44780 and A00. */
const struct chip_family *display_family(const struct display *lcd);
const struct lcd44780_rom *display_rom(const struct display *lcd);

#endif
