// SPDX-License-Identifier: GPL-2.0-only
/* Text files, as editors save them. */

#include "hardware.h"

char *read_file(const char *path)
{
	FILE *file = fopen(path, "re");
	char *text = NULL;
	size_t size = 0;
	ssize_t length;

	if (!file && errno == ENOENT)
		return NULL;
	if (!file)
		err(EXIT_FAILURE, "cannot read %s", path);

	length = getdelim(&text, &size, '\0', file);
	if (ferror(file))
		err(EXIT_FAILURE, "cannot read %s", path);
	if (length > 0 && !text[length - 1])
		errx(EXIT_FAILURE, "%s is not a text file, so it is left alone", path);
	fclose(file);
	if (length > 0)
		return text;
	free(text);
	return strdup("");
}

bool next_line(const char **rest, struct string *line)
{
	const char *start = *rest, *end = strchrnul(start, '\n');

	if (!*start)
		return false;
	*rest = end + !!*end;
	start += starts_with(start, BYTE_ORDER_MARK) ? strlen(BYTE_ORDER_MARK) : 0;
	start += strspn(start, " \t");
	while (end > start && strchr(" \t\r", end[-1]))
		end--;
	*line = format("%.*s", (int)(end - start), start);
	return true;
}
