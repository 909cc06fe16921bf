// SPDX-License-Identifier: GPL-2.0-only
/* From a plan to the parameters of an overlay. See Documentation/overlays.md. */

#include "setup.h"

const char *overlay_name(const struct plan *plan)
{
	static const char *const names[] = {
		[LINK_I2C] = "lcd44780-i2c", [LINK_GPIO] = "lcd44780", [LINK_SPI] = "lcd44780-spi",
	};

	return names[plan->type->link];
}

static void add_place(struct string *list, const struct plan *plan)
{
	if (plan->chip_select != UNSET)
		append(list, "ce%d\n", plan->chip_select);
	if (plan->type->link != LINK_I2C)
		return;

	if (plan->pi_bus == UNSET && plan_bus(plan) == UNSET)
		errx(EXIT_FAILURE, "%s", bus_advice(plan).text);
	if (plan->pi_bus == UNSET)
		append(list, "i2c-path=%s\n", node_path(adapter_dir(plan_bus(plan)).text).text);
	else if (plan->pi_bus != HEADER_BUS)
		append(list, "bus=%d\n", plan->pi_bus);
	append(list, "addr=0x%02x\n", plan->address);
}

static void add_pins(struct string *list, const struct plan *plan)
{
	const struct wiring *wiring = next_wiring(plan->type, NULL);
	struct pins usual = known_pins(wiring ? wiring->pins : "");
	/* The overlay takes a PCF8574 to be readable, and nothing else. */
	bool usually_readable = plan->type == find_product("pcf8574");
	bool readable = plan->readable == 1;

	if (memcmp(&usual, &plan->pins, sizeof(usual)))
		for (int signal = 0; signal < SIGNALS; signal++)
			if (has_pin(&plan->pins, signal))
				append(list, "pin_%s=%d\n", signal_names[signal],
				       plan->pins.of[signal]);
	if (plan->light_active_low == 1 && has_pin(&plan->pins, PIN_BL))
		append(list, "bl_active_low\n");
	if (readable != usually_readable)
		append(list, "readable%s\n", readable ? "" : "=off");
}

struct string panel_parameters(const struct plan *plan)
{
	struct string list = {};

	append(&list, "display_width=%d\ndisplay_height=%d\n", plan->cols, plan->rows);
	if (plan->split == 1)
		append(&list, "split_row\n");
	if (*plan->rom.text)
		append(&list, "rom=%s\n", plan->rom.text);
	if (plan_needs_vdd(plan))
		append(&list, "vdd=%s\n", plan->five_volts ? "5" : "3.3");
	if (plan->contrast != UNSET)
		append(&list, "contrast=%d\n", plan->contrast);
	if (plan_has_light_chip(plan))
		append(&list, "%s\n", plan->rgb->name);
	if (plan_has_light_chip(plan) && plan->rgb_address != UNSET)
		append(&list, "rgb_addr=0x%02x\n", plan->rgb_address);
	append(&list, "%s", plan->settings.text);
	return list;
}

struct string overlay_parameters(const struct plan *plan)
{
	struct string list = {};

	if (plan->type->flag)
		append(&list, "%s\n", plan->type->flag);
	if (plan->chip)
		append(&list, "chip=%s\n", plan->chip->name);
	add_place(&list, plan);
	add_pins(&list, plan);
	append(&list, "%s", panel_parameters(plan).text);
	if (plan->type->link == LINK_SPI && boots_upstream_trees())
		append(&list, "upstream\n");
	return list;
}

const char *needs_overlay(const struct plan *plan)
{
	static struct string name;
	struct string list = plan->settings;

	for_each_part(setting, list.text, "\n") {
		name = name_in(setting);
		if (!find_parameter(name.text)->property)
			return name.text;
	}
	return NULL;
}
