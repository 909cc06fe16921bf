/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_SIM_STANDALONE_H
#define LCD44780_SIM_STANDALONE_H

#include "sim.h"

int sim_standalone_init(void);
void sim_standalone_exit(void);

#endif
