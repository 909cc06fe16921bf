/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_PATTERN_SET_H
#define LCD44780_PATTERN_SET_H

#include <linux/types.h>

/* Every row of five dots, in binary order. */
enum {
	_____, ____X, ___X_, ___XX, __X__, __X_X, __XX_, __XXX,
	_X___, _X__X, _X_X_, _X_XX, _XX__, _XX_X, _XXX_, _XXXX,
	X____, X___X, X__X_, X__XX, X_X__, X_X_X, X_XX_, X_XXX,
	XX___, XX__X, XX_X_, XX_XX, XXX__, XXX_X, XXXX_, XXXXX,
};

/* The rows run from the top down. */
struct lcd44780_pattern {
	u32 ch;
	u8 rows[8];
};

/* The patterns are sorted by character. */
struct lcd44780_pattern_set {
	const struct lcd44780_pattern *patterns;
	unsigned int count;
};

extern const struct lcd44780_pattern_set lcd44780_latin_patterns;
extern const struct lcd44780_pattern_set lcd44780_scripts_patterns;
extern const struct lcd44780_pattern_set lcd44780_signs_patterns;

#endif
