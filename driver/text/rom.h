/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_ROM_H
#define LCD44780_ROM_H

#include <linux/types.h>

/**
 * struct lcd44780_rom_alias - a character that looks like one in the ROM
 * @ch: the character
 * @code: the code that shows it
 */
struct lcd44780_rom_alias {
	u16 ch;
	u8 code;
};

/**
 * struct lcd44780_rom - a character generator ROM
 * @name: as in hit,character-rom
 * @bank: the number that selects it, on a chip with several
 * @needs_8bit_bus: the chip forbids that bank on four data lines
 * @cyrillic_in_capitals: it has all the Russian capitals, which serve as small letters too
 * @chars: the character at each of the 256 codes, or 0
 * @aliases: further characters that it can show
 * @alias_count: how many
 */
struct lcd44780_rom {
	const char *name;
	u8 bank;
	bool needs_8bit_bus;
	bool cyrillic_in_capitals;
	const u16 *chars;
	const struct lcd44780_rom_alias *aliases;
	unsigned int alias_count;
};

extern const struct lcd44780_rom lcd44780_western2_rom;

/* The ROMs of each family: the default first, NULL last. */
extern const struct lcd44780_rom *const lcd44780_hd44780_roms[];
extern const struct lcd44780_rom *const lcd44780_ks0073_roms[];
extern const struct lcd44780_rom *const lcd44780_st7036_roms[];
extern const struct lcd44780_rom *const lcd44780_us2066_roms[];
extern const struct lcd44780_rom *const lcd44780_ws0010_roms[];

/* The member of @roms called @name, which may end in a newline, or NULL. */
const struct lcd44780_rom *lcd44780_rom_find(const struct lcd44780_rom *const *roms,
					     const char *name);

/* The code that shows @ch, or -ENOENT. */
int lcd44780_rom_code(const struct lcd44780_rom *rom, u32 ch);

#endif
