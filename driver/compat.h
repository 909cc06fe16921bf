/* SPDX-License-Identifier: GPL-2.0-only */
/* Every difference between the kernels that we build for. */
#ifndef LCD44780_COMPAT_H
#define LCD44780_COMPAT_H

#include <linux/version.h>

/* What gpio_chip.set and .set_multiple return. */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 17, 0)
#define LCD44780_GPIO_SET_CAN_FAIL	1
#define LCD44780_GPIO_SET_RESULT	int
#else
#define LCD44780_GPIO_SET_CAN_FAIL	0
#define LCD44780_GPIO_SET_RESULT	void
#endif

#endif
