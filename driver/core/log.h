/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_LOG_H
#define LCD44780_LOG_H

#include "display.h"

void lcd44780_log_init(struct lcd44780 *lcd);

/* Logs the panel's fault, unless the log knows already. */
void lcd44780_log_trouble(struct lcd44780 *lcd);

#endif
