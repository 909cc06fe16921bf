/* SPDX-License-Identifier: GPL-2.0-only */
/* What the files of the model need from each other. */
#ifndef LCD44780_SIM_MODEL_H
#define LCD44780_SIM_MODEL_H

#include "panel.h"

/* The highest bit that is set names an instruction; those below are its flags. */
enum sim_opcode {
	SIM_OP_NONE,
	SIM_OP_CLEAR,
	SIM_OP_HOME,
	SIM_OP_ENTRY_MODE,
	SIM_OP_DISPLAY,
	SIM_OP_SHIFT,
	SIM_OP_FUNCTION,
	SIM_OP_CGRAM_ADDRESS,
	SIM_OP_DDRAM_ADDRESS,
};

/* How one make of chip differs from the HD44780U. Every hook is optional. */
struct sim_variant {
	const char *name;
	u32 osc_hz;
	u32 power_on_ms;
	u32 clear_us;
	bool no_tadd;
	bool instant;		/* only Clear takes any time */
	bool long_lines;	/* every address has a cell */
	void (*reset)(struct sim_chip *chip);
	/* Returns true if it has dealt with the instruction. */
	bool (*instruction)(struct sim_chip *chip, struct sim_counters *count,
			    enum sim_opcode opcode, u8 byte);
	/* Sees each instruction strobe first. Returns true to swallow it. */
	bool (*strobe)(struct sim_chip *chip, u8 bus);
	/* Whether the glass has the voltage that it needs. */
	bool (*energised)(const struct sim_chip *chip);
};

extern const struct sim_variant sim_variants[SIM_MODELS];

/* chip.c */
unsigned int sim_line_length(enum sim_model model, unsigned int lines);
/* Where an address is in sim_chip.ddram with this many lines, or -1. */
int sim_ddram_index(enum sim_model model, unsigned int lines, u8 address);
/* The same two in the line mode that the chip has now. */
unsigned int sim_chip_line_length(const struct sim_chip *chip);
int sim_chip_index(const struct sim_chip *chip, u8 address);
void sim_chip_set_oscillator(struct sim_chip *chip, u32 hz);
void sim_chip_reset(struct sim_chip *chip, u64 now);
/* E fell with R/W low. Returns the byte that is now complete, or -1. */
int sim_chip_latch(struct sim_chip *chip, struct sim_counters *count, u64 now, bool rs, u8 bus);
/* Returns whether RAM changed. */
bool sim_chip_execute(struct sim_chip *chip, struct sim_counters *count, u64 now, bool rs, u8 byte);
/* What the chip puts on the bus during a read cycle, and the end of that cycle. */
u8 sim_chip_output(const struct sim_chip *chip, u64 now, bool rs);
void sim_chip_end_read(struct sim_chip *chip, struct sim_counters *count, u64 now, bool rs);

/* glass.c: these do as the chip's functions do, and count what the eye would see. */
int sim_glass_lay_out(struct sim_panel_config *config);
unsigned int sim_glass_lines(const struct sim_panel_config *config);
void sim_glass_execute(struct sim_panel *panel, struct sim_counters *count, u64 now,
		       unsigned int n, bool rs, u8 byte);
void sim_glass_end_read(struct sim_panel *panel, struct sim_counters *count, u64 now,
			unsigned int n, bool rs);
void sim_glass_mark(struct sim_panel *panel, u64 now);
void sim_glass_reset(struct sim_panel *panel, u64 now);
void sim_glass_count_glyph_row(struct sim_panel *panel, unsigned int n, u8 address);

/* panel.c */
void sim_panel_update_power(struct sim_panel *panel, u64 now);
/* Chip @n acts on the end of a cycle, with the lines as they are. */
void sim_panel_strobe(struct sim_panel *panel, u64 now, unsigned int n);

/* faults.c */
void sim_panel_glitch(struct sim_panel *panel, u64 now, unsigned int n);
void sim_panel_dip(struct sim_panel *panel, u64 now);

#endif
