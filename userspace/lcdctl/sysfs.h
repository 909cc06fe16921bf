/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SYSFS_H
#define LCDCTL_SYSFS_H

#include <glob.h>
#include <sys/types.h>

#include "lcdctl.h"

#define CLASS_DIR	"/sys/class/lcd44780"

/* A string by value, so that nobody has to free it. */
struct string {
	char text[512];
};

__printf(1, 2) struct string format(const char *fmt, ...);
const char *last_part(const char *path);
bool exists(const char *dir, const char *name);

/* Up to @size bytes of a file; returns their number, 0 if it is unreadable. */
size_t read_bytes(const char *dir, const char *name, void *buf, size_t size);

/* A file's first line, or the last part of a link's target; empty if there is none. */
struct string read_line(const char *dir, const char *name);
struct string read_link(const char *dir, const char *name);

/* The paths that match, lcd2 before lcd10. Release them with globfree(). */
glob_t find_paths(const char *pattern);

#endif
