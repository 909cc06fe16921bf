// SPDX-License-Identifier: GPL-2.0-only
/* From the names that the driver reports to its tables of the ROMs. */

#include <string.h>

#include "chips.h"

const struct chip_family chip_families[] = {
	{ { "hd44780", "aip31068" }, lcd44780_hd44780_roms },
	{ { "ks0073" }, lcd44780_ks0073_roms },
	{ { "st7036", "st7032" }, lcd44780_st7036_roms },
	{ { "us2066" }, lcd44780_us2066_roms },
	{ { "ws0010" }, lcd44780_ws0010_roms },
	{}
};

const struct chip_family *display_family(const struct display *lcd)
{
	for (const struct chip_family *family = chip_families; family->roms; family++)
		for (size_t i = 0; i < ARRAY_SIZE(family->chips) && family->chips[i]; i++)
			if (!strcmp(family->chips[i], lcd->info.chip))
				return family;
	return chip_families;
}

const struct lcd44780_rom *display_rom(const struct display *lcd)
{
	const struct lcd44780_rom *const *roms = display_family(lcd)->roms;

	return lcd44780_rom_find(roms, lcd->info.rom) ?: roms[0];
}
