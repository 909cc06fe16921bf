/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_FONT_H
#define LCDCTL_FONT_H

#include "lcdctl.h"

/* Fill in the eight rows of dots that draw @ch; false if the font lacks it. */
bool font_dots(u32 ch, u8 *rows);

#endif
