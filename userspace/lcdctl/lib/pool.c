// SPDX-License-Identifier: GPL-2.0-only
/* The memory of strings and lists. */

#include "lib.h"

struct kept {
	void *memory;
	struct kept *older;
} *pool;

void *keep(void *memory)
{
	struct kept *newest = malloc(sizeof(*newest));

	if (!memory || !newest)
		fail("out of memory");
	*newest = (struct kept) { memory, pool };
	pool = newest;
	return memory;
}

void free_since(struct kept **mark)
{
	while (pool != *mark) {
		struct kept *newest = pool;

		pool = newest->older;
		free(newest->memory);
		free(newest);
	}
}
