/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SPELL_H
#define LCDCTL_SPELL_H

#include "input.h"
#include "rom.h"

/*
 * Spells out, in several cells, what @rom and the driver cannot show in one.
 * With @ascii, spells all that it can in ASCII.
 */
void spell_line(struct line *line, const struct lcd44780_rom *rom, bool ascii);

#endif
