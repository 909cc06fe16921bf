/* SPDX-License-Identifier: GPL-2.0-only */
/* The parts of selftest: its report, its own transfers, and the checks. */
#ifndef LCDCTL_SELFTEST_H
#define LCDCTL_SELFTEST_H

#include "lcd44780-steps.h"
#include "lib/lib.h"
#include "panel/instructions.h"

enum verdict { PASSED, FAILED, NOTED, SKIPPED };

/* What the machine and the display are. Nothing in it tells whose they are. */
void report_system(const struct display *lcd);

/* One line of the report. Returns whether @verdict is not FAILED. */
__printf(3, 4) bool report(const char *check, enum verdict verdict, const char *fmt, ...);

/* Ends the report, and returns the exit status. */
int report_result(void);

#define HD44780_INCREMENT	(HD44780_ENTRY | HD44780_ENTRY_INCREMENT)

/* Enough for a RAM access at 50 kHz, the slowest oscillator that the driver allows for. */
#define STEP_WAIT_US	250

#define first_line(lcd)	(8 - (int)(lcd)->info.bus_width)

/* Two data lines, by their numbers, or the same one twice. */
struct crossing {
	int a, b;
};

/* What becomes of @byte on a cable in which those two are exchanged. */
u8 cross_byte(const struct display *lcd, u8 byte, struct crossing crossing);

/* Transfers to one controller, after which the driver restores the screen. */
struct script {
	const struct display *lcd;
	const char *path;		/* of the file in debugfs that takes the steps */
	unsigned int controller;
	/* The lines to exchange in the steps to come, to undo a suspected fault of the cable. */
	struct crossing crossing;
	struct crossing crossings[LCD44780_MAX_STEPS];	/* what that was for each step */
	struct lcd44780_step steps[LCD44780_MAX_STEPS];	/* with the answers, once run */
	unsigned int count;
	unsigned int next_wait_us;	/* the time that the last step needs */
};

enum step_kind {
	INSTRUCTION, WRITE = LCD44780_STEP_DATA, STATUS = LCD44780_STEP_READ, READ = WRITE | STATUS,
	ONE_STROBE = LCD44780_STEP_ONE_STROBE,
};

/* Returns the place where the answer will be, until a step follows script_run(). */
const struct lcd44780_step *script_add(struct script *script, enum step_kind kind, u8 byte);

/* From any state, as the datasheet's "initializing by instruction" does. */
void script_initialise(struct script *script);

/* Runs the steps, and leaves @script empty. Returns false if a transfer failed. */
bool script_run(struct script *script);

/* What comes back from a RAM that was filled with zeros, and then with ones. */
struct echo {
	bool failed;		/* a transfer did */
	u8 lines;		/* the data lines that the controller is using, as a mask */
	u8 constant, high;	/* those that never changed, and those that were ever high */
	u8 wrong;		/* those that ever differed from what was written */
	bool data_is_status;	/* reading RAM gave the same as reading the status */
};

struct echo fill_and_read(struct script *script);

/*
 * Leaves @lcd unshifted and lit, with glyph 0 free for use. What it showed is put back by
 * give_screen_back(), or when the program exits or is told to end.
 */
void borrow_screen(const struct display *lcd);
void give_screen_back(void);

/* The words for a fault. @lines and @high are masks of data lines. */
const char *name_stuck_lines(u8 lines, u8 high);
const char *name_crossing(struct crossing lines);

/* Reports on the wires to one controller, and returns whether they are sound. */
bool check_wires(struct script *script);

/* Reports on one controller's two RAMs, and on its address counter at the end of each line. */
void check_memory(struct script *script);

void measure_oscillator(struct script *script);

/* Shows test pictures, asks what is seen, and reports on that. */
void check_pictures(const struct display *lcd);

#endif
