// SPDX-License-Identifier: GPL-2.0-only
/* What a Raspberry Pi's firmware and device tree say about the machine. */

#include <string.h>
#include <unistd.h>

#include "board.h"
#include "tree.h"

const char *firmware_config(void)
{
	/* Raspberry Pi OS keeps a stub in /boot when the real one is below. */
	static const char *const places[] = { "/boot/firmware/config.txt", "/boot/config.txt" };

	for (size_t i = 0; i < ARRAY_SIZE(places); i++)
		if (!access(places[i], F_OK) && !access(TREE, F_OK))
			return places[i];
	return NULL;
}

struct string node_path(const char *dir)
{
	return path_in_tree(format("%s/of_node", dir).text);
}

bool has_label(const char *dir, const char *label)
{
	struct string path = node_path(dir);

	return *path.text && !strcmp(path.text, read_line(TREE "/__symbols__", label).text);
}
