/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_SLOTS_H
#define LCD44780_SLOTS_H

#include <linux/types.h>

#include "capitals.h"
#include "rom.h"
#include "screen.h"

/* As many as the Russian or the Greek alphabet spans in Unicode, with both cases. */
#define LCD44780_CENSUS_BINS	64

/**
 * struct lcd44780_slots - which glyph slots are lent to characters that the ROM lacks
 * @loaded: the character whose pattern each slot last got, or 0
 * @rom: the ROM that they were lent for
 * @capitals: the scripts whose small letters found too few
 * @census: how many cells of text needed a pattern last time, binned by character
 * @block_slots: how many are kept from text, for bars and big digits
 * @spare: a bit for each slot that the user left to be lent then
 * @in_sight: a bit for each slot whose character is on the glass
 * @unused: a bit for each slot that neither such a character nor the user needs
 */
struct lcd44780_slots {
	u32 loaded[LCD44780_GLYPHS];
	const struct lcd44780_rom *rom;
	struct lcd44780_capitals capitals;
	u8 census[LCD44780_CENSUS_BINS];
	u8 block_slots;
	u8 spare;
	u8 in_sight;
	u8 unused;
};

/* Lends spare slots to the visible characters that need one, as far as they go. */
void lcd44780_slots_assign(struct lcd44780_slots *slots, const struct lcd44780_rom *rom,
			   const struct lcd44780_screen *screen);

/* The slot that shows @ch, or -ENOENT. */
int lcd44780_slots_find(const struct lcd44780_slots *slots, u32 ch);

#endif
