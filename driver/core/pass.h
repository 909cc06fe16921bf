/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_PASS_H
#define LCD44780_PASS_H

#include "display.h"

void lcd44780_pass_init(struct lcd44780 *lcd);

/* Draws the screen and sends it. Returns the panel's error. */
int lcd44780_pass(struct lcd44780 *lcd);

/* Tells pollers and the log how the panel has fared, after other work on it than a pass. */
void lcd44780_publish(struct lcd44780 *lcd);

/* Returns once the panel shows every edit so far, or with the reason why it does not. */
int lcd44780_flush(struct lcd44780 *lcd);

/* Takes lcd->bus_lock with the panel as up to date as it can be, or returns an errno. */
int lcd44780_lock_panel(struct lcd44780 *lcd);
void lcd44780_unlock_panel(struct lcd44780 *lcd);

#endif
