/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_SIM_DEBUGFS_H
#define LCD44780_SIM_DEBUGFS_H

#include "sim.h"

void sim_debugfs_init(void);
void sim_debugfs_exit(void);
int sim_debugfs_add(struct sim *sim);

#endif
