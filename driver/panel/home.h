/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_HOME_H
#define LCD44780_HOME_H

#include "link.h"

/* Home may lose this many cells of an HD44780A. */
#define LCD44780_FRAGILE_CELLS	4

/**
 * struct lcd44780_homing - a series of Homes that is under way
 * @left: how many are still to be sent
 * @sent: how many have been
 * @took_ns: how long the first took at most on each controller, or 0 if unknown
 */
struct lcd44780_homing {
	u8 left;
	u8 sent;
	u32 took_ns[LCD44780_MAX_CONTROLLERS];
};

/* @offset is the display shift that the driver has given the controllers. */
void lcd44780_plan_homes(struct lcd44780_homing *homing, const struct lcd44780_chip *chip,
			 unsigned int offset);

/* Sends the next Home to each controller, and sets the link's timing by the first. */
void lcd44780_home_and_measure(struct lcd44780_link *link, struct lcd44780_homing *homing);

/* The index in DDRAM of the @n-th cell that Home may lose. */
unsigned int lcd44780_fragile_cell(const struct lcd44780_lines *lines, unsigned int n);

#endif
