// SPDX-License-Identifier: GPL-2.0-only
/*
 * A display's block in config.txt: two comments, and between them its body. The user may have
 * edited that, so it is never made anew. Parameters are only taken out of it and put in.
 */

#include "setup.h"

#define OVERLAY		"dtoverlay="
#define PARAMETERS	"dtparam="
#define ALL_MODELS	"[all]"

static struct string marker(const char *which, const char *name)
{
	return format("# lcdctl setup: %s of %s (format 1)", which, name);
}

struct block find_block(const char *path, const char *text, const char *name)
{
	const char *rest = text + starts_with(text, BYTE_ORDER_MARK) * strlen(BYTE_ORDER_MARK);
	struct block block = {};
	struct string line;

	for (const char *at = rest; !block.end && next_line(&rest, &line); at = rest) {
		if (!strcmp(line.text, marker("end", name).text))
			block.end = rest;
		else if (block.start)
			append(&block.body, "%s\n", line.text);
		else if (!strcmp(line.text, marker("start", name).text))
			block.start = at;
	}
	if (!block.start != !block.end)
		errx(EXIT_FAILURE, "%s has only half of the block for %s; remove that by hand",
		     path, name);
	return block;
}

/* [all] ends any section for one model. The empty dtoverlay ends ours, for a later dtparam. */
struct string empty_body(const char *overlay)
{
	return format(ALL_MODELS "\n" OVERLAY "%s\n" OVERLAY "\n", overlay);
}

/* Where in @line our overlay's parameters begin, or NULL. @ours lasts from line to line. */
static char *parameters_in(char *line, bool *ours)
{
	if (starts_with(line, OVERLAY)) {
		*ours = starts_with(line, OVERLAY "lcd44780");
		return *ours ? line + strcspn(line, ",:") : NULL;
	}
	return *ours && starts_with(line, PARAMETERS) ? strchr(line, '=') : NULL;
}

struct string body_parameters(const char *body)
{
	struct string list = {}, line;
	bool ours = false;

	while (next_line(&body, &line)) {
		char *start = parameters_in(line.text, &ours);

		if (start && *start)
			for_each_part(setting, start + 1, ",")
				append(&list, "%s\n", setting);
	}
	return list;
}

const char *find_obstacle(const char *body)
{
	struct string line;
	bool ours = false;
	int overlays = 0;

	while (next_line(&body, &line)) {
		if (parameters_in(line.text, &ours) && strchr(line.text, '#'))
			return "a comment after its parameters";
		if (ours && *line.text == '[')
			return "a filter among its parameters";
		overlays += ours && starts_with(line.text, OVERLAY);
	}
	return overlays == 1 ? NULL : overlays ? "several lines for its overlay" :
						 "no line for its overlay";
}

static void put_setting(struct string *body, struct string *line, const char *setting)
{
	if (strlen(PARAMETERS) + strlen(setting) > MAX_CONFIG_LINE)
		errx(EXIT_FAILURE, "%s is too long for the firmware", setting);
	if (*line->text && strlen(line->text) + 1 + strlen(setting) > MAX_CONFIG_LINE) {
		append(body, "%s\n", line->text);
		*line = (struct string) {};
	}
	append(line, "%s%s", *line->text ? "," : PARAMETERS, setting);
}

struct string edit_body(const char *body, struct string dropped, struct string added)
{
	struct string result = {}, line;
	bool ours = false;

	while (next_line(&body, &line)) {
		char *start = parameters_in(line.text, &ours);
		bool first = starts_with(line.text, OVERLAY);
		struct string new = {};

		if (!start) {
			append(&result, "%s\n", line.text);
			continue;
		}
		if (first)
			new = format("%.*s", (int)(start - line.text), line.text);
		for_each_part(setting, start + !!*start, ",")
			if (!*setting_of(dropped, name_in(setting).text).text)
				put_setting(&result, &new, setting);
		if (first)
			for_each_part(setting, added.text, "\n")
				put_setting(&result, &new, setting);
		if (*new.text)
			append(&result, "%s\n", new.text);
	}
	return result;
}

struct string users_lines(const char *body)
{
	struct string result = {}, line;
	bool ours = false, any = false;

	while (next_line(&body, &line)) {
		char *start = parameters_in(line.text, &ours);
		struct string name = name_in(start && *start ? start + 1 : "");

		/* A dtparam there may be the base tree's, such as i2c_arm_baudrate. */
		*strchrnul(name.text, ',') = '\0';
		if (start && (starts_with(line.text, OVERLAY) || find_parameter(name.text) ||
			      flag_for(name.text, NULL)))
			continue;
		append(&result, "%s\n", line.text);
		any |= *line.text && strcmp(line.text, ALL_MODELS) && strcmp(line.text, OVERLAY);
	}
	return any ? result : (struct string) {};
}

/* Whether lines after the block count on its [all], to end a section for one model. */
static bool needs_all_models(const char *text, struct block block)
{
	bool filtered = false;
	struct string line;

	while (text < block.start && next_line(&text, &line))
		if (*line.text == '[')
			filtered = strcmp(line.text, ALL_MODELS);
	while (next_line(&block.end, &line))
		if (*line.text && *line.text != '#')
			return filtered && strcmp(line.text, ALL_MODELS);
	return false;
}

char *replace_block(const char *text, struct block old, struct string lines)
{
	const char *newline = strstr(text, "\r\n") ? "\r\n" : "\n", *end = strchr(text, '\0');
	/* A file that ends without a newline still does, so that undoing gives it back exactly. */
	bool unended = *text && end[-1] != '\n' && (!old.start || old.end == end);
	char *result;
	size_t size;
	FILE *out = open_memstream(&result, &size);

	if (!out)
		err(EXIT_FAILURE, NULL);
	if (!*lines.text && needs_all_models(text, old))
		lines = format(ALL_MODELS "\n");

	fprintf(out, "%.*s%s", (int)((old.start ?: end) - text), text,
		unended && !old.start ? newline : "");
	for (const char *at = lines.text; *at; at++)
		fputs(*at == '\n' ? newline : (char[]) { *at, '\0' }, out);
	fputs(old.end ?: "", out);
	if (fclose(out))
		err(EXIT_FAILURE, NULL);
	if (unended && size >= strlen(newline))
		result[size - strlen(newline)] = '\0';
	return result;
}

struct string with_markers(const char *name, const char *body)
{
	return format("%s\n%s%s\n", marker("start", name).text, body, marker("end", name).text);
}
