/* SPDX-License-Identifier: GPL-2.0-only */
/* This directory lets the tables in driver/text compile outside the kernel. */
#ifndef LCDCTL_SHIM_TYPES_H
#define LCDCTL_SHIM_TYPES_H

#include_next <linux/types.h>
#include <stdbool.h>
#include <stddef.h>

#define u8	__u8
#define u16	__u16
#define u32	__u32

#endif
