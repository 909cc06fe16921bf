// SPDX-License-Identifier: GPL-2.0-only
/* The settings that need checking, whichever way they come: probe, ioctl or sysfs. */

#include <linux/lockdep.h>

#include "settings.h"

#define ALL_MODES	(LCD44780_MODE_WIDE | (LCD44780_MODE_WIDE - 1))

int lcd44780_check_modes(const struct lcd44780 *lcd, u32 mask, u32 bits)
{
	lockdep_assert_held(&lcd->lock);

	if ((mask & ~ALL_MODES) || (bits & ~mask))
		return -EINVAL;
	if ((lcd->screen.modes ^ bits) & mask & lcd->screen.canvas->fixed_modes)
		return -EOPNOTSUPP;
	return 0;
}

int lcd44780_set_contrast(struct lcd44780 *lcd, u32 contrast)
{
	lockdep_assert_held(&lcd->lock);

	if (!lcd->config.chip->max_contrast)
		return -EOPNOTSUPP;
	if (contrast > lcd->config.chip->max_contrast)
		return -EINVAL;

	lcd->contrast = contrast;
	return 0;
}

void lcd44780_set_rom(struct lcd44780 *lcd, const struct lcd44780_rom *rom)
{
	const struct lcd44780_rom *usual = lcd->config.chip->roms[0];

	lockdep_assert_held(&lcd->lock);

	if (!rom->needs_8bit_bus || lcd->config.bus_kind != LCD44780_BUS_4BIT) {
		lcd->renderer.rom = rom;
		return;
	}

	if (!lcd->rom_warned)
		dev_warn(lcd->dev.parent,
			 "%s: hit,character-rom \"%s\" needs eight data lines; using \"%s\"\n",
			 dev_name(&lcd->dev), rom->name, usual->name);
	lcd->rom_warned = true;
	lcd->renderer.rom = usual;
}
