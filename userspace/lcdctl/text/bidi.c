// SPDX-License-Identifier: GPL-2.0-only
/* Right-to-left text in visual order, by GNU FriBidi. */

#include <fribidi.h>

#include "text.h"

bool bidi_is_leftward(const struct line *line)
{
	FriBidiCharType types[LINE_CELLS];

	fribidi_get_bidi_types(line->cells, line->count, types);
	return fribidi_get_par_direction(types, line->count) == FRIBIDI_PAR_RTL;
}

/* fribidi_log2vis() would also join Arabic letters, and leave fillers that take no cell. */
void bidi_reorder(u32 *cells, size_t count, bool leftward)
{
	FriBidiParType direction = leftward ? FRIBIDI_PAR_RTL : FRIBIDI_PAR_LTR;
	FriBidiBracketType brackets[LINE_CELLS];
	FriBidiCharType types[LINE_CELLS];
	FriBidiLevel levels[LINE_CELLS];

	fribidi_get_bidi_types(cells, count, types);
	fribidi_get_bracket_types(cells, count, types, brackets);
	if (!fribidi_get_par_embedding_levels_ex(types, brackets, count, &direction, levels))
		fail("out of memory");

	fribidi_shape_mirroring(levels, count, cells);
	if (!fribidi_reorder_line(0, types, count, 0, direction, levels, cells, NULL))
		fail("out of memory");
}
