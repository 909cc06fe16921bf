/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_SETTINGS_H
#define LCD44780_SETTINGS_H

#include "display.h"

/* Whether the modes in @mask exist, and can be changed to @bits. */
int lcd44780_check_modes(const struct lcd44780 *lcd, u32 mask, u32 bits);

int lcd44780_set_contrast(struct lcd44780 *lcd, u32 contrast);
void lcd44780_set_rom(struct lcd44780 *lcd, const struct lcd44780_rom *rom);

#endif
