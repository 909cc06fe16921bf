/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_ESCAPE_H
#define LCDCTL_ESCAPE_H

#include "lcdctl.h"

enum escape_state {
	ESCAPE_NONE,
	ESCAPE_START,		/* after ESC */
	ESCAPE_INTERMEDIATE,	/* ESC ( */
	ESCAPE_CONTROL_START,	/* ESC [ */
	ESCAPE_CONTROL,		/* ESC [ 3 2 */
	ESCAPE_COMMAND_START,	/* ESC ] */
	ESCAPE_PALETTE,		/* ESC ] P */
	ESCAPE_STRING,		/* ESC ] 0 ; title */
	ESCAPE_CHARLCD_START,	/* ESC [ L */
	ESCAPE_CHARLCD,		/* ESC [ L x 1 */
};

/* Zero it at the start of each line: no sequence goes on past one. */
struct escape_filter {
	enum escape_state state;
	int digits;
};

/* Whether @ch, the next character of a line, is part of an escape sequence. */
bool escape_swallows(struct escape_filter *filter, u32 ch);

#endif
