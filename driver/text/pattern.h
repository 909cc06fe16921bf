/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_PATTERN_H
#define LCD44780_PATTERN_H

#include <linux/types.h>

/* Eight rows of five dots that draw @ch, for a ROM that lacks it, or NULL. */
const u8 *lcd44780_pattern(u32 ch);

#endif
