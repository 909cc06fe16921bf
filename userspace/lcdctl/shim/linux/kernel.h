/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SHIM_KERNEL_H
#define LCDCTL_SHIM_KERNEL_H

#include <linux/types.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define __printf(fmt, first)	__attribute__((__format__(printf, fmt, first)))

#endif
