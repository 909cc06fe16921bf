/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_NEEDS_H
#define LCD44780_NEEDS_H

#include <linux/types.h>

#include "rom.h"
#include "screen.h"

/* Any further ones go without a slot. */
#define LCD44780_MAX_NEEDS	56

/**
 * struct lcd44780_need - a pattern that the glass has a use for
 * @ch: the character that it draws
 * @cells: how many cells in sight would show it
 * @harm: how much each of them suffers without it
 * @granted: it gets a slot
 * @barred: it is not to be granted one, even if one is free
 */
struct lcd44780_need {
	u32 ch;
	u8 cells;
	u8 harm;
	bool granted;
	bool barred;
};

/**
 * struct lcd44780_needs - the patterns for what is in sight
 * @list: in reading order
 * @count: how many
 * @blocks: how many of them are blocks, of which bars and big digits are made
 * @full_block: a full block is in sight, even if the ROM has it
 * @small_letters: the scripts that have a small letter in the list
 */
struct lcd44780_needs {
	struct lcd44780_need list[LCD44780_MAX_NEEDS];
	u8 count;
	u8 blocks;
	bool full_block;
	u8 small_letters;
};

/* Fills in @needs, with none granted. The scripts in @capitals count as all in capitals. */
void lcd44780_needs_count(struct lcd44780_needs *needs, const struct lcd44780_rom *rom,
			  const struct lcd44780_screen *screen, u8 capitals);

/* How many slots the bars and big digits in sight are likely to need as they change. */
unsigned int lcd44780_needs_block_slots(struct lcd44780_needs *needs);

/* Whether its stand-in looks much like it. */
bool lcd44780_need_is_slight(const struct lcd44780_need *need);

/*
 * Grants the greatest needs, @slots in all. A grant made before the call stands,
 * unless its slot is wanted for a block, or for a letter that has no fit stand-in.
 */
void lcd44780_needs_grant(struct lcd44780_needs *needs, unsigned int slots);

#endif
