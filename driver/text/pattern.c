// SPDX-License-Identifier: GPL-2.0-only
/* Finds the dots to load into CGRAM for a character that the ROM lacks. */
#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/types.h>

#include "pattern.h"
#include "pattern-set.h"

static const struct lcd44780_pattern_set *const sets[] = {
	&lcd44780_scripts_patterns,
	&lcd44780_latin_patterns,
	&lcd44780_signs_patterns,
};

static int compare_pattern(const void *key, const void *entry)
{
	const struct lcd44780_pattern *pattern = entry;
	u32 ch = *(const u32 *)key;

	return ch < pattern->ch ? -1 : ch > pattern->ch;
}

const u8 *lcd44780_pattern(u32 ch)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(sets); i++) {
		const struct lcd44780_pattern *found;

		found = bsearch(&ch, sets[i]->patterns, sets[i]->count, sizeof(*found),
				compare_pattern);
		if (found)
			return found->rows;
	}
	return NULL;
}
