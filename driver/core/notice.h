/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_NOTICE_H
#define LCD44780_NOTICE_H

#include "display.h"

/* Puts the boot text on the screen, for the first pass to send. */
int devm_lcd44780_notices_init(struct lcd44780 *lcd);

/* A program is about to write, so the boot text makes way if it is still there. */
void lcd44780_dismiss_boot_text(struct lcd44780 *lcd);

/* Replaces the string at @text, a member of lcd->notices, with what was written to sysfs. */
int lcd44780_set_notice(struct lcd44780 *lcd, char **text, const char *buf, size_t count);

/* Puts on the screen what this kind of shutdown should leave there. False if nothing is asked. */
bool lcd44780_put_shutdown_notice(struct lcd44780 *lcd);

#endif
