/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_EMOJI_H
#define LCDCTL_EMOJI_H

#include "lcdctl.h"

enum emoji_state {
	EMOJI_NONE,
	EMOJI_PICTURE,		/* after a picture and any modifiers */
	EMOJI_JOINED,		/* after those and a zero-width joiner */
	EMOJI_HALF_FLAG,	/* after the first of two regional indicators */
};

/* Whether @ch, the next character of a line, is a further picture of the same emoji. */
bool emoji_swallows(enum emoji_state *state, u32 ch);

#endif
