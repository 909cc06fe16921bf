// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which pins the device tree gives to I2S, SPI, I2C, a UART and the like. The kernel
 * cannot be asked: on most Pis it lets a GPIO user take such a pin, and calls it free.
 */

#include "hardware.h"

/* For the owner of one pin. */
struct search {
	u32 pin;
	struct cells groups;		/* the phandles of the pin groups that have it */
	struct string controller;	/* whose own groups only set the pins' first state */
	struct string except;		/* another node that does not count */
};

/* Older groups number their pins, and newer ones name them. */
static bool names_pin(const char *node, void *data)
{
	struct cells numbers = read_cells(node, "brcm,pins");
	const struct search *search = data;

	return has_cell(&numbers, search->pin) ||
	       has_string(node, "pins", format("gpio%u", search->pin).text);
}

/* A group may leave its pins to its children. */
static bool collect_group(const char *node, void *data)
{
	struct cells phandle = read_cells(node, "phandle");
	struct search *search = data;

	if (phandle.count && *walk_tree(node, names_pin, search).text)
		search->groups.values[search->groups.count++] = phandle.values[0];
	return search->groups.count == MAX_CELLS;
}

static bool is_owner(const char *node, void *data)
{
	struct cells groups = read_cells(node, "pinctrl-0");
	const struct search *search = data;
	const char *path = node + strlen(TREE);

	if (!strcmp(path, search->controller.text) || !strcmp(path, search->except.text))
		return false;
	for (size_t i = 0; i < groups.count; i++)
		if (has_cell(&search->groups, groups.values[i]))
			return true;
	return false;
}

static struct string describe(const char *node)
{
	static const struct {
		const char *prefix, *name;
	} kinds[] = {
		{ "i2s", "I2S" }, { "spi", "SPI" }, { "i2c", "I2C" },
		{ "serial", "the UART" }, { "pwm", "PWM" },
	};
	struct string path = path_in_tree(node);

	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++)
		if (starts_with(last_part(path.text), kinds[i].prefix))
			return format("%s (%s)", kinds[i].name, path.text);
	return path;
}

struct string pin_owner(const char *chip, u32 line, const char *except)
{
	struct string controller = format(GPIO_CHIPS "/%s/of_node", chip);
	struct search search = {
		.pin = line,
		.controller = path_in_tree(controller.text),
		.except = path_in_tree(except ?: ""),
	};

	walk_tree(controller.text, collect_group, &search);
	if (!search.groups.count)
		return (struct string) {};
	return describe(walk_tree(TREE, is_owner, &search).text);
}
