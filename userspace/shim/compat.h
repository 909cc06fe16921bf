/* SPDX-License-Identifier: GPL-2.0-only */
/* In place of driver/compat.h, of which driver/text needs only this. */
#include <linux/hex.h>
