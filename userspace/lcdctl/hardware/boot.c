// SPDX-License-Identifier: GPL-2.0-only
/* The boot partition. Its rules are in the script that the installer and the kernel's hooks run. */

#include <libgen.h>

#include "hardware.h"

#define SCRIPT	"share/lcd44780/boot-overlays"

/* Beside this program, unless it is run from where it was built. */
struct string boot_script(void)
{
	char program[PATH_MAX] = "";
	const char *prefixes[] = { "/usr/local", "/usr/local", "/usr" };

	if (realpath("/proc/self/exe", program))
		prefixes[0] = dirname(dirname(program));
	for (size_t i = 0; i < ARRAY_SIZE(prefixes); i++)
		if (exists(prefixes[i], SCRIPT))
			return format("%s/" SCRIPT, prefixes[i]);
	return (struct string) {};
}

struct string boot_rule(const char *question)
{
	struct string answer = {}, script = boot_script();
	size_t length;
	FILE *reply;

	if (!exists(TREE, "") || !*script.text)
		return answer;

	/* The shell gets the path as a variable, so that no character of it means anything. */
	setenv("BOOT_SCRIPT", script.text, true);
	reply = popen(format("exec \"$BOOT_SCRIPT\" %s", question).text, "re");
	if (!reply)
		err(EXIT_FAILURE, "cannot run %s", script.text);
	length = fread(answer.text, 1, sizeof(answer.text) - 1, reply);
	if (pclose(reply))
		errx(EXIT_FAILURE, "'%s %s' failed; install the driver again", script.text,
		     question);

	for (size_t i = 0; i < length; i++)
		if (answer.text[i] == '\n')
			answer.text[i] = i + 1 < length ? ' ' : '\0';
	return answer;
}

bool is_raspberry_pi(void)
{
	static int known = UNSET;

	if (known == UNSET)
		known = !!*boot_rule("configs").text;
	return known;
}
