// SPDX-License-Identifier: GPL-2.0-only
/* Making strings, and reading numbers and words out of them. */

#include "lib.h"

struct string vformat(const char *fmt, va_list ap)
{
	struct string result;

	if (vsnprintf(result.text, sizeof(result.text), fmt, ap) >= (int)sizeof(result.text))
		errx(EXIT_FAILURE, "'%.40s...' is longer than %zu bytes", result.text,
		     sizeof(result.text) - 1);
	return result;
}

struct string format(const char *fmt, ...)
{
	struct string result;
	va_list ap;

	va_start(ap, fmt);
	result = vformat(fmt, ap);
	va_end(ap);
	return result;
}

void append(struct string *string, const char *fmt, ...)
{
	va_list ap;

	va_start(ap, fmt);
	*string = format("%s%s", string->text, vformat(fmt, ap).text);
	va_end(ap);
}

bool starts_with(const char *text, const char *prefix)
{
	return !strncmp(text, prefix, strlen(prefix));
}

const char *last_line(const char *text)
{
	const char *newline = strrchr(text, '\n');

	return newline ? newline + 1 : text;
}

const char *last_part(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash ? slash + 1 : path;
}

int parse_number(const char *what, const char *text, int min, int max)
{
	char *end;
	long value;

	errno = 0;
	value = strtol(text, &end, 10);
	if (end != text && !*end && !errno && value >= min && value <= max)
		return value;
	if (max == INT_MAX)
		usage_error("%s must be a whole number from %d up, not '%s'", what, min, text);
	usage_error("%s must be a whole number from %d to %d, not '%s'", what, min, max, text);
}

int parse_choice(const char *what, const char *text, const char *const *choices)
{
	int i;

	for (i = 0; choices[i]; i++)
		if (!strcmp(choices[i], text))
			return i;

	fprintf(stderr, "%s: %s must be ", program_invocation_short_name, what);
	for (i = 0; choices[i]; i++)
		fprintf(stderr, "%s%s", !i ? "" : choices[i + 1] ? ", " : " or ", choices[i]);
	fprintf(stderr, ", not '%s'\n", text);
	exit(EXIT_USAGE);
}
