// SPDX-License-Identifier: GPL-2.0-only
/* selftest's report. It is for a bug tracker, so it has no name, label or text of the user's. */

#include "selftest.h"
#include "hardware/hardware.h"

#define NAME_WIDTH	14

static unsigned int tally[SKIPPED + 1];

static void print_fact(const char *name, const char *value)
{
	if (*value)
		printf("%-*s%s\n", NAME_WIDTH, name, value);
}

void report_system(const struct display *lcd)
{
	const struct lcd44780_info *info = &lcd->info;
	const char *dir = lcd->sysfs;
	struct utsname system = running_kernel();

	print_fact("lcdctl", VERSION);
	/* What follows the numbers may be the name of whoever built the kernel. */
	print_fact("kernel", format("%.*s on %s", (int)strspn(system.release, "0123456789."),
				    system.release, system.machine));
	print_fact("board", read_line(TREE, "model"));
	print_fact("panel", format("%ux%u, %s, ROM %s, %u controller%s", info->cols, info->rows,
				   info->chip, info->rom, info->controllers,
				   info->controllers > 1 ? "s" : ""));
	print_fact("bus", format("%s, %u bits, %s", read_link(dir, "device/driver"),
				 info->bus_width,
				 info->caps & LCD44780_CAP_READ ? "readable" : "write-only"));
	print_fact("status", format("%s; %s repairs, %s timeouts, %s bus errors",
				    read_line(dir, "status"), read_line(dir, "repairs"),
				    read_line(dir, "timeouts"), read_line(dir, "bus_errors")));
	putchar('\n');
}

bool report(const char *check, enum verdict verdict, const char *fmt, ...)
{
	static const char *const words[] = { "ok", "FAILED", "note", "skipped" };
	va_list ap;

	tally[verdict]++;
	printf("%-*s%s: ", NAME_WIDTH, check, words[verdict]);
	va_start(ap, fmt);
	vprintf(fmt, ap);
	va_end(ap);
	putchar('\n');
	return verdict != FAILED;
}

int report_result(void)
{
	putchar('\n');
	print_fact("result", format("%u passed, %u failed, %u skipped", tally[PASSED],
				    tally[FAILED], tally[SKIPPED]));
	return tally[FAILED] || !tally[PASSED] ? EXIT_FAILURE : EXIT_SUCCESS;
}
