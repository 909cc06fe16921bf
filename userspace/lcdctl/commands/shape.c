// SPDX-License-Identifier: GPL-2.0-only
/* The glyphs of bar and big. */

#include <sys/file.h>

#include "commands.h"

/*
 * The cell that shows @rows: a slot that has them already, or else a free one.
 * The user's glyphs stay, and two bars never fight over a slot.
 */
u32 shape_cell(struct display *lcd, const u8 *rows)
{
	struct lcd44780_glyph glyph, fresh = { .slot = LCD44780_GLYPHS };
	u32 slot;

	flock(lcd->fd, LOCK_EX);
	for (slot = 0; slot < LCD44780_GLYPHS; slot++) {
		glyph = (struct lcd44780_glyph) { .slot = slot };
		/* The tall font refuses the odd slots. */
		if (ioctl(lcd->fd, LCD44780_GET_GLYPH, &glyph) && slot % 2)
			continue;
		if (!(glyph.flags & LCD44780_GLYPH_DEFINED))
			fresh.slot = slot;
		else if (!memcmp(glyph.rows, rows, LCD44780_GLYPH_ROWS))
			break;
	}

	if (slot == LCD44780_GLYPHS) {
		slot = fresh.slot;
		if (slot == LCD44780_GLYPHS)
			errx(EXIT_FAILURE, "no glyph slot is free; see 'lcdctl glyph --release'");
		memcpy(fresh.rows, rows, LCD44780_GLYPH_ROWS);
		display_send(lcd, LCD44780_SET_GLYPH, &fresh);
	}
	flock(lcd->fd, LOCK_UN);
	return LCD44780_RAW(slot);
}
