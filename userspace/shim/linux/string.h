/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHIM_STRING_H
#define SHIM_STRING_H

#include <linux/types.h>
#include <string.h>

/* No name that is looked up outside the kernel ends in a newline. */
#define sysfs_streq(a, b)	(!strcmp(a, b))

static inline void memset32(u32 *words, u32 value, size_t count)
{
	while (count--)
		*words++ = value;
}

#endif
