/* SPDX-License-Identifier: GPL-2.0-only */
/* One driver for each bus that a simulated panel can be on. */
#ifndef LCD44780_SIM_DRIVERS_H
#define LCD44780_SIM_DRIVERS_H

#include <linux/platform_device.h>

extern struct platform_driver sim_gpio_driver;
extern struct platform_driver sim_backpack_driver;
extern struct platform_driver sim_spi_driver;

#endif
