/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_PANEL_H
#define LCD44780_PANEL_H

#include <linux/types.h>

#include "refresh.h"
#include "shadow.h"

/**
 * enum lcd44780_effort - how little to trust the panel. Each includes those before it.
 * @LCD44780_UPDATE: send the difference
 * @LCD44780_REPAIR_ALL: set the controllers up again, and send everything
 * @LCD44780_INIT: initialise them as after power-on, which blanks the glass
 */
enum lcd44780_effort {
	LCD44780_UPDATE,
	LCD44780_REPAIR_ALL,
	LCD44780_INIT,
};

/**
 * struct lcd44780_panel - the hardware of a display. The caller serialises its use.
 * @image: what to show; the caller fills it in
 * @link: the way to the controllers
 * @shadow: what they hold
 * @setup: what they were last set up with
 * @refresh: the refresh that is under way, or the next
 * @light: what the backlight was last set to
 * @needs_init: the next pass must initialise the controllers
 * @doubt: why the panel's answers are not trusted, on a bus that may be read
 * @relapses: how often checks have kept failing on a panel that had shaken hands
 * @fault: how the last pass ended: a failed transfer, or else @doubt or a weak acknowledge
 * @repairs: faults put right, and repairs asked for
 * @refreshes: refreshes finished
 * @bus_errors: passes in which a transfer failed
 *
 * @fault and the counters can be read at any time, with READ_ONCE().
 */
struct lcd44780_panel {
	struct lcd44780_image image;
	struct lcd44780_link link;
	struct lcd44780_shadow shadow;
	struct lcd44780_setup setup;
	struct lcd44780_refresh refresh;
	u8 light;
	bool needs_init;
	enum lcd44780_fault doubt;
	u8 relapses;
	enum lcd44780_fault fault;
	unsigned long repairs;
	unsigned long refreshes;
	unsigned long bus_errors;
};

void lcd44780_panel_init(struct lcd44780_panel *panel, struct lcd44780_bus *bus,
			 const struct lcd44780_chip *chip, const struct lcd44780_board *board);

/* The errno for @fault, or 0 if the text is thought to be on the glass despite it. */
int lcd44780_fault_errno(enum lcd44780_fault fault);

/* Power has just come on. The next pass waits for the controllers, and initialises them. */
void lcd44780_panel_powered(struct lcd44780_panel *panel);

/* Makes the panel show panel->image, with more effort if that turns out to be needed. */
int lcd44780_panel_show(struct lcd44780_panel *panel, enum lcd44780_effort effort);

/* The same when the system is going down: sends everything, and never waits for a dead panel. */
void lcd44780_panel_show_last(struct lcd44780_panel *panel);

/* Sends one slice of a refresh. Returns true if that was the last. */
bool lcd44780_panel_refresh(struct lcd44780_panel *panel);

/* Ends a pass that the caller began with lcd44780_shadow_begin(), and repairs any fault in it. */
enum lcd44780_fault lcd44780_panel_end(struct lcd44780_panel *panel);

/* Takes every line low, the backlight's too, so that none feeds a panel without power. */
void lcd44780_panel_rest(struct lcd44780_panel *panel);

/* Leaves the bus to whoever uses it next. No pass may follow. */
void lcd44780_panel_release(struct lcd44780_panel *panel);

#endif
