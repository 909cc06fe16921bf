/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHIM_KERNEL_H
#define SHIM_KERNEL_H

#include <limits.h>
#include <linux/types.h>
#include <stdlib.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define __cleanup(function)	__attribute__((__cleanup__(function)))
#define __printf(fmt, first)	__attribute__((__format__(printf, fmt, first)))
#define container_of(pointer, type, member) ((type *)((char *)(pointer) - offsetof(type, member)))
#define fallthrough		((void)0)
#define min_t(type, a, b)	((type)min((type)(a), (type)(b)))

static inline long long min(long long a, long long b)
{
	return a < b ? a : b;
}

static inline long long max(long long a, long long b)
{
	return a > b ? a : b;
}

static inline long long clamp(long long value, long long low, long long high)
{
	return value < low ? low : min(value, high);
}

#endif
