// SPDX-License-Identifier: GPL-2.0-only
/* Finds the escape sequences in text, so that they are neither shown nor carried out. */

#include "text.h"

#define BEL		0x07
#define ESC		0x1b
#define PALETTE_DIGITS	7

static bool is_one_of(u32 ch, const char *set)
{
	return ch && ch < 0x80 && strchr(set, ch);
}

static enum escape_state after_escape(u32 ch)
{
	if (ch == '[')
		return ESCAPE_CONTROL_START;
	if (ch == ']')
		return ESCAPE_COMMAND_START;
	if (is_one_of(ch, "PX^_"))
		return ESCAPE_STRING;
	return ch < '0' ? ESCAPE_INTERMEDIATE : ESCAPE_NONE;
}

static enum escape_state next_state(struct escape_filter *filter, u32 ch)
{
	switch (filter->state) {
	case ESCAPE_START:
		return after_escape(ch);
	case ESCAPE_INTERMEDIATE:
		return ch < '0' ? ESCAPE_INTERMEDIATE : ESCAPE_NONE;
	case ESCAPE_CONTROL_START:
	case ESCAPE_CONTROL:
		if (ch == 'L' && filter->state == ESCAPE_CONTROL_START)
			return ESCAPE_CHARLCD_START;
		return ch < '@' ? ESCAPE_CONTROL : ESCAPE_NONE;
	case ESCAPE_COMMAND_START:
		/* The Linux console's two palette commands have no terminator. */
		filter->digits = 0;
		if (ch == 'P')
			return ESCAPE_PALETTE;
		return ch == 'R' ? ESCAPE_NONE : ESCAPE_STRING;
	case ESCAPE_PALETTE:
		return ++filter->digits < PALETTE_DIGITS ? ESCAPE_PALETTE : ESCAPE_NONE;
	case ESCAPE_CHARLCD_START:
		return is_one_of(ch, "xyG") ? ESCAPE_CHARLCD : ESCAPE_NONE;
	case ESCAPE_CHARLCD:
		return ch == ';' ? ESCAPE_NONE : ESCAPE_CHARLCD;
	case ESCAPE_STRING:
		return ch == BEL ? ESCAPE_NONE : ESCAPE_STRING;
	default:
		return ESCAPE_NONE;
	}
}

static bool can_continue(enum escape_state state, u32 ch)
{
	if (state == ESCAPE_STRING)
		return ch != '\f';
	if (state == ESCAPE_CHARLCD)
		return is_one_of(ch, "0123456789abcdefABCDEFxy -;");
	return state != ESCAPE_NONE && ch >= ' ' && ch <= '~';
}

bool escape_swallows(struct escape_filter *filter, u32 ch)
{
	if (ch == ESC) {
		filter->state = ESCAPE_START;
		return true;
	}
	if (!can_continue(filter->state, ch)) {
		filter->state = ESCAPE_NONE;
		return false;
	}
	filter->state = next_state(filter, ch);
	return true;
}
