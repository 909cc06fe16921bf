// SPDX-License-Identifier: GPL-2.0-only
/*
 * Raspberry Pi's dtoverlay and dtparam. They keep a stack: to remove one entry they unload all
 * the later ones too, and load those again. An entry stays even if its driver refuses it.
 */

#include "setup.h"

/* The drivers may be modules, which udev loads. */
const char *change_tree(const char *const *argv)
{
	struct outcome outcome = run_program(argv);

	if (!outcome.succeeded)
		return format("%s failed: %s", argv[0], last_line(outcome.output));
	run_program(LIST("udevadm", "settle"));
	return NULL;
}

const char *load_overlay(const struct plan *plan)
{
	return change_tree(split(format("dtoverlay\n%s\n%s", overlay_name(plan),
					overlay_parameters(plan)), "\n"));
}

/* Setup gives the place before the size, and any text of the user's after it. */
static bool is_on_same_select(const char **words, const struct plan *plan)
{
	int select = 0;

	for_each(word, words) {
		if (starts_with(word, "display_width="))
			return select == plan_chip_select(plan);
		if (starts_with(word, "ce"))
			select = atoi(word + strlen("ce"));
		for_each_row(product, products)
			if (product->flag && !strcmp(product->flag, name_in(word)))
				select = product->usual;
	}
	return false;
}

/* Entries are listed as "2:  NAME  A=true B=1". Of several that fit, the last is ours. */
bool unload_overlay(const struct plan *plan)
{
	const char *name = plan ? overlay_name(plan) : "dtparam", *index = NULL;
	struct outcome list = run_program(LIST("dtoverlay", "-l"));

	for_each(entry, split(list.output, "\n")) {
		const char **words = split(entry, " ");

		if (words && words[1] && !strcmp(words[1], name) &&
		    (plan ? is_on_same_select(words, plan) : is_among(I2C_ON, words)))
			index = up_to(entry, ":");
	}
	return list.succeeded && index && !change_tree(LIST("dtoverlay", "-r", index));
}
