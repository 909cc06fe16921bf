// SPDX-License-Identifier: GPL-2.0-only
/* selftest's report. It is for a bug tracker, so it has no name, label or text of the user's. */

#include <sys/utsname.h>

#include "selftest.h"
#include "hardware/hardware.h"

#define NAME_WIDTH	14

static unsigned int tally[SKIPPED + 1];

static void print_fact(const char *name, struct string value)
{
	if (*value.text)
		printf("%-*s%s\n", NAME_WIDTH, name, value.text);
}

/* What follows the numbers may be the name of whoever built the kernel. */
static struct string kernel_version(void)
{
	struct utsname system;

	uname(&system);
	return format("%.*s on %s", (int)strspn(system.release, "0123456789."), system.release,
		      system.machine);
}

void report_system(const struct display *lcd)
{
	const struct lcd44780_info *info = &lcd->info;
	const char *dir = lcd->sysfs.text;

	print_fact("lcdctl", format("%s", VERSION));
	print_fact("kernel", kernel_version());
	print_fact("board", read_line(TREE, "model"));
	print_fact("panel", format("%ux%u, %s, ROM %s, %u controller%s", info->cols, info->rows,
				   info->chip, info->rom, info->controllers,
				   info->controllers > 1 ? "s" : ""));
	print_fact("bus", format("%s, %u bits, %s", read_link(dir, "device/driver").text,
				 info->bus_width,
				 info->caps & LCD44780_CAP_READ ? "readable" : "write-only"));
	print_fact("status", format("%s; %s repairs, %s timeouts, %s bus errors",
				    read_line(dir, "status").text, read_line(dir, "repairs").text,
				    read_line(dir, "timeouts").text,
				    read_line(dir, "bus_errors").text));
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
