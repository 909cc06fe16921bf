// SPDX-License-Identifier: GPL-2.0-only
/* Which of the firmware's files get a display's block, and what changes in it. */

#include "setup.h"

#define BACKUP_SUFFIX	".lcd44780-backup"

/* Every file that may have a block: 1.1.0 put it in config.txt on any system. */
#define searched_files()	split(boot_fact("sources"), "\n")

/* An overlay can name only what is in the device tree, which a USB adapter is not. */
bool suits_firmware(const struct plan *plan)
{
	if (!is_raspberry_pi())
		return false;
	if (plan->type && plan->type->link == LINK_GPIO)
		return !strcmp(plan_gpiochip(plan), header_gpiochip());
	return !*plan->adapter || *plan_bus_node(plan);
}

void check_files_writable(const struct plan *plan)
{
	for_each(path, split(suits_firmware(plan) ? boot_fact("configs") : "", "\n"))
		check_writable(path);
	check_writable(record_path(plan->name));
}

const char *find_body(const char *name)
{
	for_each(path, searched_files()) {
		struct block block = find_block(path, name);

		if (block.start)
			return block.body;
	}
	return NULL;
}

/* 1.1.0 gave a bus by its node's path, which a new kernel may change, and "bus" does not. */
static bool is_outdated(const char *name, const char *present, const struct plan *plan)
{
	const char *path = setting_of(present, "i2c-path");

	return is_among(name, LIST("bus", "i2c-path")) && *path &&
	       !strcmp(last_part(path), last_part(plan_bus_node(plan)));
}

/* The names of the parameters to which two lists do not give the same value. */
static const char **differences(const char *a, const char *b)
{
	const char **names = NULL;

	for_each(setting, split(format("%s%s", a, b), "\n")) {
		const char *name = name_in(setting);

		if (strcmp(setting_of(a, name), setting_of(b, name)) && !is_among(name, names))
			list_add(&names, name);
	}
	return names;
}

bool is_edited(const struct plan *plan)
{
	const char *body = find_body(plan->name), *present = body_parameters(body);

	for_each(name, differences(overlay_parameters(plan), present))
		if (body && !is_outdated(name, present, plan))
			return true;
	return false;
}

/* Only what the user asks for changes, so every edit by hand stays. */
static const char *changed_body(const char *path, const char *body, const struct plan *plan,
				const struct plan *old)
{
	const char *present = body_parameters(body), *made = overlay_parameters(plan);
	const char **changed = differences(made, overlay_parameters(old));
	const char *dropped = "", *added = "";

	for_each(name, differences(made, present)) {
		if (!is_among(name, changed) && !is_asked_for(name, plan) &&
		    !is_outdated(name, present, plan))
			continue;
		append(&dropped, "%s\n", name);
		append(&added, "%s\n", setting_of(made, name));
	}
	if (*dropped && find_obstacle(body)) {
		fputs(body, stdout);
		fail("the block for %s in %s has %s, so it is left alone; change it by hand",
		     plan->name, path, find_obstacle(body));
	}
	return *dropped ? edit_body(body, dropped, added) : body;
}

/* A file with no block gets another file's, edits and all, or else a new one. */
static void add_to_file(struct block block, const struct plan *plan, const struct plan *old)
{
	const char *model = block.start ? block.body : find_body(plan->name);
	const char *body = model ? changed_body(block.path, model, plan, old) :
				   new_body(overlay_name(plan), overlay_parameters(plan));

	if (!strcmp(body, block.body))
		return;
	if (block.text)
		stage_file(format("%s" BACKUP_SUFFIX, block.path), block.text);
	replace_block(block, with_markers(plan->name, body));
	if (dry_run)
		fputs(body, stdout);
}

void add_to_firmware(const struct plan *plan, const struct plan *old)
{
	for_each(path, searched_files()) {
		struct block block = find_block(path, plan->name);

		if (is_among(path, split(boot_fact("configs"), "\n")))
			add_to_file(block, plan, old);
		else if (block.start)
			replace_block(block, "");
	}
	if (!dry_run)
		boot_rule("copy");
}

void remove_from_firmware(const char *name)
{
	for_each(path, searched_files()) {
		struct block block = find_block(path, name);

		if (block.start)
			replace_block(block, users_lines(block.body));
	}
}
