// SPDX-License-Identifier: GPL-2.0-only
/* The boot partition. Its rules are in the script that the installer and the kernel's hooks run. */

#include <libgen.h>

#include "hardware.h"

#define SCRIPT	"share/lcd44780/boot-overlays"

/* Beside this program, unless it is run from where it was built. */
static struct string find_script(void)
{
	char program[PATH_MAX] = "";
	const char *own = realpath("/proc/self/exe", program) ? dirname(dirname(program)) : "";
	const char *prefixes[3] = { own, "/usr/local", "/usr" };

	for (size_t i = 0; i < ARRAY_SIZE(prefixes); i++)
		if (exists(prefixes[i], SCRIPT))
			return format("%s/" SCRIPT, prefixes[i]);
	return (struct string) {};
}

struct string boot_rule(const char *question)
{
	struct string answer = {}, script = find_script();

	if (exists(TREE, "") && *script.text && !run_program(ARGV(script.text, question), &answer))
		errx(EXIT_FAILURE, "'%s %s' failed: %s", script.text, question,
		     last_line(answer.text));
	return answer;
}

struct string boot_configs(void)
{
	static struct string configs;
	static bool known;

	if (!known)
		configs = boot_rule("configs");
	known = true;
	return configs;
}

bool is_raspberry_pi(void)
{
	return *boot_configs().text;
}

bool boots_upstream_trees(void)
{
	static int known = UNSET;

	if (known == UNSET)
		known = !strcmp(boot_rule("trees").text, "upstream");
	return known;
}
