/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_PERTELIAN_H
#define LCDCTL_PERTELIAN_H

#include "lcdctl.h"

#define PERTELIAN_ADDRESSES	0x80

/* A Pertelian X2040: an HD44780 behind a serial line. */
struct pertelian {
	u8 ddram[PERTELIAN_ADDRESSES];
	u8 cgram[LCD44780_CGRAM_SIZE];
	u8 address;
	enum { IN_DDRAM, IN_CGRAM } memory;
	u8 entry_mode;
	u8 offset;		/* the display shift */
	u8 defined_glyphs;	/* a bit for each slot that was written to */
	u32 modes;		/* LCD44780_MODE_* */
	u32 known_modes;	/* those that the program has set */
	u32 fresh_modes;	/* those that it has set since the last frame */
	enum { LIKE_LCDPROC, LIKE_LCD4LINUX } layout;
	u8 last_instruction;
	bool escaped;		/* the next byte is an instruction */
};

void pertelian_init(struct pertelian *chip);
void pertelian_feed(struct pertelian *chip, u8 byte);

/* What its glass would show if it had the size of @info, with the modes in fresh_modes. */
struct lcd44780_frame pertelian_frame(const struct pertelian *chip,
				      const struct lcd44780_info *info);

#endif
