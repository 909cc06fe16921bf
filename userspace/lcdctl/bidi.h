/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_BIDI_H
#define LCDCTL_BIDI_H

#include "input.h"

/* Whether the first letter of @line is one that is read from right to left. */
bool bidi_is_leftward(const struct line *line);

/* Puts up to LINE_CELLS of a line's cells in the order that they take on the glass. */
void bidi_reorder(u32 *cells, size_t count, bool leftward);

#endif
