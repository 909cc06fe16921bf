/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_SIM_GPIO_H
#define LCD44780_SIM_GPIO_H

#include "sim.h"

/* A GPIO chip for the panel's first @lines. Those in the mask @inverted have an inverter. */
int devm_sim_add_gpio_chip(struct sim *sim, unsigned int lines, u16 inverted);

#endif
