/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SELFTEST_SCRIPT_H
#define LCDCTL_SELFTEST_SCRIPT_H

#include "display.h"
#include "lcd44780-steps.h"
#include "panel/instructions.h"

#define HD44780_INCREMENT	(HD44780_ENTRY | HD44780_ENTRY_INCREMENT)

/* Two data lines, by their numbers, or the same one twice. */
struct crossing {
	int a, b;
};

/* What becomes of @byte on a cable in which those two are exchanged. */
u8 cross_byte(const struct display *lcd, u8 byte, struct crossing crossing);

/**
 * struct script - transfers to one controller, after which the driver restores the screen
 * @lcd: the display
 * @controller: 0 or 1
 * @crossing: the lines to exchange in the steps to come, to undo a suspected fault of the cable
 * @crossings: what that was for each step
 * @steps: the transfers; once they have run, with the answers
 * @count: how many
 * @next_wait_us: the time that the last one needs
 */
struct script {
	const struct display *lcd;
	unsigned int controller;
	struct crossing crossing;
	struct crossing crossings[LCD44780_MAX_STEPS];
	struct lcd44780_step steps[LCD44780_MAX_STEPS];
	unsigned int count;
	unsigned int next_wait_us;
};

/* The file in debugfs that takes the steps. */
struct string script_path(const struct display *lcd);

void script_begin(struct script *script, const struct display *lcd, unsigned int controller);
void script_instruction(struct script *script, u8 byte);
void script_write(struct script *script, u8 byte);

/* From any state, as the datasheet's "initializing by instruction" does. */
void script_initialise(struct script *script);

/* Each returns the place where the answer will be. */
const struct lcd44780_step *script_read(struct script *script);
const struct lcd44780_step *script_status(struct script *script);

/* Returns false if a transfer failed. */
bool script_run(struct script *script);

#endif
