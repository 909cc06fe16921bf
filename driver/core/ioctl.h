/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_IOCTL_H
#define LCD44780_IOCTL_H

struct file;

long lcd44780_ioctl(struct file *filp, unsigned int cmd, unsigned long address);

#endif
