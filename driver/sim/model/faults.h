/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_SIM_FAULTS_H
#define LCD44780_SIM_FAULTS_H

#include "panel.h"

/*
 * Strike at the @nth E cycle from now, on either enable line, as e_cycles
 * counts them. With 0, at once (on chip 0); a lost pulse is then the next.
 * panel->fault goes back to SIM_NO_FAULT when it has struck.
 */
void sim_panel_inject(struct sim_panel *panel, u64 now, enum sim_fault fault, u32 nth);

/* A panel that returns goes through its power-on reset. */
void sim_panel_set_presence(struct sim_panel *panel, u64 now, enum sim_presence presence);
void sim_panel_set_stuck(struct sim_panel *panel, bool stuck);
void sim_panel_set_oscillator(struct sim_panel *panel, u32 hz);
/* A whole byte that the host never sent. It takes no time. */
void sim_panel_stray(struct sim_panel *panel, u64 now, unsigned int chip, bool data, u8 byte);
/* Changes every row of every glyph. */
void sim_panel_scramble_cgram(struct sim_panel *panel, u32 seed);

#endif
