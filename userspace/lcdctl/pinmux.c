// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which pins the device tree gives to I2S, SPI, I2C, a UART and the like. The kernel
 * cannot be asked: on most Pis it lets a GPIO user take such a pin, and calls it free.
 */

#include <endian.h>
#include <stdlib.h>
#include <string.h>

#include "pinmux.h"

#define TREE		"/sys/firmware/devicetree/base"
#define MAX_CELLS	64

struct cells {
	u32 values[MAX_CELLS];
	size_t count;
};

/**
 * struct search - for the owner of one pin
 * @pin: its number
 * @groups: the phandles of the pin groups that have it
 * @controller: the GPIO controller's directory. Its own groups only set the pins' first state.
 * @except: another directory that does not count
 */
struct search {
	u32 pin;
	struct cells groups;
	struct string controller;
	struct string except;
};

static struct cells read_cells(const char *node, const char *name)
{
	struct cells cells;

	cells.count = read_bytes(node, name, cells.values, sizeof(cells.values)) / sizeof(u32);
	for (size_t i = 0; i < cells.count; i++)
		cells.values[i] = be32toh(cells.values[i]);
	return cells;
}

static bool has_cell(const struct cells *cells, u32 value)
{
	for (size_t i = 0; i < cells->count; i++)
		if (cells->values[i] == value)
			return true;
	return false;
}

/* Each path ends in a slash. */
static glob_t find_children(const char *node)
{
	return find_paths(format("%s*/", node).text);
}

/* Older groups number their pins, and newer ones name them. */
static bool names_pin(const char *group, u32 pin)
{
	struct cells numbers = read_cells(group, "brcm,pins");
	struct string wanted = format("gpio%u", pin), names = {};
	size_t len = read_bytes(group, "pins", names.text, sizeof(names.text) - 1);

	for (const char *name = names.text; name < names.text + len; name += strlen(name) + 1)
		if (!strcmp(name, wanted.text))
			return true;
	return has_cell(&numbers, pin);
}

/* Adds the groups below @node. Returns whether it or any node below it has the pin. */
static bool find_groups(struct search *search, const char *node)
{
	struct cells phandle = read_cells(node, "phandle");
	bool found = names_pin(node, search->pin);
	glob_t children = find_children(node);

	for (size_t i = 0; i < children.gl_pathc; i++)
		found |= find_groups(search, children.gl_pathv[i]);
	globfree(&children);

	if (found && phandle.count && search->groups.count < MAX_CELLS)
		search->groups.values[search->groups.count++] = phandle.values[0];
	return found;
}

static bool is_owner(const struct search *search, const char *node)
{
	struct cells groups = read_cells(node, "pinctrl-0");

	if (!strcmp(node, search->controller.text) || !strcmp(node, search->except.text))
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
	int len = strlen(node) - strlen(TREE "/");
	struct string path = format("%.*s", len, node + strlen(TREE));

	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++)
		if (!strncmp(last_part(path.text), kinds[i].prefix, strlen(kinds[i].prefix)))
			return format("%s (%s)", kinds[i].name, path.text);
	return path;
}

static struct string find_owner(const struct search *search, const char *node)
{
	struct string status = read_line(node, "status"), owner = {};
	glob_t children;

	if (*status.text && strcmp(status.text, "okay") && strcmp(status.text, "ok"))
		return owner;
	if (is_owner(search, node))
		return describe(node);

	children = find_children(node);
	for (size_t i = 0; i < children.gl_pathc && !*owner.text; i++)
		owner = find_owner(search, children.gl_pathv[i]);
	globfree(&children);
	return owner;
}

/* A node's directory as find_children() would give it; empty if there is none. */
static struct string resolve(const char *link)
{
	char *path = link ? realpath(link, NULL) : NULL;
	struct string node = {};

	if (path)
		node = format("%s/", path);
	free(path);
	return node;
}

struct string pin_owner(const char *controller, u32 pin, const char *except)
{
	struct search search = {
		.pin = pin, .controller = resolve(controller), .except = resolve(except),
	};

	if (!*search.controller.text || !find_groups(&search, search.controller.text))
		return (struct string) {};
	return find_owner(&search, TREE "/");
}

struct string header_pin_owner(u32 pin)
{
	struct string path = read_line(TREE, "__symbols__/gpio");

	if (!*path.text)
		return path;
	return pin_owner(format(TREE "%s", path.text).text, pin, NULL);
}
