/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SELFTEST_SCREEN_H
#define LCDCTL_SELFTEST_SCREEN_H

#include "display.h"

/*
 * Leaves @lcd unshifted and lit, with glyph 0 free for use. What it showed is put back by
 * give_screen_back(), or when the program exits or is told to end.
 */
void borrow_screen(const struct display *lcd);
void give_screen_back(void);

#endif
