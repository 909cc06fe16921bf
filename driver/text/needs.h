/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_NEEDS_H
#define LCD44780_NEEDS_H

#include <linux/types.h>

#include "rom.h"
#include "screen.h"

/* Both cases of nearly all Russian letters. Any further ones go without a slot. */
#define LCD44780_MAX_NEEDS	56

/**
 * struct lcd44780_need - a pattern that the glass has a use for
 * @ch: the character that it draws
 * @cells: how many cells in sight would show it
 * @harm: how much each of them suffers without it
 * @partner: the index of the same letter's other case, or its own index
 * @granted: it gets a slot
 * @barred: it is not to be granted one, even if one is free
 */
struct lcd44780_need {
	u32 ch;
	u8 cells;
	u8 harm;
	u8 partner;
	bool granted : 1;
	bool barred : 1;
};

/* In reading order. */
struct lcd44780_needs {
	struct lcd44780_need list[LCD44780_MAX_NEEDS];
	unsigned int count;
};

/* Lists the patterns for what is in sight, with none granted or barred. */
void lcd44780_needs_count(struct lcd44780_needs *needs, const struct lcd44780_rom *rom,
			  const struct lcd44780_screen *screen);

/* Whether the letter's other case can be shown, so that only its case is at stake. */
bool lcd44780_need_is_slight(const struct lcd44780_needs *needs, const struct lcd44780_need *need);

/*
 * Grants the greatest needs until @slots are granted in all. A grant made
 * before the call stands, unless it is slight and a real need is waiting.
 */
void lcd44780_needs_grant(struct lcd44780_needs *needs, unsigned int slots);

#endif
