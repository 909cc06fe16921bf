/* SPDX-License-Identifier: GPL-2.0-only */
/* As much of the kernel's headers as driver/text uses. */
#ifndef FUZZ_SHIM_H
#define FUZZ_SHIM_H

#include <ctype.h>
#include <limits.h>
#include <linux/const.h>
#include <linux/types.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#define u8	__u8
#define u16	__u16
#define u32	__u32

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define BIT(n)			_BITUL(n)
#define __ffs(word)		__builtin_ctzl(word)
#define container_of(pointer, type, member) ((type *)((char *)(pointer) - offsetof(type, member)))
#define fallthrough		((void)0)
#define sysfs_streq(a, b)	(!strcmp(a, b))
#define min_t(type, a, b)	((type)min((type)(a), (type)(b)))

static inline long long min(long long a, long long b)
{
	return a < b ? a : b;
}

static inline long long clamp(long long value, long long low, long long high)
{
	return value < low ? low : min(value, high);
}

static inline int hex_to_bin(u8 digit)
{
	if (!isxdigit(digit))
		return -1;
	return isdigit(digit) ? digit - '0' : tolower(digit) - 'a' + 10;
}

static inline void memset32(u32 *words, u32 value, size_t count)
{
	while (count--)
		*words++ = value;
}

#endif
