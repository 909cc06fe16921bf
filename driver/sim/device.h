/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_SIM_DEVICE_H
#define LCD44780_SIM_DEVICE_H

#include "sim.h"

/* Leaves @value alone if the property is absent. */
int sim_read_number(struct device *dev, const char *name, u32 min, u32 max, u32 *value);

int sim_init(struct sim *sim, struct device *dev, bool four_wires);

/* The last step before the bus appears, so that a driver's probe meets any fault. */
int sim_start(struct sim *sim);

#endif
