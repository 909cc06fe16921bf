/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_SIM_GLASS_H
#define LCD44780_SIM_GLASS_H

#include "panel-state.h"

void sim_panel_glass(const struct sim_panel *panel, struct sim_glass *glass);
/* The sum of the cell, glyph, cursor and shift changes, and display_offs. */
u64 sim_panel_glass_changes(const struct sim_panel *panel);

int sim_glass_lay_out(struct sim_panel_config *config);
unsigned int sim_glass_lines(const struct sim_panel_config *config);

/* These do as the functions of chip.h do, and count what the eye would see. */
void sim_glass_execute(struct sim_panel *panel, struct sim_counters *count, u64 now,
		       unsigned int n, bool rs, u8 byte);
void sim_glass_end_read(struct sim_panel *panel, struct sim_counters *count, u64 now,
			unsigned int n, bool rs);
void sim_glass_mark(struct sim_panel *panel, u64 now);
void sim_glass_reset(struct sim_panel *panel, u64 now);
void sim_glass_count_glyph_row(struct sim_panel *panel, unsigned int n, u8 address);

#endif
