// SPDX-License-Identifier: GPL-2.0-only
/*
 * Run by bench-suite.sh; Documentation/performance.md gives the method. Each table is one
 * check, which fails if a target is missed. An argument picks one table.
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
	       rig_format("under %g", bound), verdict(value < bound));
}

int main(int argc, char **argv)
{
	bool found = false;

	setlinebuf(stdout);
	for (size_t i = 0; i < sizeof(tables) / sizeof(*tables); i++) {
		int misses_before = misses;

		if (argc > 1 && strcmp(argv[1], tables[i].name))
			continue;
		tables[i].print();
		printf("\n%s - every target of the table \"%s\" is met\n\n",
		       misses > misses_before ? "not ok" : "ok", tables[i].name);
		found = true;
	}
	if (!found)
		rig_die("there is no table \"%s\"", argv[1]);
	return misses > 0;
}
