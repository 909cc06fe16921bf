// SPDX-License-Identifier: GPL-2.0-only
/* The running device tree, which anyone may read in sysfs. */

#include <endian.h>

#include "hardware.h"

struct cells read_cells(const char *node, const char *name)
{
	TEMPORARY;
	struct cells cells = {};

	cells.count = read_bytes(node, name, cells.values, sizeof(cells.values)) / sizeof(u32);
	for (size_t i = 0; i < cells.count; i++)
		cells.values[i] = be32toh(cells.values[i]);
	return cells;
}

bool has_cell(const char *node, const char *name, u32 value)
{
	struct cells cells = read_cells(node, name);

	for (size_t i = 0; i < cells.count; i++)
		if (cells.values[i] == value)
			return true;
	return false;
}

const char **read_strings(const char *node, const char *name)
{
	char bytes[ATTRIBUTE_SIZE + 1] = "";
	size_t len = read_bytes(node, name, bytes, ATTRIBUTE_SIZE);
	const char **strings = NULL;

	for (const char *item = bytes; item < bytes + len; item += strlen(item) + 1)
		list_add(&strings, format("%s", item));
	return strings;
}

const char *path_in_tree(const char *node)
{
	const char *dir = real_path(node, "");

	return starts_with(dir, TREE) ? dir + strlen(TREE) : "";
}

bool has_label(const char *dir, const char *label)
{
	return *node_path(dir) && !strcmp(node_path(dir), read_line(TREE "/__symbols__", label));
}

const char **enabled_nodes(const char *root)
{
	const char **nodes = NULL;

	/* The kernel takes both "ok" and "okay". */
	if (exists(root, "status") && !starts_with(read_line(root, "status"), "ok"))
		return NULL;
	list_add(&nodes, root);
	for_each(child, find_paths(format("%s/*/", root)))
		for_each(node, enabled_nodes(format("%.*s", (int)strlen(child) - 1, child)))
			list_add(&nodes, node);
	return nodes;
}

const char *find_device(const char *node)
{
	const char *path = path_in_tree(node);

	for_each(dir, all_devices())
		if (*path && !strcmp(node_path(dir), path))
			return dir;
	return "";
}
