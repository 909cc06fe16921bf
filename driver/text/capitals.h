/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_CAPITALS_H
#define LCD44780_CAPITALS_H

#include <linux/types.h>

#include "screen.h"
#include "unicode.h"

/**
 * struct lcd44780_capitals - which scripts are shown all in capitals, and for what text
 * @letters: for each row, a bit for each Greek or Cyrillic letter that was in sight
 * @scripts: LCD44780_GREEK and LCD44780_CYRILLIC, until that text is replaced
 * @asked: the scripts that a program has asked to have in capitals, since the last look
 */
struct lcd44780_capitals {
	u64 letters[LCD44780_MAX_ROWS];
	u8 scripts;
	u8 asked;
};

/*
 * Looks at the screen, and goes back to small letters if the text has been replaced.
 * Returns the scripts that have words in sight, as opposed to symbols like λ.
 */
u8 lcd44780_capitals_follow(struct lcd44780_capitals *capitals,
			    const struct lcd44780_screen *screen);

/* The form of @ch to show while @scripts are in capitals. */
static inline u32 lcd44780_in_case(u32 ch, u8 scripts)
{
	return scripts & lcd44780_script(ch) ? lcd44780_capital(ch) : ch;
}

#endif
