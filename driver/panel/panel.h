/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_PANEL_H
#define LCD44780_PANEL_H

#include <linux/types.h>

#include "controller.h"
#include "sync.h"

/* How little to trust the panel; each includes those before it. */
enum lcd44780_effort {
	LCD44780_UPDATE,	/* send the difference */
	LCD44780_REFRESH,	/* set it up and send everything, unseen */
	LCD44780_MEND,		/* the same, counted as a repair */
	LCD44780_RESTART,	/* initialise it as after power-on */
};

/**
 * struct lcd44780_panel - the hardware of a display. The caller serialises its use.
 * @image: what to show; the caller fills it in
 * @ctl: the controllers
 * @sync: what they hold
 * @setup: what they were last set up with
 * @backlight: what it was last set to
 * @needs_restart: it may have been away, or has yet to get one that was asked for
 * @status: how the last pass ended
 * @error: the same as an errno
 * @repairs: faults put right, and repairs asked for
 * @refreshes: passes made just in case
 * @bus_errors: passes that ended in a failed transfer
 *
 * The status and the counters can be read at any time, with READ_ONCE().
 */
struct lcd44780_panel {
	struct lcd44780_image image;
	struct lcd44780_controller ctl;
	struct lcd44780_sync sync;
	struct lcd44780_setup setup;
	bool backlight;
	bool needs_restart;
	enum lcd44780_status status;
	int error;
	unsigned long repairs;
	unsigned long refreshes;
	unsigned long bus_errors;
};

void lcd44780_panel_init(struct lcd44780_panel *panel, struct lcd44780_bus *bus,
			 const struct lcd44780_chip *chip, const struct lcd44780_board *board);

/* Power has just come on: the next pass waits for the chip. It must be a restart. */
void lcd44780_panel_powered(struct lcd44780_panel *panel);

/* Makes the panel show panel->image, with more effort if that turns out to be needed. */
int lcd44780_panel_show(struct lcd44780_panel *panel, enum lcd44780_effort effort);

/* Takes every line low, the backlight's too, so that none feeds a panel without power. */
void lcd44780_panel_rest(struct lcd44780_panel *panel);

/* For a readable bus. Both check their arguments. */
int lcd44780_panel_read_status(struct lcd44780_panel *panel, struct lcd44780_chip_status *status);
int lcd44780_panel_read_ram(struct lcd44780_panel *panel, struct lcd44780_ram *ram);

#endif
