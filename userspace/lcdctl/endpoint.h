/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_ENDPOINT_H
#define LCDCTL_ENDPOINT_H

#include "sysfs.h"

/* What the bridge offers to other programs. */
struct endpoint {
	int fd;			/* gives what they write to @tty; does not block */
	struct string tty;
	struct string keys;
};

/* Makes @dir/tty and @dir/keys, and tells systemd once they are there. Exits if it cannot. */
void endpoint_open(struct endpoint *endpoint, const char *dir);
void endpoint_remove(const struct endpoint *endpoint);

#endif
