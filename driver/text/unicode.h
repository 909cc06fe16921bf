/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_UNICODE_H
#define LCD44780_UNICODE_H

#include <linux/bits.h>
#include <linux/types.h>

/* The scripts that can be shown all in capitals. */
#define LCD44780_GREEK		BIT(0)
#define LCD44780_CYRILLIC	BIT(1)

/* Two rows of dots each. */
#define LCD44780_BOTTOM_BLOCK		0x2582
#define LCD44780_TOP_AND_BOTTOM_BLOCK	0x1fb80
#define LCD44780_TOP_BLOCK		0x1fb82

/* LCD44780_GREEK, LCD44780_CYRILLIC, or 0 for any other character. */
static inline u8 lcd44780_script(u32 ch)
{
	if ((ch >= 0x0386 && ch <= 0x03f5) || (ch >= 0x1f00 && ch <= 0x1ffc))
		return LCD44780_GREEK;
	return ch >= 0x0400 && ch <= 0x052f ? LCD44780_CYRILLIC : 0;
}

static inline bool lcd44780_is_hebrew_letter(u32 ch)
{
	return ch >= 0x05d0 && ch <= 0x05ea;
}

/* Whether @ch is a solid block that fills a cell, or a part of one. */
static inline bool lcd44780_is_block(u32 ch)
{
	return (ch >= 0x2580 && ch <= 0x2590) || ch == 0x2594 || ch == 0x2595 ||
	       ch == LCD44780_TOP_AND_BOTTOM_BLOCK || ch == LCD44780_TOP_BLOCK;
}

/* Whether @ch takes no cell: a combining mark, a BOM, a joiner, a C1 control. */
bool lcd44780_is_zero_width(u32 ch);

/* The single character for @base followed by the combining @mark, or 0. */
u32 lcd44780_compose(u32 base, u32 mark);

/* A Greek or Cyrillic letter as a text in capitals has it, so ά as Α. Anything else as it is. */
u32 lcd44780_capital(u32 ch);

/* A simpler character that can take the place of @ch, or 0. */
u32 lcd44780_stand_in(u32 ch);

/* The first ASCII in the chain of stand-ins for @ch, or 0. */
u8 lcd44780_nearest_ascii(u32 ch);

#endif
