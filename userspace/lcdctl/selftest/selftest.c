// SPDX-License-Identifier: GPL-2.0-only
/* selftest: checks a panel and its wires, and prints a report. */

#include "selftest.h"

/* Why the panel cannot be questioned, or NULL. */
static const char *find_obstacle(const struct script *script)
{
	int fd;

	if (!(script->lcd->info.caps & LCD44780_CAP_READ))
		return "the bus cannot be read";

	fd = open(script->path, O_RDWR | O_CLOEXEC);
	if (fd < 0)
		return geteuid() ? "that needs root" : "that needs debugfs, and no kernel lockdown";
	close(fd);
	return NULL;
}

static int run(void)
{
	struct display *lcd = display_open(args.device, O_RDWR);
	struct script script = {
		lcd, format("/sys/kernel/debug/lcd44780-%s", read_link(lcd->sysfs, "")),
	};
	const char *obstacle = find_obstacle(&script);

	report_system(lcd);
	if (obstacle)
		report("read-back", SKIPPED, "%s", obstacle);
	for (; !obstacle && script.controller < lcd->info.controllers; script.controller++) {
		if (lcd->info.controllers > 1)
			printf("controller %u\n", script.controller + 1);
		if (!check_wires(&script))
			continue;
		check_memory(&script);
		measure_oscillator(&script);
	}
	if (isatty(STDIN_FILENO))
		check_pictures(lcd);
	else
		report("pictures", SKIPPED, "there is no terminal to ask at");
	return report_result();
}

const struct command selftest_command = {
	"selftest", "", "check the panel and its wires, and report", run,
};
