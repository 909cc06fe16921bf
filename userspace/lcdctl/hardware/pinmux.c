// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which pins the device tree gives to I2S, SPI, I2C, a UART and the like. The kernel
 * cannot be asked: on most Pis it lets a GPIO user take such a pin, and calls it free.
 */

#include "hardware.h"

/* Older groups number their pins, and newer ones name them, or leave that to their children. */
static bool names_pin(const char *group, u32 pin)
{
	TEMPORARY;

	for_each(node, enabled_nodes(group))
		if (has_cell(node, "brcm,pins", pin) ||
		    is_among(format("gpio%u", pin), read_strings(node, "pins")))
			return true;
	return false;
}

static const char *describe(const char *path)
{
	static const struct {
		const char *name, *prefix;
	} kinds[] = {
		{ "I2S", "i2s" }, { "SPI", "spi" }, { "I2C", "i2c" }, { "the UART", "serial" },
		{ "PWM", "pwm" }, {}
	};

	for_each_row(kind, kinds)
		if (starts_with(last_part(path), kind->prefix))
			return format("%s (%s)", kind->name, path);
	return path;
}

const char *pin_owner(const char *chip, u32 line, const char *except)
{
	const char *controller = format(GPIO_CHIPS "/%s/of_node", chip), **groups = NULL;

	for_each(node, enabled_nodes(controller))
		if (read_cell(node, "phandle") && names_pin(node, line))
			list_add(&groups, node);

	/* The controller's own groups only set the pins' first state. */
	for_each(node, groups ? enabled_nodes(TREE) : NULL)
		for_each(group, groups)
			if (has_cell(node, "pinctrl-0", read_cell(group, "phandle")) &&
			    !is_among(path_in_tree(node), LIST(path_in_tree(controller), except)))
				return describe(path_in_tree(node));
	return "";
}
