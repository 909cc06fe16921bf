/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A display module at the level of its pins. To use the model elsewhere, compile
 * the sources that objects.mk lists.
 *
 * The model takes no locks, allocates nothing and has no clock: callers pass
 * the time in nanoseconds, never going backward. Its structures may be copied.
 */
#ifndef LCD44780_SIM_PANEL_H
#define LCD44780_SIM_PANEL_H

#include "chip.h"
#include "glass.h"

/* Returns -EINVAL for a module that cannot be built. No line is driven yet. */
int sim_panel_init(struct sim_panel *panel, const struct sim_panel_config *config, u64 now);

/*
 * The host's side of every line at one instant, as BIT(enum sim_line). A data
 * line not in @driven is pulled high; any other line is low.
 */
void sim_panel_drive(struct sim_panel *panel, u64 now, u16 levels, u16 driven);

/* The same for lines that have been so since power-on: no edge is seen. */
void sim_panel_connect(struct sim_panel *panel, u16 levels, u16 driven);

/* A byte from a serial interface. It counts as one cycle, and a fault can strike it. */
void sim_panel_receive(struct sim_panel *panel, u64 now, bool rs, u8 byte);

/* What the host reads on D0-D7. */
u8 sim_panel_sample(struct sim_panel *panel, u64 now);

static inline bool sim_panel_backlight(const struct sim_panel *panel)
{
	return panel->levels & BIT(SIM_BACKLIGHT);
}

u64 sim_panel_violations(const struct sim_panel *panel);
void sim_panel_reset_counters(struct sim_panel *panel, u64 now);

/* Sets only the bus width and nibble phase, except for SIM_START_POWER_ON. */
void sim_panel_set_interface(struct sim_panel *panel, u64 now, enum sim_start start, u8 nibble);

/* For faults.c: a change of presence or supply, an extra pulse on chip @n, and a power dip. */
void sim_panel_update_power(struct sim_panel *panel, u64 now);
void sim_panel_glitch(struct sim_panel *panel, u64 now, unsigned int n);
void sim_panel_dip(struct sim_panel *panel, u64 now);

#endif
