/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_SYSFS_H
#define LCD44780_SYSFS_H

#include <linux/sysfs.h>

extern const struct attribute_group *lcd44780_groups[];

#endif
