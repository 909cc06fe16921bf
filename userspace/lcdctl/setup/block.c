// SPDX-License-Identifier: GPL-2.0-only
/*
 * A display's block in config.txt: two comments, and between them its body. The user may have
 * edited that, so it is never made anew. Parameters are only taken out of it and put in.
 */

#include "setup.h"

#define OVERLAY		"dtoverlay="
#define PARAMETERS	"dtparam="
#define ALL_MODELS	"[all]"
#define marker(which, name)	format("# lcdctl setup: " which " of %s (format 1)", name)

struct block find_block(const char *path, const char *name)
{
	struct block block = { .path = path, .text = read_file(path), .body = "" };
	const char *rest = block.text ?: "", *line;

	rest += starts_with(rest, BYTE_ORDER_MARK) * strlen(BYTE_ORDER_MARK);
	for (const char *at = rest; !block.end && (line = next_line(&rest)); at = rest) {
		if (!strcmp(line, marker("end", name)))
			block.end = rest;
		else if (block.start)
			append(&block.body, "%s\n", line);
		else if (!strcmp(line, marker("start", name)))
			block.start = at;
	}
	if (!block.start != !block.end)
		fail("%s has only half of the block for %s; remove that by hand", path, name);
	return block;
}

/* [all] ends any section for one model. The empty dtoverlay ends ours, for a later dtparam. */
const char *new_body(const char *overlay, const char *settings)
{
	return edit_body(format(ALL_MODELS "\n" OVERLAY "%s\n" OVERLAY, overlay), "", settings);
}

/* The parameters that @line gives our overlay, or else NULL. @ours lasts from line to line. */
static const char *parameters_in(const char *line, bool *ours)
{
	const char *start = NULL;

	if (starts_with(line, OVERLAY)) {
		*ours = starts_with(line, OVERLAY "lcd44780");
		start = line + strcspn(line, ",:");
	} else if (starts_with(line, PARAMETERS)) {
		start = strchr(line, '=');
	}
	return *ours && start ? start + !!*start : NULL;
}

const char *body_parameters(const char *body)
{
	const char *list = "";
	bool ours = false;

	for_each_line(line, body)
		for_each(setting, split(parameters_in(line, &ours) ?: "", ","))
			append(&list, "%s\n", setting);
	return list;
}

const char *find_obstacle(const char *body)
{
	bool ours = false;
	int overlays = 0;

	for_each_line(line, body) {
		if (parameters_in(line, &ours) && strchr(line, '#'))
			return "a comment after its parameters";
		if (ours && *line == '[')
			return "a filter among its parameters";
		overlays += ours && starts_with(line, OVERLAY);
	}
	return overlays == 1 ? NULL : overlays ? "several lines for its overlay" :
						 "no line for its overlay";
}

/* Adds to the last line of @body while that has room. */
static void put_setting(const char **body, const char *setting)
{
	if (strlen(PARAMETERS) + strlen(setting) > MAX_CONFIG_LINE)
		fail("%s is too long for the firmware", setting);
	if (strlen(last_line(*body)) + 1 + strlen(setting) > MAX_CONFIG_LINE)
		append(body, "\n");
	append(body, "%s%s", *last_line(*body) ? "," : PARAMETERS, setting);
}

const char *edit_body(const char *body, const char *dropped, const char *added)
{
	const char *result = "";
	bool ours = false;

	for_each_line(line, body) {
		const char *given = parameters_in(line, &ours);
		bool first = given && starts_with(line, OVERLAY);

		append(&result, "%s", !given ? line : first ? up_to(line, ",:") : "");
		for_each(setting, split(given ?: "", ","))
			if (!*setting_of(dropped, name_in(setting)))
				put_setting(&result, setting);
		for_each(setting, split(first ? added : "", "\n"))
			put_setting(&result, setting);
		if (!given || *last_line(result))
			append(&result, "\n");
	}
	return result;
}

const char *users_lines(const char *body)
{
	bool ours = false, any = false;
	const char *result = "";

	for_each_line(line, body) {
		const char *given = parameters_in(line, &ours), *name = up_to(given ?: "", "=,");

		/* A dtparam there may be the base tree's, such as i2c_arm_baudrate. */
		if (given &&
		    (starts_with(line, OVERLAY) || find_parameter(name) || flag_for(name, NULL)))
			continue;
		append(&result, "%s\n", line);
		any |= !is_among(line, LIST("", ALL_MODELS, OVERLAY));
	}
	return any ? result : "";
}

/* Whether lines after the block count on its [all], to end a section for one model. */
static bool needs_all_models(const char *before, const char *after)
{
	bool filtered = false;

	for_each_line(line, before)
		if (*line == '[')
			filtered = strcmp(line, ALL_MODELS);
	for_each_line(line, after)
		if (*line && *line != '#')
			return filtered && strcmp(line, ALL_MODELS);
	return false;
}

void replace_block(struct block old, const char *lines)
{
	const char *text = old.text ?: "", *end = strchr(text, '\0');
	const char *newline = strstr(text, "\r\n") ? "\r\n" : "\n";
	/* A file that ends without a newline still does, so that undoing gives it back exactly. */
	bool unended = *text && end[-1] != '\n' && (!old.start || old.end == end);
	char *new = format("%.*s%s", (int)((old.start ?: end) - text), text,
			   unended && !old.start ? newline : "");

	for_each_line(line, !*lines && needs_all_models(new, old.end) ? ALL_MODELS : lines)
		append(&new, "%s%s", line, newline);
	append(&new, "%s", old.end ?: "");
	if (unended && strlen(new) >= strlen(newline))
		new[strlen(new) - strlen(newline)] = '\0';
	stage_file(old.path, new);
}

const char *with_markers(const char *name, const char *body)
{
	return format("%s\n%s%s\n", marker("start", name), body, marker("end", name));
}
