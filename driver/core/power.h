/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_POWER_H
#define LCD44780_POWER_H

#include <linux/pm.h>

#include "display.h"

extern const struct dev_pm_ops lcd44780_pm_ops;

/* Enables vdd-supply, if there is one, and logs what is wrong with it. */
int devm_lcd44780_enable_supply(struct lcd44780 *lcd);

/* Initialises the panel and starts the refreshes. If it is not there, the text waits for it. */
int devm_lcd44780_start(struct lcd44780 *lcd);

int lcd44780_shutdown(struct device *dev);

#endif
