// SPDX-License-Identifier: GPL-2.0-only
/* The running device tree, which anyone may read in sysfs. */

#include <endian.h>

#include "hardware.h"

struct cells read_cells(const char *node, const char *name)
{
	struct cells cells = {};

	cells.count = read_bytes(node, name, cells.values, sizeof(cells.values)) / sizeof(u32);
	for (size_t i = 0; i < cells.count; i++)
		cells.values[i] = be32toh(cells.values[i]);
	return cells;
}

bool has_cell(const struct cells *cells, u32 value)
{
	for (size_t i = 0; i < cells->count; i++)
		if (cells->values[i] == value)
			return true;
	return false;
}

/* The first string of the property whose first @count bytes are those of @text. */
static struct string find_string(const char *node, const char *name, const char *text, size_t count)
{
	struct string list = {};
	size_t len = read_bytes(node, name, list.text, sizeof(list.text) - 1);

	for (const char *item = list.text; item < list.text + len; item += strlen(item) + 1)
		if (!strncmp(item, text, count))
			return format("%s", item);
	return (struct string) {};
}

struct string find_prefix(const char *node, const char *name, const char *prefix)
{
	return find_string(node, name, prefix, strlen(prefix));
}

bool has_string(const char *node, const char *name, const char *text)
{
	return *find_string(node, name, text, strlen(text) + 1).text;
}

struct string path_in_tree(const char *node)
{
	char *dir = realpath(node, NULL);
	struct string path = {};

	if (dir && starts_with(dir, TREE))
		path = format("%s", dir + strlen(TREE));
	free(dir);
	return path;
}

struct string node_path(const char *dir)
{
	return path_in_tree(format("%s/of_node", dir).text);
}

bool has_label(const char *dir, const char *label)
{
	struct string path = node_path(dir);

	return *path.text && !strcmp(path.text, read_line(TREE "/__symbols__", label).text);
}

struct string walk_tree(const char *node, bool (*visit)(const char *node, void *data), void *data)
{
	struct string found = {};

	/* The kernel takes both "ok" and "okay". */
	if (exists(node, "status") && !*find_prefix(node, "status", "ok").text)
		return found;
	if (visit(node, data))
		return format("%s", node);

	for_each_path(child, format("%s/*/", node).text) {
		child[strlen(child) - 1] = '\0';
		found = walk_tree(child, visit, data);
		if (*found.text)
			break;
	}
	return found;
}

static bool has_phandle(const char *node, void *phandle)
{
	struct cells own = read_cells(node, "phandle");

	return has_cell(&own, *(u32 *)phandle);
}

struct string find_phandle(u32 phandle)
{
	return walk_tree(TREE, has_phandle, &phandle);
}
