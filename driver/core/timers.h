/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_TIMERS_H
#define LCD44780_TIMERS_H

#include "display.h"

void lcd44780_timers_init(struct lcd44780 *lcd);

/* The rest edit the display, under lcd->lock; the light follows at the next pass. */

/* Lights it for a few seconds, whatever its switch says. */
void lcd44780_flash(struct lcd44780 *lcd);

/* Turns the switch on, and off after @ms unless a program works it meanwhile. */
int lcd44780_light_for(struct lcd44780 *lcd, u32 ms);

/* An idle time of 0 is never. */
int lcd44780_set_light_idle(struct lcd44780 *lcd, u32 ms);

/* For a pass, before it draws. */
void lcd44780_timers_update(struct lcd44780 *lcd, bool text_changed);

/* The display is stopping, so a light that was to go out does so now. */
void lcd44780_timers_end(struct lcd44780 *lcd);

/* Waits for the workers, once the display has gone. Takes no lock. */
void lcd44780_timers_cancel(struct lcd44780 *lcd);

#endif
