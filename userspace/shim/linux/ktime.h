/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHIM_KTIME_H
#define SHIM_KTIME_H

#define ktime_t	long long

#endif
