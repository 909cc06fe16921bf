/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETUP_CATALOG_H
#define LCDCTL_SETUP_CATALOG_H

#include "lcdctl.h"
#include "rom.h"

enum link { LINK_I2C, LINK_GPIO, LINK_SPI };

/**
 * struct chip - a make of controller
 * @name: as in --chip and the overlays' chip parameter
 * @compatible: on GPIO lines; NULL for a chip that has a bus of its own
 * @roms: its fonts
 * @rom_is_fixed: the factory chose one of them, so it must be recognised
 * @needs_vdd: it makes its own contrast voltage, from a supply that it must be told
 */
struct chip {
	const char *name, *compatible;
	const struct lcd44780_rom *const *roms;
	bool rom_is_fixed, needs_vdd;
};

/**
 * struct type - a kind of product
 * @name: as in --type
 * @description: for a person who is looking at it
 * @link: its bus
 * @compatible: on I2C
 * @flag: the overlay's parameter for it, or NULL for the overlay's default
 * @chip: its controller; NULL if it can carry any that has a parallel bus
 * @ports: the pins of its expander, or 0
 * @size: NULL unless it is made in one size only
 * @gpios: the Raspberry Pi's pins that it takes beside those of its bus, as for --pins
 * @chip_select: its usual one, on SPI
 * @fixed_supply: its overlay flag gives the supply voltage
 */
struct type {
	const char *name, *description;
	enum link link;
	const char *compatible, *flag, *chip;
	int ports;
	const char *size, *gpios;
	int chip_select;
	bool fixed_supply;
};

/* A published way to connect a panel. The first of each type is its overlay's default. */
struct wiring {
	const char *type, *name, *description, *pins;
	bool light_active_low;
};

/* Each ends with an entry whose name is NULL. */
extern const struct chip chips[];
extern const struct type types[];
extern const struct wiring wirings[];

/* NULL if there is no such name. */
const struct chip *find_chip(const char *name);
const struct type *find_type(const char *name);
const struct wiring *find_wiring(const char *name);

/* The wiring of @type that follows @last, or its first if @last is NULL. */
const struct wiring *next_wiring(const struct type *type, const struct wiring *last);

#endif
