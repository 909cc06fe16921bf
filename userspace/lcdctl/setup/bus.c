// SPDX-License-Identifier: GPL-2.0-only
/* Which I2C bus to search. */

#include "setup.h"

static int header_bus(void)
{
	struct plan header = empty_plan();
	const char *cause;

	header.pi_bus = HEADER_BUS;
	if (plan_bus(&header) != UNSET)
		return plan_bus(&header);

	puts("I2C is off.");
	if (dry_run) {
		puts("Would run: dtparam " I2C_ON "\nWould then search the bus.");
		exit(EXIT_SUCCESS);
	}
	check_files_writable(&header);
	cause = live_turn_i2c_on();
	if (plan_bus(&header) != UNSET)
		puts("Turned it on.");
	else
		miss(NO_DISPLAY, format("I2C cannot be turned on (%s)", cause ?: "no bus appears"),
		     format("add dtparam=" I2C_ON " to %s, and reboot",
			    last_line(boot_fact("configs"))));
	return plan_bus(&header);
}

static void print_buses(void)
{
	for_each_bus(bus)
		fprintf(stderr, "%4d  %s\n", bus, read_line(adapter_dir(bus), "name"));
}

int named_bus(const char *name)
{
	int bus = find_bus(name);

	if (bus == UNSET && is_raspberry_pi() && !strcmp(name, "1"))
		bus = header_bus();
	if (bus != UNSET)
		return bus;
	print_buses();
	fail("there is no I2C bus '%s'; turn it on, or give another", name);
}

int choose_bus(void)
{
	int bus = next_bus(UNSET);

	if (is_raspberry_pi())
		return header_bus();
	/* A PC's own SMBus has its memory and clocks on it. */
	if (bus != UNSET && next_bus(bus) == UNSET && !starts_with(adapter_name(bus), "SMBus"))
		return bus;
	if (bus == UNSET) {
		miss(NO_ANSWER, "this machine has no I2C bus",
		     "plug in the adapter and load its driver, or give --type gpio");
		return UNSET;
	}

	print_buses();
	if (!options.may_ask)
		usage_error("say which of these buses to search, with --bus");
	for (bus = UNSET; bus == UNSET;) {
		const char *answer = ask("Which I2C bus is the display on?", "none");

		if (!strcmp(answer, "none")) {
			miss(NO_ANSWER, "no I2C bus was searched", "name one, or give --type gpio");
			break;
		}
		bus = find_bus(answer);
	}
	return bus;
}
