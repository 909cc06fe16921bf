// SPDX-License-Identifier: GPL-2.0-only
/*
 * Run by tests/bench/run; Documentation/performance.md gives the method. Fails
 * if a target is missed. An argument picks one table.
 */

#include "bench.h"

static const struct {
	const char *name;
	void (*print)(void);
} tables[] = {
	{ "speed", speed },
	{ "modules", modules },
	{ "text", scripts },
	{ "refresh", refresh },
	{ "cost", cost },
};

static int misses;

const char *verdict(bool met)
{
	misses += !met;
	return met ? "" : " MISSED";
}

void report(const char *name, double value, const char *unit, double bound)
{
	printf("| %-58s | %8.5g %-5s | %-11s |%s\n", name, value, unit,
	       bound ? rig_format("under %g", bound) : "", verdict(!bound || value < bound));
}

int main(int argc, char **argv)
{
	bool found = false;

	setlinebuf(stdout);
	for (size_t i = 0; i < sizeof(tables) / sizeof(*tables); i++) {
		if (argc > 1 && strcmp(argv[1], tables[i].name))
			continue;
		tables[i].print();
		putchar('\n');
		found = true;
	}
	if (!found)
		rig_die("there is no table \"%s\"", argv[1]);
	return misses > 0;
}
