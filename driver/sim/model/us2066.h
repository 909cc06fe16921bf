/* SPDX-License-Identifier: GPL-2.0-only */
/* The US2066's hooks for struct sim_variant. */
#ifndef LCD44780_SIM_US2066_H
#define LCD44780_SIM_US2066_H

#include "chip-state.h"

#define SIM_US2066_PART_ID	0x21

void sim_us2066_reset(struct sim_chip *chip);
bool sim_us2066_instruction(struct sim_chip *chip, struct sim_counters *count,
			    enum sim_opcode opcode, u8 byte);
bool sim_us2066_data(struct sim_chip *chip, u8 byte);
bool sim_us2066_energised(const struct sim_chip *chip);

#endif
