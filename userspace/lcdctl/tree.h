/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_TREE_H
#define LCDCTL_TREE_H

#include "sysfs.h"

#define TREE		"/sys/firmware/devicetree/base"
#define MAX_CELLS	64

struct cells {
	u32 values[MAX_CELLS];
	size_t count;
};

/* A node is a directory of TREE, or a link to one. An absent property has no cells. */
struct cells read_cells(const char *node, const char *name);
bool has_cell(const struct cells *cells, u32 value);

/* The first string of a property that begins with @prefix, or that is @text; else empty. */
struct string find_prefix(const char *node, const char *name, const char *prefix);
bool has_string(const char *node, const char *name, const char *text);

/* A node's path in the tree, such as "/soc/i2c@7e804000"; empty if @link leads to none. */
struct string path_in_tree(const char *link);

/*
 * Calls @visit for each enabled node from @node down, parents first, until it returns true.
 * Returns that node, or an empty string.
 */
typedef bool (*node_visitor)(const char *node, void *data);
struct string walk_tree(const char *node, node_visitor visit, void *data);

/* The node that has @phandle, or an empty string. */
struct string find_phandle(u32 phandle);

#endif
