/* SPDX-License-Identifier: GPL-2.0-only */
/* The pins of an expander, and what a board wires to them. */
#ifndef LCD44780_SIM_EXPANDER_H
#define LCD44780_SIM_EXPANDER_H

#include "panel.h"

#define SIM_PORT_PINS	8
#define SIM_MAX_PINS	(2 * SIM_PORT_PINS)

/* What a pin may carry besides an enum sim_line. */
enum sim_load {
	SIM_RED = SIM_SERIAL_LINES,	/* the three are lit when low */
	SIM_GREEN,
	SIM_BLUE,
	SIM_KEY,			/* shorts the pin to ground */
	SIM_UNWIRED = 0xff,
};

struct sim_expander {
	u8 line[SIM_MAX_PINS];		/* what is on each pin */
	bool two_ports;			/* or else there are only eight */
	bool backlight_active_low;
	bool backlight_clamps;		/* its pin is at a transistor's base, and reads low */
	u16 pressed;			/* the pins of the keys that are down */

	u16 port;			/* the levels last given to the pins */
	u16 outputs;			/* the pins that are driven both ways */
	u8 colors;			/* those lit, red in bit 0 */
};

#define SIM_USUAL_BACKPACK								\
	{ .line = { SIM_RS, SIM_RW, SIM_E, SIM_BACKLIGHT,				\
		    SIM_D4, SIM_D4 + 1, SIM_D4 + 2, SIM_D4 + 3 } }

/* As a PCF8574, whose pins all start high. The panel wants four_wires. */
void sim_expander_power_up(struct sim_expander *expander, struct sim_panel *panel);
void sim_expander_write(struct sim_expander *expander, struct sim_panel *panel, u64 now, u8 port);
u8 sim_expander_read(const struct sim_expander *expander, struct sim_panel *panel, u64 now);

/* As a chip whose pins are either outputs or inputs. An input with no pull-up reads low. */
void sim_expander_drive(struct sim_expander *expander, struct sim_panel *panel, u64 now, u16 port,
			u16 outputs);
u16 sim_expander_sense(const struct sim_expander *expander, u16 pull_ups);

u16 sim_expander_keys(const struct sim_expander *expander);

#endif
