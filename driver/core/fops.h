/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_FOPS_H
#define LCD44780_FOPS_H

#include <linux/fs.h>

extern const struct file_operations lcd44780_fops;

#endif
