/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The driver from the parser down to the pins, wired to the panel model. The
 * pins cost no time, and the clock moves only when the driver waits.
 */
#ifndef LCD44780_BED_H
#define LCD44780_BED_H

#include <kunit/test.h>
#include <linux/i2c.h>

#include "panel/readback.h"
#include "sim/model/expander.h"
#include "sim/model/faults.h"
#include "text/parser.h"

/* Zero in any field gives a write-only 16x2 HD44780 on four GPIO lines. */
struct bed_config {
	const char *name;
	u8 rows, cols;
	bool eight_bit, readable, split;
	bool posted;		/* a write to a pin arrives only when one is read */
	bool refreshing;	/* refreshes are on, so the driver shifts the text itself */
	bool runs_on;		/* a clone whose address counter does not wrap */
	bool quick_home;	/* a clone whose Home takes no longer than any instruction */
	bool misnamed;		/* the driver takes the chip for any HD44780 */
	u32 i2c_hz;		/* a backpack */
	bool unstated;		/* its adapter does not say how fast it is */
	u32 latency_us;		/* and takes up to this much longer for a message */
	enum sim_model model;
	u32 osc_hz;		/* the chip's real oscillator */
	u32 clock_hz;		/* what the driver is told */
};

struct gpio_desc {
	struct bed *bed;
	enum sim_line line;
};

struct bed {
	struct kunit *test;
	struct bed_config config;
	const char *doing;	/* for failure messages */
	int step;

	struct lcd44780_layout layout;
	struct lcd44780_screen screen;
	struct lcd44780_parser parser;
	struct lcd44780_renderer renderer;
	struct lcd44780_settings settings;
	struct lcd44780_panel panel;

	struct sim_panel sim;
	struct sim_expander expander;
	struct i2c_adapter adapter;
	struct i2c_client client;	/* its device serves the GPIO bus too */
	struct lcd44780_bus *bus;

	struct gpio_desc lines[SIM_LINES];
	u16 levels, driven;
	u16 posted[16];
	unsigned int posted_count;
	/* Counts GPIO calls or I2C bytes down; the one that reaches zero fails. */
	unsigned int fail_in;
	unsigned int messages;
	char text[1024];
};

extern u64 bed_now;

/* An effort of the tests' own, besides enum lcd44780_effort: every slice of a refresh. */
#define BED_REFRESH	(LCD44780_INIT + 1)

#define BED(...) bed_up(test, &(struct bed_config) { __VA_ARGS__ })

/* Started, as after probe. */
struct bed *bed_up(struct kunit *test, const struct bed_config *config);
void bed_edit(struct bed *bed, const char *text);
int bed_show(struct bed *bed, int effort);
void bed_show_and_judge(struct bed *bed, int effort);
/* Edits, shows, and judges the result. */
void bed_write(struct bed *bed, const char *text);
bool bed_fails_now(struct bed *bed);

/* Whether the model's glass, glyphs and modes are those of the screen. */
bool bed_is_shown(struct bed *bed);
void bed_assert_shown(struct bed *bed);
void bed_assert_no_violation(struct bed *bed);
/* What the model executes for @text, as "I80 D41"; the second chip's in lower case. */
const char *bed_traffic(struct bed *bed, const char *text);

struct lcd44780_bus *bed_backpack(struct bed *bed);

#endif
