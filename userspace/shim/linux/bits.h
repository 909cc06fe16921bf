/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHIM_BITS_H
#define SHIM_BITS_H

#include <linux/const.h>

#define BIT(n)		_BITUL(n)
#define BIT_ULL(n)	_BITULL(n)

#endif
