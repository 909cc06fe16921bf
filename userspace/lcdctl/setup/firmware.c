// SPDX-License-Identifier: GPL-2.0-only
/* Which of the firmware's files get a display's block, and what changes in it. */

#include "setup.h"

#define BACKUP_SUFFIX	".lcd44780-backup"

/* An overlay can name only what is in the device tree, which a USB adapter is not. */
bool suits_firmware(const struct plan *plan)
{
	if (!is_raspberry_pi())
		return false;
	if (plan->type && plan->type->link == LINK_GPIO)
		return !strcmp(plan_gpiochip(plan).text, header_gpiochip().text);
	return !*plan->adapter.text || *node_path(adapter_dir(plan_bus(plan)).text).text;
}

void check_files_writable(const struct plan *plan)
{
	struct string configs = boot_configs();

	if (suits_firmware(plan))
		for_each_part(path, configs.text, "\n")
			check_writable(path);
	check_writable(record_path(plan->name.text).text);
}

/* Every file that may have a block: 1.1.0 put it in config.txt on any system. */
static struct string searched_files(void)
{
	static struct string files;

	if (!*files.text && is_raspberry_pi())
		files = boot_rule("sources");
	return files;
}

/* The first block of that name; only its body is of use. */
static struct block find_any_block(const char *name)
{
	struct string files = searched_files();
	struct block block = {};

	for_each_part(path, files.text, "\n") {
		char *text = read_file(path);

		if (!block.start)
			block = find_block(path, text ?: "", name);
		free(text);
	}
	return block;
}

bool has_block(const char *name)
{
	return find_any_block(name).start;
}

/* 1.1.0 gave a bus by its node's path, which a new kernel may change, and "bus" does not. */
static bool is_outdated(const char *name, struct string present, const struct plan *plan)
{
	struct string path = setting_of(present, "i2c-path");

	return (!strcmp(name, "bus") || !strcmp(name, "i2c-path")) && *path.text &&
	       !strcmp(last_part(path.text),
		       last_part(node_path(adapter_dir(plan_bus(plan)).text).text));
}

static bool differ_in(const char *name, struct string a, struct string b)
{
	return strcmp(setting_of(a, name).text, setting_of(b, name).text);
}

bool is_edited(const struct plan *plan)
{
	struct block block = find_any_block(plan->name.text);
	struct string present = body_parameters(block.body.text), made = overlay_parameters(plan);
	struct string both = format("%s%s", present.text, made.text);

	for_each_part(setting, both.text, "\n")
		if (block.start && differ_in(name_in(setting).text, present, made) &&
		    !is_outdated(name_in(setting).text, present, plan))
			return true;
	return false;
}

/* Only what the user asks for changes, so every edit by hand stays. */
static struct string changed_body(const char *path, struct string body, const struct plan *plan,
				  const struct plan *old, const struct options *options)
{
	struct string present = body_parameters(body.text), made = overlay_parameters(plan);
	struct string dropped = {}, added = {}, both = format("%s%s", made.text, present.text);
	struct string before = overlay_parameters(old);

	for_each_part(setting, both.text, "\n") {
		struct string name = name_in(setting), wanted = setting_of(made, name.text);
		bool due = differ_in(name.text, before, made) ||
			   is_asked_for(options, name.text, plan) ||
			   is_outdated(name.text, present, plan);

		if (!due || !differ_in(name.text, present, made) ||
		    *setting_of(dropped, name.text).text)
			continue;
		append(&dropped, "%s\n", name.text);
		append(&added, "%s\n", wanted.text);
	}
	if (!*dropped.text)
		return body;
	if (find_obstacle(body.text)) {
		fputs(body.text, stdout);
		errx(EXIT_FAILURE, "the block for %s in %s has %s, so it is left alone; %s",
		     plan->name.text, path, find_obstacle(body.text), "change it by hand");
	}
	return edit_body(body.text, dropped, added);
}

static void stage_config(const char *path, const char *old, struct block block, struct string lines)
{
	char *new = replace_block(old ?: "", block, lines);

	stage_file(path, new);
	free(new);
}

/* A file with no block gets another file's, edits and all, or else a new one. */
static void add_to_file(const char *path, const struct plan *plan, const struct plan *old,
			const struct options *options)
{
	const char *name = plan->name.text;
	char *text = read_file(path);
	struct block block = find_block(path, text ?: "", name);
	struct block model = block.start ? block : find_any_block(name);
	struct string body = edit_body(empty_body(overlay_name(plan)).text, (struct string) {},
				       overlay_parameters(plan));

	if (model.start)
		body = changed_body(path, model.body, plan, old, options);
	if (strcmp(body.text, block.body.text)) {
		if (text)
			stage_file(format("%s" BACKUP_SUFFIX, path).text, text);
		stage_config(path, text, block, with_markers(name, body.text));
		if (dry_run)
			fputs(body.text, stdout);
	}
	free(text);
}

static void remove_from_file(const char *path, const char *name, bool whole)
{
	char *old = read_file(path);
	struct block block = find_block(path, old ?: "", name);

	if (block.start)
		stage_config(path, old, block, users_lines(whole ? "" : block.body.text));
	free(old);
}

void add_to_firmware(const struct plan *plan, const struct plan *old,
		     const struct options *options)
{
	struct string files = searched_files();

	for_each_part(path, files.text, "\n")
		if (*setting_of(boot_configs(), path).text)
			add_to_file(path, plan, old, options);
		else
			remove_from_file(path, plan->name.text, true);
	if (!dry_run)
		boot_rule("copy");
}

void remove_from_firmware(const char *name)
{
	struct string files = searched_files();

	for_each_part(path, files.text, "\n")
		remove_from_file(path, name, false);
}
