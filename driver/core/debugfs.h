/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_DEBUGFS_H
#define LCD44780_DEBUGFS_H

#include "display.h"

/* Makes lcd44780-lcdN in debugfs, if the bus can be read. */
int devm_lcd44780_debugfs_add(struct lcd44780 *lcd);

#endif
