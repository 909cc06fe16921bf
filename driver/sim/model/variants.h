/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_SIM_VARIANTS_H
#define LCD44780_SIM_VARIANTS_H

#include "chip-state.h"

/* How one make of chip differs from the HD44780U. Every hook is optional. */
struct sim_variant {
	const char *name;
	u32 osc_hz;
	u32 power_on_ms;
	u32 clear_us;
	bool four_lines;	/* it has a mode with four lines of 20 */
	bool no_tadd;
	bool instant;		/* only Clear takes any time */
	bool long_lines;	/* every address has a cell */
	void (*reset)(struct sim_chip *chip);
	/* Returns true if it has dealt with the instruction. */
	bool (*instruction)(struct sim_chip *chip, struct sim_counters *count,
			    enum sim_opcode opcode, u8 byte);
	/* Returns true if the data byte is not for RAM. */
	bool (*data)(struct sim_chip *chip, u8 byte);
	/* Sees each instruction strobe first. Returns true to swallow it. */
	bool (*strobe)(struct sim_chip *chip, u8 bus);
	/* Whether the glass has the voltage that it needs. */
	bool (*energised)(const struct sim_chip *chip);
};

extern const struct sim_variant sim_variants[SIM_MODELS];

#endif
