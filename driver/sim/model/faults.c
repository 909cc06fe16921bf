// SPDX-License-Identifier: GPL-2.0-only
/* What relays, loose wires and other programs do to a panel. */

#include "faults.h"

void sim_panel_inject(struct sim_panel *panel, u64 now, enum sim_fault fault, u32 nth)
{
	panel->fault = SIM_NO_FAULT;
	if (nth || fault == SIM_LOST_PULSE) {
		panel->fault = fault;
		panel->fault_countdown = nth ?: 1;
	} else if (fault == SIM_EXTRA_PULSE) {
		sim_panel_glitch(panel, now, 0);
	} else if (fault == SIM_POWER_DIP) {
		sim_panel_dip(panel, now);
	}
}

void sim_panel_set_presence(struct sim_panel *panel, u64 now, enum sim_presence presence)
{
	panel->presence = presence;
	sim_panel_update_power(panel, now);
}

void sim_panel_set_stuck(struct sim_panel *panel, bool stuck)
{
	unsigned int n;

	for (n = 0; n < panel->config.chips; n++)
		panel->chip[n].stuck = stuck;
}

void sim_panel_set_oscillator(struct sim_panel *panel, u32 hz)
{
	unsigned int n;

	for (n = 0; n < panel->config.chips; n++)
		sim_chip_set_oscillator(&panel->chip[n], hz);
}

void sim_panel_stray(struct sim_panel *panel, u64 now, unsigned int n, bool data, u8 byte)
{
	struct sim_chip *chip = &panel->chip[n];
	u64 flag_falls_at = chip->flag_falls_at, ready_at = chip->ready_at;
	struct sim_counters uncounted = {};

	if (!panel->powered)
		return;

	sim_glass_execute(panel, &uncounted, now, n, data, byte);
	chip->mid_byte &= !chip->reg.eight_bit;
	chip->flag_falls_at = flag_falls_at;
	chip->ready_at = ready_at;
}

void sim_panel_scramble_cgram(struct sim_panel *panel, u32 seed)
{
	unsigned int n, i;

	for (n = 0; n < panel->config.chips; n++) {
		for (i = 0; i < SIM_CGRAM_SIZE; i++) {
			seed = seed * 1664525 + 1013904223;
			panel->chip[n].cgram[i] ^= 1 + (seed >> 16) % 0x1f;
			sim_glass_count_glyph_row(panel, n, i);
		}
	}
}
