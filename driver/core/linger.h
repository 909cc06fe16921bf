/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_LINGER_H
#define LCD44780_LINGER_H

#include "display.h"

void lcd44780_linger_init(struct lcd44780 *lcd);

/* The open file @file has just edited the screen; the other follows its flush. */
void lcd44780_linger_edited(struct lcd44780 *lcd, const void *file);
void lcd44780_linger_flushed(struct lcd44780 *lcd, const void *file);

/* Lets the next pass send every blank. */
void lcd44780_linger_end(struct lcd44780 *lcd);

/* For a pass: puts the old text back into @codes where its blanking is to wait. */
void lcd44780_linger_hold(struct lcd44780 *lcd, struct lcd44780_codes *codes);

/* Notes @codes as what the glass shows. Returns whether its text is thereby different. */
bool lcd44780_linger_remember(struct lcd44780 *lcd, const struct lcd44780_codes *codes);
void lcd44780_linger_sent(struct lcd44780 *lcd);

#endif
