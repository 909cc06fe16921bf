// SPDX-License-Identifier: GPL-2.0-only
/* From a plan to the parameters of an overlay. See Documentation/overlays.md. */

#include "setup.h"

const char *overlay_name(const struct plan *plan)
{
	enum link link = plan->type->link;

	return link == LINK_GPIO ? "lcd44780" : format("lcd44780-%s", bus_names[link]);
}

static void add_place(const char **list, const struct plan *plan)
{
	if (plan->chip_select != UNSET)
		append(list, "ce%d\n", plan->chip_select);
	if (plan->type->link != LINK_I2C)
		return;

	if (plan->pi_bus == UNSET && plan_bus(plan) == UNSET)
		fail("%s", bus_advice(plan));
	if (plan->pi_bus == UNSET)
		append(list, "i2c-path=%s\n", plan_bus_node(plan));
	else if (plan->pi_bus != HEADER_BUS)
		append(list, "bus=%d\n", plan->pi_bus);
	append(list, "addr=0x%02x\n", plan->address);
}

static void add_pins(const char **list, const struct plan *plan)
{
	/* The overlay takes a PCF8574 to be readable, and nothing else. */
	bool usually_readable = plan->type == USUAL_BACKPACK;
	bool readable = plan->readable == 1;

	if (!has_usual_pins(plan))
		for (int signal = 0; signal < SIGNALS; signal++)
			if (has_pin(&plan->pins, signal))
				append(list, "pin_%s=%d\n", signal_names[signal],
				       plan->pins.of[signal]);
	if (plan->light_active_low == 1 && has_pin(&plan->pins, PIN_BL))
		append(list, "bl_active_low\n");
	if (readable != usually_readable)
		append(list, "readable%s\n", readable ? "" : "=off");
}

const char *panel_parameters(const struct plan *plan)
{
	const char *list = format("display_width=%d\ndisplay_height=%d\n", plan->cols, plan->rows);

	if (plan->split == 1)
		append(&list, "split_row\n");
	if (*plan->rom)
		append(&list, "rom=%s\n", plan->rom);
	if (plan_needs_vdd(plan))
		append(&list, "vdd=%s\n", plan->five_volts ? "5" : "3.3");
	if (plan->contrast != UNSET)
		append(&list, "contrast=%d\n", plan->contrast);
	if (plan_has_light_chip(plan))
		append(&list, "%s\n", plan->rgb->name);
	if (plan_has_light_chip(plan) && plan->rgb_address != UNSET)
		append(&list, "rgb_addr=0x%02x\n", plan->rgb_address);
	return format("%s%s", list, plan->settings);
}

const char *overlay_parameters(const struct plan *plan)
{
	const char *list = "";

	if (plan->type->flag)
		append(&list, "%s\n", plan->type->flag);
	if (plan->chip)
		append(&list, "chip=%s\n", plan->chip->name);
	add_place(&list, plan);
	add_pins(&list, plan);
	append(&list, "%s", panel_parameters(plan));
	if (plan->type->link == LINK_SPI && *boot_fact("trees"))
		append(&list, "upstream\n");
	return list;
}

const char *needs_overlay(const struct plan *plan)
{
	for_each(setting, split(plan->settings, "\n"))
		if (!find_parameter(name_in(setting))->property)
			return name_in(setting);
	return NULL;
}
