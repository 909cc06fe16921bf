// SPDX-License-Identifier: GPL-2.0-only
/* Small files and links, as sysfs has them, and text files, as editors save them. */

#include <glob.h>

#include "lib.h"

bool exists(const char *dir, const char *name)
{
	return !access(format("%s/%s", dir, name), F_OK);
}

size_t read_bytes(const char *dir, const char *name, void *buf, size_t size)
{
	int fd = open(format("%s/%s", dir, name), O_RDONLY | O_CLOEXEC);
	ssize_t len = read(fd, buf, size);

	close(fd);
	return len < 0 ? 0 : len;
}

const char *read_line(const char *dir, const char *name)
{
	char bytes[ATTRIBUTE_SIZE + 1] = "";

	read_bytes(dir, name, bytes, ATTRIBUTE_SIZE);
	return up_to(bytes, "\n");
}

const char *real_path(const char *dir, const char *name)
{
	char *path = realpath(format("%s/%s", dir, name), NULL);

	return path ? keep(path) : "";
}

int write_line(const char *dir, const char *name, const char *text)
{
	int fd = open(format("%s/%s", dir, name), O_WRONLY | O_CLOEXEC);
	int error = fd < 0 || write(fd, format("%s\n", text), strlen(text) + 1) < 0 ? errno : 0;

	close(fd);
	return error;
}

static int compare_paths(const void *a, const void *b)
{
	return strverscmp(*(char *const *)a, *(char *const *)b);
}

const char **find_paths(const char *pattern)
{
	const char **paths = NULL;
	glob_t found = {};

	if (!glob(pattern, GLOB_NOSORT, NULL, &found))
		qsort(found.gl_pathv, found.gl_pathc, sizeof(*paths), compare_paths);
	for (size_t i = 0; i < found.gl_pathc; i++)
		list_add(&paths, format("%s", found.gl_pathv[i]));
	globfree(&found);
	return paths;
}

const char *first_path(const char *pattern)
{
	return *(find_paths(pattern) ?: LIST(""));
}

const char *read_file(const char *path)
{
	FILE *file = fopen(path, "re");
	char *text = NULL;
	size_t size = 0;
	ssize_t length = file ? getdelim(&text, &size, '\0', file) : 0;

	if (!file && errno == ENOENT)
		return NULL;
	if (!file || ferror(file))
		err(EXIT_FAILURE, "cannot read %s", path);
	fclose(file);
	if (length > 0 && !text[length - 1])
		fail("%s is not a text file, so it is left alone", path);
	return length > 0 ? keep(text) : "";
}

const char *next_line(const char **rest)
{
	const char *start = *rest, *end = strchrnul(start, '\n');

	if (!*start)
		return NULL;
	*rest = end + !!*end;
	start += starts_with(start, BYTE_ORDER_MARK) ? strlen(BYTE_ORDER_MARK) : 0;
	start += strspn(start, " \t");
	while (end > start && strchr(" \t\r", end[-1]))
		end--;
	return keep(strndup(start, end - start));
}
