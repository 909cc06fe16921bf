/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_SIM_CONTROL_H
#define LCD44780_SIM_CONTROL_H

#include "sim.h"

int sim_control(struct sim *sim, const char *command);

#endif
