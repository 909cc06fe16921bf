// SPDX-License-Identifier: GPL-2.0-only
/* selftest: checks a panel and its wires, and prints a report. */

#include "selftest.h"

/* Why the panel cannot be questioned, or NULL. */
static const char *find_obstacle(const struct display *lcd)
{
	int fd;

	if (!(lcd->info.caps & LCD44780_CAP_READ))
		return "the bus cannot be read";

	fd = open(script_path(lcd).text, O_RDWR | O_CLOEXEC);
	if (fd < 0)
		return geteuid() ? "that needs root" : "that needs debugfs, and no kernel lockdown";
	close(fd);
	return NULL;
}

static void check_controllers(const struct display *lcd)
{
	const char *obstacle = find_obstacle(lcd);

	if (obstacle) {
		report("read-back", SKIPPED, "%s", obstacle);
		return;
	}

	for (unsigned int controller = 0; controller < lcd->info.controllers; controller++) {
		if (lcd->info.controllers > 1)
			printf("controller %u\n", controller + 1);
		if (!check_wires(lcd, controller))
			continue;
		check_memory(lcd, controller);
		measure_oscillator(lcd, controller);
	}
}

static int run(const struct args *args)
{
	struct display lcd;

	display_open(&lcd, args->device, O_RDWR);
	report_system(&lcd);
	check_controllers(&lcd);
	if (isatty(STDIN_FILENO))
		check_pictures(&lcd);
	else
		report("pictures", SKIPPED, "there is no terminal to ask at");
	return report_result();
}

const struct command selftest_command = {
	"selftest", "", "check the panel and its wires, and report", run,
};
