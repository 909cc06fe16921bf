// SPDX-License-Identifier: GPL-2.0-only
/* An emoji made of several pictures takes one cell, that of the first. */

#include "text.h"
#include "unicode.h"

#define ZERO_WIDTH_JOINER	0x200d

static bool is_regional_indicator(u32 ch)
{
	return ch >= 0x1f1e6 && ch <= 0x1f1ff;
}

/* The blocks of arrows, symbols and pictographs. */
static bool is_picture(u32 ch)
{
	return (ch >= 0x2190 && ch <= 0x2bff) || (ch >= 0x1f000 && ch <= 0x1faff);
}

bool emoji_swallows(enum emoji_state *state, u32 ch)
{
	enum emoji_state before = *state;

	if (lcd44780_is_zero_width(ch)) {
		if (ch == ZERO_WIDTH_JOINER && before == EMOJI_PICTURE)
			*state = EMOJI_JOINED;
		return false;
	}

	if (is_regional_indicator(ch)) {
		*state = before == EMOJI_HALF_FLAG ? EMOJI_NONE : EMOJI_HALF_FLAG;
		return before == EMOJI_HALF_FLAG;
	}

	*state = is_picture(ch) ? EMOJI_PICTURE : EMOJI_NONE;
	return is_picture(ch) && before == EMOJI_JOINED;
}
