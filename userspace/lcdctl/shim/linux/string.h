/* SPDX-License-Identifier: GPL-2.0-only */
#include <string.h>

/* No name that lcdctl passes ends in a newline. */
#define sysfs_streq(a, b)	(!strcmp(a, b))
