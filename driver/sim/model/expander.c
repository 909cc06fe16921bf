// SPDX-License-Identifier: GPL-2.0-only
/* From an expander's pins to the panel's lines, the lights and the keys. */

#include <linux/limits.h>

#include "expander.h"

#define SIM_PANEL_LINES	(BIT(SIM_LINES) - 1)
#define SIM_ALL_COLORS	0x07

static unsigned int sim_pin_count(const struct sim_expander *expander)
{
	return expander->two_ports ? SIM_MAX_PINS : SIM_PORT_PINS;
}

/* What is on these pins, as a set of enum sim_line and enum sim_load. */
static u32 sim_loads(const struct sim_expander *expander, u16 pins)
{
	unsigned int pin;
	u32 loads = 0;

	for (pin = 0; pin < sim_pin_count(expander); pin++)
		if ((pins & BIT(pin)) && expander->line[pin] != SIM_UNWIRED)
			loads |= BIT(expander->line[pin]);
	return loads;
}

u16 sim_expander_keys(const struct sim_expander *expander)
{
	unsigned int pin;
	u16 keys = 0;

	for (pin = 0; pin < sim_pin_count(expander); pin++)
		if (expander->line[pin] == SIM_KEY)
			keys |= BIT(pin);
	return keys;
}

static u16 sim_expander_levels(const struct sim_expander *expander)
{
	u16 levels = sim_loads(expander, expander->port) & SIM_PANEL_LINES;

	return expander->backlight_active_low ? levels ^ BIT(SIM_BACKLIGHT) : levels;
}

/* A PCF8574 pin sinks current hard and sources it weakly, so a high data pin is an input. */
static u16 sim_pcf8574_driven(const struct sim_expander *expander)
{
	return sim_loads(expander, U8_MAX) & SIM_PANEL_LINES &
	       ~(sim_expander_levels(expander) & SIM_DATA_LINES);
}

void sim_expander_power_up(struct sim_expander *expander, struct sim_panel *panel)
{
	expander->port = U8_MAX;
	sim_panel_connect(panel, sim_expander_levels(expander), sim_pcf8574_driven(expander));
}

void sim_expander_write(struct sim_expander *expander, struct sim_panel *panel, u64 now, u8 port)
{
	expander->port = port;
	sim_panel_drive(panel, now, sim_expander_levels(expander), sim_pcf8574_driven(expander));
}

u8 sim_expander_read(const struct sim_expander *expander, struct sim_panel *panel, u64 now)
{
	u8 bus = sim_panel_sample(panel, now), port = expander->port;
	unsigned int pin;

	for (pin = 0; pin < SIM_PORT_PINS; pin++) {
		if (expander->line[pin] < SIM_RS && !(bus & BIT(expander->line[pin])))
			port &= ~BIT(pin);
		if (expander->line[pin] == SIM_BACKLIGHT && expander->backlight_clamps)
			port &= ~BIT(pin);
	}
	return port;
}

void sim_expander_drive(struct sim_expander *expander, struct sim_panel *panel, u64 now, u16 port,
			u16 outputs)
{
	u16 driven = sim_loads(expander, outputs) & SIM_PANEL_LINES, levels;

	panel->count.keys_driven += !!(outputs & ~expander->outputs & sim_expander_keys(expander));
	expander->port = port;
	expander->outputs = outputs;
	expander->colors = sim_loads(expander, outputs & ~port) >> SIM_RED & SIM_ALL_COLORS;

	levels = sim_expander_levels(expander);
	if (expander->colors) {
		levels |= BIT(SIM_BACKLIGHT);
		driven |= BIT(SIM_BACKLIGHT);
	}
	sim_panel_drive(panel, now, levels, driven);
}

u16 sim_expander_sense(const struct sim_expander *expander, u16 pull_ups)
{
	return (expander->port & expander->outputs) |
	       (pull_ups & ~expander->pressed & ~expander->outputs);
}
