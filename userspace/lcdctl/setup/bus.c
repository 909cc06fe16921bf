// SPDX-License-Identifier: GPL-2.0-only
/* Which I2C bus to search. */

#include "setup.h"

static int header_bus(void)
{
	struct plan anywhere = empty_plan();
	struct string cause;

	if (find_pi_bus(HEADER_BUS) != UNSET)
		return find_pi_bus(HEADER_BUS);

	puts("I2C is off.");
	if (dry_run) {
		puts("Would run: dtparam i2c_arm=on\nWould then search the bus.");
		exit(EXIT_SUCCESS);
	}
	check_files_writable(&anywhere);
	cause = live_turn_i2c_on();
	if (find_pi_bus(HEADER_BUS) != UNSET)
		puts("Turned it on.");
	else
		miss(NO_DISPLAY, format("I2C cannot be turned on (%s)",
					*cause.text ? cause.text : "no bus appears"),
		     format("add dtparam=i2c_arm=on to %s, and reboot",
			    last_line(boot_configs().text)).text);
	return find_pi_bus(HEADER_BUS);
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
	errx(EXIT_FAILURE, "there is no I2C bus '%s'; turn it on, or give another", name);
}

int choose_bus(bool may_ask)
{
	int bus = next_bus(UNSET);

	if (is_raspberry_pi())
		return header_bus();
	/* A PC's own SMBus has its memory and clocks on it. */
	if (bus != UNSET && next_bus(bus) == UNSET && !starts_with(adapter_name(bus).text, "SMBus"))
		return bus;
	if (bus == UNSET) {
		miss(NO_ANSWER, format("this machine has no I2C bus"),
		     "plug in the adapter and load its driver, or give --type gpio");
		return UNSET;
	}

	print_buses();
	if (!may_ask)
		usage_error("say which of these buses to search, with --bus");
	for (;;) {
		struct string answer = ask("Which I2C bus is the display on? [none]");

		bus = find_bus(answer.text);
		if (bus != UNSET)
			return bus;
		if (!*answer.text || !strcmp(answer.text, "none")) {
			miss(NO_ANSWER, format("no I2C bus was searched"),
			     "name one, or give --type gpio");
			return UNSET;
		}
	}
}
