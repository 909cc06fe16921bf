/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_REFRESH_H
#define LCD44780_REFRESH_H

#include "home.h"
#include "shadow.h"

enum lcd44780_refresh_stage {
	LCD44780_REFRESH_SETUP,
	LCD44780_REFRESH_HOME,
	LCD44780_REFRESH_RAM,
	LCD44780_REFRESH_CHECK,
	LCD44780_REFRESH_DONE,
};

/**
 * struct lcd44780_refresh - how far a refresh has got. All zero is its start.
 * @stage: what the next slice does
 * @asked: it is too late in this refresh to ask again whether a faulty panel is back
 * @homing: the Homes of this refresh
 * @lost_cells: how many of the cells that the last Home may have lost are still to be sent
 * @next: the next byte of RAM to send, counting CGRAM before DDRAM
 * @word_ns: the least time that a word has taken, or 0
 */
struct lcd44780_refresh {
	enum lcd44780_refresh_stage stage;
	bool asked;
	struct lcd44780_homing homing;
	u8 lost_cells;
	u8 next;
	u32 word_ns;
};

/* Sends the next slice, between the caller's lcd44780_shadow_begin() and lcd44780_end(). */
void lcd44780_refresh_slice(struct lcd44780_refresh *refresh, struct lcd44780_shadow *shadow,
			    const struct lcd44780_setup *setup);

#endif
