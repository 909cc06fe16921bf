/* SPDX-License-Identifier: GPL-2.0-only */
/* The PCF8574 of a backpack: eight quasi-bidirectional pins wired to a panel. */
#ifndef LCD44780_SIM_EXPANDER_H
#define LCD44780_SIM_EXPANDER_H

#include "panel.h"

#define SIM_PORT_PINS	8
#define SIM_UNWIRED	0xff

struct sim_expander {
	u8 line[SIM_PORT_PINS];		/* the enum sim_line on each pin, or SIM_UNWIRED */
	bool backlight_active_low;
	u8 port;			/* the last byte written */
};

#define SIM_USUAL_BACKPACK								\
	{ .line = { SIM_RS, SIM_RW, SIM_E, SIM_BACKLIGHT,				\
		    SIM_D4, SIM_D4 + 1, SIM_D4 + 2, SIM_D4 + 3 } }

/* Every pin high. The panel wants four_wires. */
void sim_expander_power_up(struct sim_expander *expander, struct sim_panel *panel);
void sim_expander_write(struct sim_expander *expander, struct sim_panel *panel, u64 now, u8 port);
u8 sim_expander_read(const struct sim_expander *expander, struct sim_panel *panel, u64 now);

#endif
