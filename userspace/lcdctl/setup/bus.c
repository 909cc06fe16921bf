// SPDX-License-Identifier: GPL-2.0-only
/* Which I2C bus to search. */

#include "setup.h"

/* Its driver may be a module, which udev takes a moment to load. */
static int header_bus(void)
{
	if (find_header_bus() != UNSET)
		return find_header_bus();

	puts("I2C is off.");
	if (!RUN("dtparam", "i2c_arm=on")) {
		warnx("cannot turn it on; add dtparam=i2c_arm=on to %s, and reboot",
		      boot_rule("configs").text);
		return UNSET;
	}
	if (dry_run) {
		puts("Would then search the bus.");
		exit(EXIT_SUCCESS);
	}
	RUN("udevadm", "settle");
	puts("Turned it on.");
	return find_header_bus();
}

static void print_buses(void)
{
	for_each_bus(bus)
		fprintf(stderr, "%4d  %s\n", bus, read_line(adapter_dir(bus).text, "name").text);
}

int named_bus(const char *name)
{
	int bus = find_bus(name);

	if (bus == UNSET && is_raspberry_pi() && !strcmp(name, "1"))
		bus = header_bus();
	if (bus != UNSET)
		return bus;
	print_buses();
	errx(EXIT_FAILURE, "there is no I2C bus '%s'", name);
}

int choose_bus(bool may_ask)
{
	int bus = next_bus(UNSET);

	if (is_raspberry_pi())
		return header_bus();
	/* A PC's own SMBus has its memory and clocks on it. */
	if (bus == UNSET ||
	    (next_bus(bus) == UNSET && strncmp(adapter_name(bus).text, "SMBus", strlen("SMBus"))))
		return bus;

	print_buses();
	if (!may_ask)
		usage_error("say which of these buses to search, with --bus");
	for (;;) {
		struct string answer = ask("Which I2C bus is the display on? [none]");

		bus = find_bus(answer.text);
		if (bus != UNSET || !*answer.text || !strcmp(answer.text, "none"))
			return bus;
	}
}
