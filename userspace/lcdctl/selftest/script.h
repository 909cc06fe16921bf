/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SELFTEST_SCRIPT_H
#define LCDCTL_SELFTEST_SCRIPT_H

#include "display.h"
#include "lcd44780-steps.h"

#define HD44780_HOME		0x02
#define HD44780_INCREMENT	0x06
#define HD44780_DISPLAY_OFF	0x08
#define HD44780_CGRAM		0x40
#define HD44780_DDRAM		0x80
#define HD44780_BUSY		0x80

/* Two data lines, by their numbers, or the same one twice. */
struct crossing {
	int a, b;
};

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
