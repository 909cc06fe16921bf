/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHIM_BITOPS_H
#define SHIM_BITOPS_H

#include <linux/bits.h>

#define __ffs(word)	__builtin_ctzl(word)
#define hweight8(byte)	__builtin_popcount((byte) & 0xff)
#define hweight64(word)	__builtin_popcountll(word)

#endif
