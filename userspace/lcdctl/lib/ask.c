// SPDX-License-Identifier: GPL-2.0-only
/* Questions for the person at the terminal. */

#include "lib.h"

struct string ask(const char *fmt, ...)
{
	struct string answer;
	char *line = NULL;
	size_t size = 0;
	va_list ap;

	fflush(stdout);
	va_start(ap, fmt);
	vfprintf(stderr, fmt, ap);
	va_end(ap);
	fputc(' ', stderr);

	if (getline(&line, &size, stdin) < 0) {
		fputc('\n', stderr);
		errx(EXIT_FAILURE, "stopped without an answer");
	}
	answer = format("%.*s", (int)strcspn(line, "\r\n"), line);
	free(line);
	return answer;
}

static bool abbreviates(const char *answer, const char *word)
{
	return !strncasecmp(answer, word, strlen(answer));
}

bool confirm(bool usual, const char *fmt, ...)
{
	struct string question;
	va_list ap;

	va_start(ap, fmt);
	question = vformat(fmt, ap);
	va_end(ap);

	for (;;) {
		struct string answer = ask("%s [%s]", question.text, usual ? "Y/n" : "y/N");

		if (!*answer.text)
			return usual;
		if (abbreviates(answer.text, "yes"))
			return true;
		if (abbreviates(answer.text, "no"))
			return false;
		fputs("Type y or n.\n", stderr);
	}
}

int ask_number(const char *question, int min, int max, int usual)
{
	for (;;) {
		struct string answer = ask("%s [%d]", question, usual);
		char *end;
		long number = strtol(answer.text, &end, 10);

		if (!*answer.text)
			return usual;
		if (!*end && number >= min && number <= max)
			return number;
		fprintf(stderr, "Type a number from %d to %d.\n", min, max);
	}
}
