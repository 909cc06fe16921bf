// SPDX-License-Identifier: GPL-2.0-only
/*
 * apply [-r] BASE OUT OVERLAY [PARAMETER[=VALUE]]...
 *
 * Apply an overlay with parameters, as a Raspberry Pi's firmware does for a
 * dtoverlay= line. It knows the kinds of override that our overlays use, and
 * stops at any other. With -r, OUT is instead an overlay for a running kernel
 * whose tree is BASE.
 */
#include <err.h>
#include <libfdt.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define TREE_SIZE	(256 * 1024)
#define TEXT_SIZE	256

static void *base, *overlay;

static int must(int result, const char *what)
{
	if (result < 0)
		errx(1, "%s: %s", what, fdt_strerror(result));
	return result;
}

static void *load(const char *path)
{
	void *tree = calloc(1, TREE_SIZE);
	FILE *file = fopen(path, "rb");

	if (!tree || !file || !fread(tree, 1, TREE_SIZE, file))
		err(1, "%s", path);
	fclose(file);
	must(fdt_open_into(tree, tree, TREE_SIZE), path);
	return tree;
}

static void save(void *tree, const char *path)
{
	FILE *file = fopen(path, "wb");

	must(fdt_pack(tree), path);
	if (!file || !fwrite(tree, fdt_totalsize(tree), 1, file) || fclose(file))
		err(1, "%s", path);
}

static fdt32_t *cell(int node, const char *name, int offset)
{
	int size;
	char *value = fdt_getprop_w(overlay, node, name, &size);

	return value && offset + 4 <= size ? (fdt32_t *)(value + offset) : NULL;
}

static void add_to(fdt32_t *value, uint32_t delta)
{
	if (value)
		fdt32_st(value, fdt32_ld(value) + delta);
}

static void renumber_nodes(uint32_t delta)
{
	for (int at = 0; at >= 0; at = fdt_next_node(overlay, at, NULL))
		add_to(cell(at, "phandle", 0), delta);
}

/* The tree under @fixups mirrors that under @node, with the offsets of phandles. */
static void renumber_references(int fixups, int node, uint32_t delta)
{
	const fdt32_t *offsets;
	const char *name;
	int at, size;

	fdt_for_each_property_offset(at, overlay, fixups) {
		offsets = fdt_getprop_by_offset(overlay, at, &name, &size);
		for (int i = 0; i < size / 4; i++)
			add_to(cell(node, name, fdt32_ld(&offsets[i])), delta);
	}
	fdt_for_each_subnode(at, overlay, fixups) {
		name = fdt_get_name(overlay, at, NULL);
		renumber_references(at, must(fdt_subnode_offset(overlay, node, name), name), delta);
	}
}

/* Move the overlay's phandles past the base's, and fill in its references to the base. */
static uint32_t link_overlay(void)
{
	char path[TEXT_SIZE], name[TEXT_SIZE];
	const char *label, *uses, *target;
	int at, size, offset;
	uint32_t phandle, delta;

	/* As far as the kernel moves them. */
	must(fdt_find_max_phandle(base, &delta), "phandles");
	renumber_nodes(++delta);
	at = fdt_path_offset(overlay, "/__local_fixups__");
	if (at >= 0)
		renumber_references(at, 0, delta);

	fdt_for_each_property_offset(at, overlay, fdt_path_offset(overlay, "/__fixups__")) {
		uses = fdt_getprop_by_offset(overlay, at, &label, &size);
		target = fdt_getprop(base, fdt_path_offset(base, "/__symbols__"), label, NULL);
		if (!target)
			errx(1, "the base has no label %s", label);
		phandle = fdt_get_phandle(base, fdt_path_offset(base, target));
		for (const char *use = uses; use < uses + size; use += strlen(use) + 1) {
			if (sscanf(use, "%255[^:]:%255[^:]:%d", path, name, &offset) != 3)
				errx(1, "bad fixup %s", use);
			fdt32_st(cell(fdt_path_offset(overlay, path), name, offset), phandle);
		}
	}
	return delta;
}

/* The references are filled in already. The kernel adds @delta to the nodes' phandles again. */
static void save_for_kernel(const char *path, uint32_t delta)
{
	static const char *const spent[] = { "/__fixups__", "/__local_fixups__", "/__symbols__" };

	renumber_nodes(-delta);
	for (size_t i = 0; i < sizeof(spent) / sizeof(*spent); i++)
		if (fdt_path_offset(overlay, spent[i]) >= 0)
			fdt_del_node(overlay, fdt_path_offset(overlay, spent[i]));
	save(overlay, path);
}

static uint32_t to_number(const char *text)
{
	unsigned long value;
	char *end;

	if (!strcmp(text, "on") || !strcmp(text, "true"))
		return 1;
	if (!strcmp(text, "off") || !strcmp(text, "false"))
		return 0;
	value = strtoul(text, &end, 0);
	if (*end)
		errx(1, "%s is not a number", text);
	return value;
}

/* @table is "key=value,key='value'}", and may end in "=value" for any other key. */
static const char *look_up(const char *table, const char *wanted)
{
	static char value[TEXT_SIZE];
	char key[TEXT_SIZE];
	int used;

	for (; *table; table += used + 1) {
		if (sscanf(table, "=%255[^}]", value) == 1)
			return value;
		if (sscanf(table, "%255[^=]='%255[^']'%n", key, value, &used) != 2 &&
		    sscanf(table, "%255[^=]=%255[^,}]%n", key, value, &used) != 2)
			errx(1, "bad table %s", table);
		if (!strcmp(key, wanted))
			return value;
	}
	errx(1, "%s is not one of the choices", wanted);
}

static void set_unit_address(int node, uint32_t address)
{
	const char *old = fdt_get_name(overlay, node, NULL);
	const char *at = strchr(old, '@');
	char name[TEXT_SIZE];

	if (!at)
		return;
	snprintf(name, sizeof(name), "%.*s@%x", (int)(at - old), old, address);
	must(fdt_set_name(overlay, node, name), name);
}

/* A property grows to hold the cell, except for reg, which also names its node. */
static void set_cell(int node, const char *name, int offset, uint32_t value)
{
	bool is_reg = !strcmp(name, "reg");

	while (!is_reg && !cell(node, name, offset))
		must(fdt_appendprop_u32(overlay, node, name, 0), name);
	if (cell(node, name, offset))
		fdt32_st(cell(node, name, offset), value);
	if (is_reg)
		set_unit_address(node, value);
}

/* @rule is a property's name, then ":offset", "?" or neither, then "=value", "{table" or neither */
static void set_property(int node, const char *rule, const char *value)
{
	const char *kind = rule + strcspn(rule, ".;:#?![={");
	const char *source = strpbrk(kind, "={");
	char name[TEXT_SIZE];

	snprintf(name, sizeof(name), "%.*s", (int)(kind - rule), rule);
	if (source)
		value = *source == '=' ? source + 1 : look_up(source + 1, value);

	if (*kind == ':')
		set_cell(node, name, atoi(kind + 1), to_number(value));
	else if (*kind == '?' && to_number(value))
		must(fdt_setprop_empty(overlay, node, name), name);
	else if (*kind == '?')
		fdt_delprop(overlay, node, name);
	else if (*kind && kind != source)
		errx(1, "unknown kind of override %s", rule);
	else if (!strcmp(name, "name"))
		must(fdt_set_name(overlay, node, value), value);
	else
		must(fdt_setprop_string(overlay, node, name, value), name);
}

static void set_awake(int fragment, bool awake)
{
	static const char *const names[] = { "__dormant__", "__overlay__" };
	int body = fdt_subnode_offset(overlay, fragment, names[!awake]);

	if (body >= 0)
		must(fdt_set_name(overlay, body, names[awake]), names[awake]);
}

/* @rule is a run of fragments' numbers, each after "+" for on, "-" for off or "=" for @value. */
static void switch_fragments(char *rule, const char *value)
{
	char path[TEXT_SIZE];

	while (*rule) {
		char sign = *rule;

		if (!strchr("+-=", sign))
			errx(1, "unknown kind of override %s", rule);
		snprintf(path, sizeof(path), "/fragment@%lu", strtoul(rule + 1, &rule, 10));
		set_awake(must(fdt_path_offset(overlay, path), path),
			  sign == '=' ? to_number(value) : sign == '+');
	}
}

/* A parameter is a list of pairs: a phandle, or 0 for the overlay itself, and a rule. */
static void set_parameter(char *value)
{
	const char *name = strsep(&value, "=");
	const void *found;
	char rules[4 * TEXT_SIZE];
	uint32_t phandle;
	int size;

	found = fdt_getprop(overlay, fdt_path_offset(overlay, "/__overrides__"), name, &size);
	if (!found || size > sizeof(rules))
		errx(1, "unknown parameter %s", name);
	memcpy(rules, found, size);

	for (char *pair = rules; pair < rules + size; pair += 4 + strlen(pair + 4) + 1) {
		phandle = fdt32_ld((fdt32_t *)pair);
		if (phandle)
			set_property(must(fdt_node_offset_by_phandle(overlay, phandle), name),
				     pair + 4, value ?: "true");
		else
			switch_fragments(pair + 4, value ?: "true");
	}
}

static int target_of(int fragment)
{
	const char *path = fdt_getprop(overlay, fragment, "target-path", NULL);

	if (path)
		return must(fdt_path_offset(base, path), path);
	return must(fdt_node_offset_by_phandle(base, fdt32_ld(cell(fragment, "target", 0))),
		    "target");
}

static void merge(void *to, int target, const void *from, int node, bool is_body)
{
	const void *value;
	const char *name;
	int at, size, child;

	fdt_for_each_property_offset(at, from, node) {
		value = fdt_getprop_by_offset(from, at, &name, &size);
		if (!is_body || strcmp(name, "phandle"))
			must(fdt_setprop(to, target, name, value, size), name);
	}
	fdt_for_each_subnode(at, from, node) {
		name = fdt_get_name(from, at, NULL);
		child = fdt_subnode_offset(to, target, name);
		if (child < 0)
			child = must(fdt_add_subnode(to, target, name), name);
		merge(to, child, from, at, false);
	}
}

/* Merges the first fragment whose target is in the overlay itself. False if none is left. */
static bool merge_inner_fragment(void)
{
	static uint64_t before[TREE_SIZE / sizeof(uint64_t)];
	int fragment, body, target;

	fdt_for_each_subnode(fragment, overlay, 0) {
		const fdt32_t *phandle = cell(fragment, "target", 0);

		body = fdt_subnode_offset(overlay, fragment, "__overlay__");
		target = phandle ? fdt_node_offset_by_phandle(overlay, fdt32_ld(phandle)) : -1;
		if (body < 0 || target < 0)
			continue;

		/* Both names have one length, so no offset moves. */
		set_awake(fragment, false);
		memcpy(before, overlay, TREE_SIZE);
		merge(overlay, target, before, body, true);
		return true;
	}
	return false;
}

/* An alias into a fragment has to lead to where that fragment went. */
static void merge_aliases(int aliases, int body)
{
	char fragment[TEXT_SIZE], rest[TEXT_SIZE], path[2 * TEXT_SIZE];
	const char *name, *value;
	int at, target;

	fdt_for_each_property_offset(at, overlay, body) {
		value = fdt_getprop_by_offset(overlay, at, &name, NULL);
		if (sscanf(value, "/%255[^/]/__overlay__%255s", fragment, rest) != 2) {
			must(fdt_setprop_string(base, aliases, name, value), name);
			continue;
		}
		target = target_of(must(fdt_subnode_offset(overlay, 0, fragment), fragment));
		must(fdt_get_path(base, target, path, TEXT_SIZE), name);
		stpcpy(target ? path + strlen(path) : path, rest);
		must(fdt_setprop_string(base, aliases, name, path), name);
	}
}

int main(int argc, char **argv)
{
	bool for_kernel = argc > 1 && !strcmp(argv[1], "-r");
	int fragment, body, target;
	uint32_t delta;

	argc -= for_kernel;
	argv += for_kernel;
	if (argc < 4)
		errx(2, "usage: apply [-r] BASE OUT OVERLAY [PARAMETER[=VALUE]]...");
	base = load(argv[1]);
	overlay = load(argv[3]);

	delta = link_overlay();
	for (int i = 4; i < argc; i++)
		set_parameter(argv[i]);
	while (merge_inner_fragment())
		;
	if (for_kernel) {
		save_for_kernel(argv[2], delta);
		return 0;
	}

	fdt_for_each_subnode(fragment, overlay, 0) {
		body = fdt_subnode_offset(overlay, fragment, "__overlay__");
		if (body < 0)
			continue;
		target = target_of(fragment);
		if (target == fdt_path_offset(base, "/aliases"))
			merge_aliases(target, body);
		else
			merge(base, target, overlay, body, true);
	}
	save(base, argv[2]);
	return 0;
}
