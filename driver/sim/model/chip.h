/* SPDX-License-Identifier: GPL-2.0-only */
/* One controller, from its bus interface inward. */
#ifndef LCD44780_SIM_CHIP_H
#define LCD44780_SIM_CHIP_H

#include "chip-state.h"

/* The code at a DDRAM address in the present line mode, or -1 if there is none. */
int sim_chip_peek(const struct sim_chip *chip, u8 address);

/* Whether the chip puts anything on the glass. */
bool sim_chip_lit(const struct sim_chip *chip);

bool sim_chip_busy(const struct sim_chip *chip, u64 now);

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

#endif
