// SPDX-License-Identifier: GPL-2.0-only
/* From a plan to the parameters of an overlay. See Documentation/overlays.md. */

#include "setup.h"

static void add(struct overlay *overlay, struct string parameter)
{
	overlay->parameters[overlay->count++] = parameter;
}

static void add_place(struct overlay *overlay, const struct plan *plan)
{
	int bus;

	if (plan->chip_select != UNSET)
		add(overlay, format("ce%d", plan->chip_select));
	if (plan->type->link != LINK_I2C)
		return;

	bus = plan_bus(plan);
	if (bus == UNSET)
		errx(EXIT_FAILURE, "the I2C bus '%s' is not there", plan->adapter.text);
	if (bus != find_header_bus())
		add(overlay, format("i2c-path=%s", node_path(adapter_dir(bus).text).text));
	add(overlay, format("addr=0x%02x", plan->address));
}

static void add_pins(struct overlay *overlay, const struct plan *plan)
{
	const struct wiring *wiring = next_wiring(plan->type, NULL);
	struct pins usual = known_pins(wiring ? wiring->pins : "");
	/* The overlay takes a PCF8574 to be readable, and nothing else. */
	bool usually_readable = plan->type == find_product("pcf8574");
	bool readable = plan->readable == 1;

	if (memcmp(&usual, &plan->pins, sizeof(usual)))
		for (int signal = 0; signal < SIGNALS; signal++)
			if (has_pin(&plan->pins, signal))
				add(overlay, format("pin_%s=%d", signal_names[signal],
						    plan->pins.of[signal]));
	if (plan->light_active_low == 1 && has_pin(&plan->pins, PIN_BL))
		add(overlay, format("bl_active_low"));
	if (readable != usually_readable)
		add(overlay, format("readable%s", readable ? "" : "=off"));
}

static void add_glass(struct overlay *overlay, const struct plan *plan)
{
	add(overlay, format("display_width=%d", plan->cols));
	add(overlay, format("display_height=%d", plan->rows));
	if (plan->split == 1)
		add(overlay, format("split_row"));
	if (*plan->rom.text)
		add(overlay, format("rom=%s", plan->rom.text));
	if (plan_needs_vdd(plan))
		add(overlay, format("vdd=%s", plan->five_volts ? "5" : "3.3"));
	if (plan->contrast != UNSET)
		add(overlay, format("contrast=%d", plan->contrast));
}

void plan_overlay(const struct plan *plan, struct overlay *overlay)
{
	static const char *const names[] = {
		[LINK_I2C] = "lcd44780-i2c", [LINK_GPIO] = "lcd44780", [LINK_SPI] = "lcd44780-spi",
	};

	overlay->name = names[plan->type->link];
	overlay->count = 0;
	if (plan->type->flag)
		add(overlay, format("%s", plan->type->flag));
	if (plan->chip)
		add(overlay, format("chip=%s", plan->chip->name));
	add_place(overlay, plan);
	add_pins(overlay, plan);
	add_glass(overlay, plan);

	if (!plan->rgb || !plan->rgb->addresses[0])
		return;
	add(overlay, format("%s", plan->rgb->name));
	if (plan->rgb_address != UNSET)
		add(overlay, format("rgb_addr=0x%02x", plan->rgb_address));
}
