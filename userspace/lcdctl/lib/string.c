// SPDX-License-Identifier: GPL-2.0-only
/* Making strings and lists of them, and reading numbers and words out of them. */

#include "lib.h"

char *format(const char *fmt, ...)
{
	va_list ap;
	char *text;

	va_start(ap, fmt);
	if (vasprintf(&text, fmt, ap) < 0)
		text = NULL;
	va_end(ap);
	return keep(text);
}

bool starts_with(const char *text, const char *prefix)
{
	return !strncmp(text, prefix, strlen(prefix));
}

const char *up_to(const char *text, const char *stops)
{
	return keep(strndup(text, strcspn(text, stops)));
}

const char *after_last(const char *text, char separator)
{
	return strrchr(text, separator) ? strrchr(text, separator) + 1 : text;
}

int index_in(const char *text, const char *const *list)
{
	for (int i = 0; list && list[i]; i++)
		if (!strcmp(list[i], text))
			return i;
	return UNSET;
}

void list_add(const char ***list, const char *item)
{
	size_t count = 0;

	while (*list && (*list)[count])
		count++;
	/* Its room doubles whenever it is full, which is at 0, 1, 3, 7... items. */
	if (!(count & (count + 1)))
		*list = memcpy(keep(calloc(2 * count + 2, sizeof(item))), *list ?: &item,
			       count * sizeof(item));
	(*list)[count] = item;
}

const char **split(const char *text, const char *separators)
{
	const char **parts = NULL;

	for (; *(text += strspn(text, separators)); text += strcspn(text, separators))
		list_add(&parts, up_to(text, separators));
	return parts;
}

int parse_number(const char *what, const char *text, int min, int max)
{
	char *end;
	long long value = strtoll(text, &end, 10);

	if (end != text && !*end && value >= min && value <= max)
		return value;
	usage_error("%s must be a whole number from %d %s, not '%s'", what, min,
		    max == INT_MAX ? "up" : format("to %d", max), text);
}

int parse_choice(const char *what, const char *text, const char *const *choices)
{
	const char *all = "";

	for (int i = 0; choices[i]; i++) {
		if (!strcmp(choices[i], text))
			return i;
		append_item(&all, choices[i + 1] ? ", " : " or ", "%s", choices[i]);
	}
	usage_error("%s must be %s, not '%s'", what, all, text);
}
