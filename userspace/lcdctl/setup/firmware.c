// SPDX-License-Identifier: GPL-2.0-only
/* A display's lines in config.txt: a block between two comments, and nothing outside it. */

#include "setup.h"

/* The firmware ignores the rest of a longer line. */
#define MAX_LINE	98
#define BACKUP_SUFFIX	".lcd44780-backup"

static struct string marker(const char *which, const struct plan *plan)
{
	return format("# lcdctl setup: %s of %s (format 1)", which, plan->name.text);
}

static void put_overlay(FILE *out, const struct overlay *overlay, const char *newline)
{
	int length = fprintf(out, "dtoverlay=%s", overlay->name);

	for (int i = 0; i < overlay->count; i++) {
		const char *parameter = overlay->parameters[i].text;

		if (length + 1 + strlen(parameter) <= MAX_LINE) {
			length += fprintf(out, ",%s", parameter);
			continue;
		}
		fputs(newline, out);
		length = fprintf(out, "dtparam=%s", parameter);
		if (length > MAX_LINE)
			errx(EXIT_FAILURE, "%s is too long for the firmware", parameter);
	}
	fputs(newline, out);
}

/*
 * From one marker to the other, without the last newline. [all] ends any section for one model.
 * The empty dtoverlay keeps a later dtparam from being taken for ours.
 */
static char *make_block(const struct plan *plan, const char *newline)
{
	struct overlay overlay;
	size_t size;
	char *block;
	FILE *out = open_memstream(&block, &size);

	if (!out)
		err(EXIT_FAILURE, NULL);
	plan_overlay(plan, &overlay);
	if (plan->type->link == LINK_SPI && !strcmp(boot_rule("trees").text, "upstream"))
		overlay.parameters[overlay.count++] = format("upstream");

	fprintf(out, "%s%s[all]%s", marker("start", plan).text, newline, newline);
	put_overlay(out, &overlay, newline);
	fprintf(out, "dtoverlay=%s%s", newline, marker("end", plan).text);
	if (fclose(out))
		err(EXIT_FAILURE, NULL);
	return block;
}

/* The bytes of a file from @start up to @end. */
struct span {
	const char *start, *end;
};

static const char *find_line(const char *text, const char *line)
{
	for (const char *at = strstr(text, line); at; at = strstr(at + 1, line))
		if (at == text || at[-1] == '\n')
			return at;
	return NULL;
}

static struct span find_block(const char *path, const char *text, const struct plan *plan)
{
	struct string last = marker("end", plan);
	struct span block = {
		.start = find_line(text, marker("start", plan).text),
		.end = find_line(text, last.text),
	};

	if (!block.start && !block.end)
		return block;
	if (!block.start || !block.end || block.end < block.start)
		errx(EXIT_FAILURE, "%s has only half of the block for %s; remove that by hand",
		     path, plan->name.text);
	block.end += strlen(last.text);
	return block;
}

/* @text with @before, @middle and @after in the place of @cut. */
static char *splice_text(const char *text, struct span cut, const char *before, const char *middle,
			 const char *after)
{
	char *result;

	if (asprintf(&result, "%.*s%s%s%s%s", (int)(cut.start - text), text, before, middle, after,
		     cut.end) < 0)
		err(EXIT_FAILURE, NULL);
	return result;
}

static char *with_block(const char *text, struct span old, const char *block, const char *newline)
{
	const char *end = text + strlen(text);
	struct span nothing = { end, end };

	if (old.start)
		return splice_text(text, old, "", block, "");
	/* A file that ends without a newline still does, so that undoing gives it back exactly. */
	if (*text && end[-1] != '\n')
		return splice_text(text, nothing, newline, block, "");
	return splice_text(text, nothing, "", block, newline);
}

static char *without_block(const char *text, struct span old)
{
	if (*old.end) {
		old.end += *old.end == '\r';
		old.end += *old.end == '\n';
	} else {
		old.start -= old.start > text;
		old.start -= old.start > text && old.start[-1] == '\r';
	}
	return splice_text(text, old, "", "", "");
}

static bool add_to_file(const char *path, const struct plan *plan)
{
	char *old = read_file(path);
	const char *text = old ?: "", *newline = strstr(text, "\r\n") ? "\r\n" : "\n";
	char *block = make_block(plan, newline);
	char *new = with_block(text, find_block(path, text, plan), block, newline);
	bool changed = strcmp(new, text);

	if (changed && old)
		replace_file(format("%s" BACKUP_SUFFIX, path).text, old);
	if (changed)
		replace_file(path, new);
	if (changed && dry_run)
		puts(block);
	free(new);
	free(block);
	free(old);
	return changed;
}

static bool remove_from_file(const char *path, const struct plan *plan)
{
	char *old = read_file(path);
	struct span block = find_block(path, old ?: "", plan);

	if (block.start) {
		char *new = without_block(old, block);

		replace_file(path, new);
		free(new);
	}
	free(old);
	return block.start;
}

bool add_to_firmware(const struct plan *plan)
{
	struct string configs = boot_rule("configs");
	bool changed = false;

	if (!RUN(boot_script().text, "copy"))
		errx(EXIT_FAILURE, "cannot put the overlays on the boot partition");
	for_each_word(path, configs)
		changed |= add_to_file(path, plan);
	return changed;
}

bool remove_from_firmware(const struct plan *plan)
{
	struct string configs = boot_rule("configs");
	bool changed = false;

	for_each_word(path, configs)
		changed |= remove_from_file(path, plan);
	return changed;
}
