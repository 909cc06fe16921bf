// SPDX-License-Identifier: GPL-2.0-only
/* A PCF8574 pin sinks current hard and sources it weakly, so a high data pin is an input. */

#include "expander.h"

static u16 sim_expander_levels(const struct sim_expander *expander, u16 *driven)
{
	u16 levels = 0, wired = 0;
	unsigned int pin;

	for (pin = 0; pin < SIM_PORT_PINS; pin++) {
		if (expander->line[pin] == SIM_UNWIRED)
			continue;
		wired |= BIT(expander->line[pin]);
		levels |= (expander->port >> pin & 1) << expander->line[pin];
	}
	*driven = wired & ~(levels & SIM_DATA_LINES);
	return expander->backlight_active_low ? levels ^ BIT(SIM_BACKLIGHT) : levels;
}

void sim_expander_power_up(struct sim_expander *expander, struct sim_panel *panel)
{
	u16 levels, driven;

	expander->port = 0xff;
	levels = sim_expander_levels(expander, &driven);
	sim_panel_connect(panel, levels, driven);
}

void sim_expander_write(struct sim_expander *expander, struct sim_panel *panel, u64 now, u8 port)
{
	u16 levels, driven;

	expander->port = port;
	levels = sim_expander_levels(expander, &driven);
	sim_panel_drive(panel, now, levels, driven);
}

u8 sim_expander_read(const struct sim_expander *expander, struct sim_panel *panel, u64 now)
{
	u8 bus = sim_panel_sample(panel, now), port = expander->port;
	unsigned int pin;

	for (pin = 0; pin < SIM_PORT_PINS; pin++)
		if (expander->line[pin] < SIM_RS && !(bus & BIT(expander->line[pin])))
			port &= ~BIT(pin);
	return port;
}
