/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_SETUP_H
#define LCD44780_SETUP_H

#include "link.h"

/* Makes the next transfer wait in case a controller took the last one for a Clear. */
void lcd44780_allow_for_clear(struct lcd44780_link *link);

/*
 * Both bring the controllers from any state to @setup. Setting up changes nothing
 * on a healthy glass; initialising leaves the display off and blank.
 */
void lcd44780_set_up(struct lcd44780_link *link, const struct lcd44780_setup *setup);
void lcd44780_initialise(struct lcd44780_link *link, const struct lcd44780_setup *setup);

/* Finds out whether controllers that were just set up answer sensibly, and if not, why. */
void lcd44780_handshake(struct lcd44780_link *link);

#endif
