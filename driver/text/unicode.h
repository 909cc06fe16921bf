/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_UNICODE_H
#define LCD44780_UNICODE_H

#include <linux/types.h>

/* Whether @ch takes no cell: a combining mark, a BOM, a joiner, a C1 control. */
bool lcd44780_is_zero_width(u32 ch);

/* The single character for @base followed by the combining @mark, or 0. */
u32 lcd44780_compose(u32 base, u32 mark);

/* The capital of a small Greek or Cyrillic letter, or the reverse; otherwise 0. */
u32 lcd44780_other_case(u32 ch);

/* A simpler character that can take the place of @ch, or 0. */
u32 lcd44780_stand_in(u32 ch);

/* The first ASCII in the chain of stand-ins for @ch, or 0. */
u8 lcd44780_nearest_ascii(u32 ch);

#endif
