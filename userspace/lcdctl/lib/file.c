// SPDX-License-Identifier: GPL-2.0-only
/* Small files and links, as sysfs has them. */

#include <glob.h>

#include "lib.h"

bool exists(const char *dir, const char *name)
{
	return !access(format("%s/%s", dir, name).text, F_OK);
}

size_t read_bytes(const char *dir, const char *name, void *buf, size_t size)
{
	int fd = open(format("%s/%s", dir, name).text, O_RDONLY | O_CLOEXEC);
	ssize_t len;

	if (fd < 0)
		return 0;
	len = read(fd, buf, size);
	close(fd);
	return len < 0 ? 0 : len;
}

struct string read_line(const char *dir, const char *name)
{
	char bytes[sizeof(struct string) + 1] = "";

	read_bytes(dir, name, bytes, sizeof(bytes) - 1);
	return format("%.*s", (int)strcspn(bytes, "\n"), bytes);
}

struct string read_link(const char *dir, const char *name)
{
	struct string target = {};

	if (readlink(format("%s/%s", dir, name).text, target.text, sizeof(target.text) - 1) < 0)
		return target;
	return format("%s", last_part(target.text));
}

int write_line(const char *dir, const char *name, const char *text)
{
	int fd = open(format("%s/%s", dir, name).text, O_WRONLY | O_CLOEXEC);
	struct string line = format("%s\n", text);
	int error = fd < 0 || write(fd, line.text, strlen(line.text)) < 0 ? errno : 0;

	close(fd);
	return error;
}

static int compare_paths(const void *a, const void *b)
{
	return strverscmp(*(char *const *)a, *(char *const *)b);
}

char **find_paths(const char *pattern)
{
	glob_t found = {};
	char **paths;

	glob(pattern, GLOB_NOSORT, NULL, &found);
	paths = calloc(found.gl_pathc + 1, sizeof(*paths));
	if (!paths)
		errx(EXIT_FAILURE, "out of memory");
	for (size_t i = 0; i < found.gl_pathc; i++)
		paths[i] = strdup(found.gl_pathv[i]);
	qsort(paths, found.gl_pathc, sizeof(*paths), compare_paths);
	globfree(&found);
	return paths;
}

void free_paths(char ***paths)
{
	for (char **path = *paths; *path; path++)
		free(*path);
	free(*paths);
}

struct string first_path(const char *pattern)
{
	for_each_path(path, pattern)
		return format("%s", path);
	return (struct string) {};
}
