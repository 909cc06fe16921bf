// SPDX-License-Identifier: GPL-2.0-only
/* The boot partition. Its rules are in the script that the installer and the kernel's hooks run. */

#include <libgen.h>

#include "hardware.h"

#define SCRIPT	"share/lcd44780/boot-overlays"

/* The script is beside this program, unless that is run from where it was built. */
const char *boot_rule(const char *question)
{
	char *self = format("%s", real_path("/proc/self", "exe"));

	for_each(prefix, LIST(*self ? dirname(dirname(self)) : "", "/usr/local", "/usr")) {
		const char *script = format("%s/" SCRIPT, prefix);
		struct outcome answer;

		if (!exists(TREE, "") || !exists(prefix, SCRIPT))
			continue;
		answer = run_program(LIST(script, question));
		if (!answer.succeeded)
			fail("'%s %s' failed: %s", script, question, last_line(answer.output));
		return answer.output;
	}
	return "";
}

const char *boot_fact(const char *question)
{
	static const char **questions, **answers;

	if (!is_among(question, questions)) {
		list_add(&questions, question);
		list_add(&answers, boot_rule(question));
	}
	return answers[index_in(question, questions)];
}

bool is_raspberry_pi(void)
{
	return *boot_fact("configs");
}
