// SPDX-License-Identifier: GPL-2.0-only
/* Questions for the person at the terminal. */

#include "lib.h"

const char *ask(const char *question, const char *usual)
{
	char *line = NULL;
	size_t size = 0;

	fflush(stdout);
	fprintf(stderr, "%s [%s] ", question, usual);
	if (getline(&line, &size, stdin) < 0) {
		fputc('\n', stderr);
		fail("stopped without an answer");
	}
	line[strcspn(keep(line), "\r\n")] = '\0';
	return *line ? line : usual;
}

bool confirm(bool usual, const char *question)
{
	const char *hint = usual ? "Y/n" : "y/N";

	for (;;) {
		const char *answer = ask(question, hint);

		if (answer == hint)
			return usual;
		if (!strncasecmp(answer, "yes", strlen(answer)))
			return true;
		if (!strncasecmp(answer, "no", strlen(answer)))
			return false;
		fputs("Type y or n.\n", stderr);
	}
}

int ask_number(const char *question, int min, int max, int usual)
{
	for (;;) {
		char *end;
		long number = strtol(ask(question, format("%d", usual)), &end, 10);

		if (!*end && number >= min && number <= max)
			return number;
		fprintf(stderr, "Type a number from %d to %d.\n", min, max);
	}
}
