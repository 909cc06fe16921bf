/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETUP_PLAN_H
#define LCDCTL_SETUP_PLAN_H

#include "catalog.h"
#include "pins.h"

/**
 * struct plan - all that is known of a display. What is not known yet is UNSET, NULL or empty.
 * @name: that of its record, such as "display1"
 * @type: the product
 * @chip: its controller, if the product can have several; see plan_chip()
 * @adapter: the name of its I2C adapter, which outlasts the number
 * @adapter_parent: the device that the adapter belongs to; empty if any will do
 * @address: on I2C
 * @chip_select: on SPI
 * @gpiochip: the label of its GPIO chip
 * @pins: of that chip, or of its expander
 * @light_active_low: 0 or 1
 * @readable: 0 or 1: R/W may go high
 * @cols: columns of the glass
 * @rows: and its rows
 * @split: 0 or 1: its only row is addressed as two halves
 * @rom: the name of its font
 * @vdd: "3.3" or "5"
 * @contrast: 0 to 63
 * @rgb: the overlay's flag for the chip of a coloured backlight, or "none"
 * @rgb_address: that chip's
 * @in_firmware: 0 or 1: config.txt brings it up at boot, and not --restore
 */
struct plan {
	struct string name;
	const struct type *type;
	const struct chip *chip;
	struct string adapter, adapter_parent;
	int address, chip_select;
	struct string gpiochip;
	struct pins pins;
	int light_active_low, readable;
	int cols, rows, split;
	struct string rom;
	const char *vdd;
	int contrast;
	const char *rgb;
	int rgb_address;
	int in_firmware;
};

struct plan empty_plan(void);

/* Takes a flag, or a line of a record. Returns what is wrong with the value, or NULL. */
const char *plan_set(struct plan *plan, const char *key, const char *value);

/* The lines "key=value" that plan_set() would make it from. The caller frees them. */
char *plan_text(const struct plan *plan);

/* What is wrong with the settings taken together, or NULL. The type must be known. */
const char *plan_check(const struct plan *plan);

/* The same for settings that came from flags: exits if they do not suit each other. */
void plan_check_or_exit(const struct plan *plan);

/* Gives a product that is made in one size that size, unless another was given. */
void plan_use_own_size(struct plan *plan);
void plan_use_wiring(struct plan *plan, const struct wiring *wiring);
const struct chip *plan_chip(const struct plan *plan);
bool plan_needs_vdd(const struct plan *plan);

/* Such as "a backpack with a PCF8574 at 0x27". */
struct string plan_title(const struct plan *plan);

#endif
