// SPDX-License-Identifier: GPL-2.0-only
/*
 * Raspberry Pi's dtoverlay and dtparam. They keep a stack: to remove one entry they unload all
 * the later ones too, and load those again. An entry stays even if its driver refuses it.
 */

#include "setup.h"

#define I2C_ON		"i2c_arm=on"
#define MAX_ARGUMENTS	64

/* Returns what went wrong, or an empty string. The drivers may be modules, which udev loads. */
static struct string change_tree(const char *const *argv)
{
	struct string output;

	if (!run_program(argv, &output))
		return format("%s failed: %s", argv[0], last_line(output.text));
	run_program(ARGV("udevadm", "settle"), &output);
	return (struct string) {};
}

/* Removes the last entry for which @is_it holds. They are listed as "2:  NAME  A=true B=1". */
static bool unload(bool (*is_it)(char *entry, const struct plan *plan), const struct plan *plan)
{
	struct string list, index = {};

	if (!run_program(ARGV("dtoverlay", "-l"), &list))
		return false;
	for_each_part(line, list.text, "\n") {
		const char *number = strsep(&line, ":");

		if (line && is_it(line + strspn(line, " "), plan))
			index = format("%s", number);
	}
	return *index.text && !*change_tree(ARGV("dtoverlay", "-r", index.text)).text;
}

static bool is_on_same_select(char *entry, const struct plan *plan)
{
	int select = 0;

	if (!starts_with(entry, format("%s ", overlay_name(plan)).text))
		return false;
	/* Setup gives the place before the size, and any text of the user's after it. */
	for_each_part(word, entry, " ") {
		struct string name = name_in(word);

		if (!strcmp(name.text, "display_width"))
			return select == plan_chip_select(plan);
		if (starts_with(name.text, "ce"))
			select = atoi(name.text + strlen("ce"));
		for_each_row(product, products)
			if (product->flag && !strcmp(product->flag, name.text))
				select = product->usual;
	}
	return false;
}

struct string load_overlay(const struct plan *plan)
{
	const char *argv[MAX_ARGUMENTS] = { "dtoverlay", overlay_name(plan) };
	struct string list = overlay_parameters(plan);
	int count = 2;

	for_each_part(setting, list.text, "\n") {
		if (count == MAX_ARGUMENTS - 1)
			return format("that is too many parameters");
		argv[count++] = setting;
	}
	return change_tree(argv);
}

bool unload_overlay(const struct plan *plan)
{
	return unload(is_on_same_select, plan);
}

struct string turn_i2c_on(void)
{
	return change_tree(ARGV("dtparam", I2C_ON));
}

static bool is_i2c_on(char *entry, const struct plan *plan)
{
	(void)plan;
	return starts_with(entry, "dtparam ") && strstr(entry, I2C_ON);
}

void turn_i2c_off(void)
{
	unload(is_i2c_on, NULL);
}
