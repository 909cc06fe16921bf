// SPDX-License-Identifier: GPL-2.0-only
/* Which I2C bus to search, and how to find it again after a reboot. */

#include <stdio.h>
#include <string.h>

#include "adapter.h"
#include "ask.h"
#include "board.h"
#include "system.h"

#define MAX_BUSES	256

struct buses {
	int numbers[MAX_BUSES];
	int count;
};

struct string adapter_dir(int bus)
{
	return format("/sys/bus/i2c/devices/i2c-%d", bus);
}

static struct buses list_buses(void)
{
	glob_t dirs = find_paths("/sys/bus/i2c/devices/i2c-[0-9]*");
	struct buses buses = {};

	for (size_t i = 0; i < dirs.gl_pathc && buses.count < MAX_BUSES; i++) {
		char *end;
		int bus = strtol(last_part(dirs.gl_pathv[i]) + strlen("i2c-"), &end, 10);

		/* ACPI gives clients names such as i2c-10EC5640:00. */
		if (!*end)
			buses.numbers[buses.count++] = bus;
	}
	globfree(&dirs);
	return buses;
}

/* A USB adapter's name ends in numbers that change whenever it is plugged in. */
static struct string lasting_name(int bus)
{
	static const char *const endings[] = { " at bus ", " at usb-", " on hidraw", " at USB" };
	struct string name = read_line(adapter_dir(bus).text, "name");

	for (size_t i = 0; i < ARRAY_SIZE(endings); i++) {
		char *ending = strstr(name.text, endings[i]);

		if (ending)
			*ending = '\0';
	}
	return name;
}

static struct string lasting_parent(int bus)
{
	char path[PATH_MAX];

	if (!realpath(format("%s/..", adapter_dir(bus).text).text, path) || strstr(path, "/usb"))
		return (struct string) {};
	return format("%s", last_part(path));
}

static bool has_namesake(int bus)
{
	struct buses buses = list_buses();

	for (int i = 0; i < buses.count; i++)
		if (buses.numbers[i] != bus &&
		    !strcmp(lasting_name(buses.numbers[i]).text, lasting_name(bus).text))
			return true;
	return false;
}

/* Outside a device tree a parent may be numbered as it appears, so it is a last resort. */
void plan_set_bus(struct plan *plan, int bus)
{
	plan->adapter = lasting_name(bus);
	if (has_namesake(bus) || *node_path(adapter_dir(bus).text).text)
		plan->adapter_parent = lasting_parent(bus);
}

static bool is_adapter_of(const struct plan *plan, int bus)
{
	const char *parent = plan->adapter_parent.text;

	return !strcmp(lasting_name(bus).text, plan->adapter.text) &&
	       (!*parent || !strcmp(lasting_parent(bus).text, parent));
}

int plan_bus(const struct plan *plan)
{
	struct buses buses = list_buses();
	int found = UNSET;

	for (int i = 0; i < buses.count; i++) {
		int bus = buses.numbers[i];

		if (!is_adapter_of(plan, bus))
			continue;
		if (found != UNSET) {
			warnx("buses %d and %d are both '%s', and cannot be told apart", found, bus,
			      plan->adapter.text);
			return UNSET;
		}
		found = bus;
	}
	return found;
}

bool is_header_bus(int bus)
{
	return has_label(adapter_dir(bus).text, "i2c1");
}

static int find_header_bus(void)
{
	struct buses buses = list_buses();

	for (int i = 0; i < buses.count; i++)
		if (is_header_bus(buses.numbers[i]))
			return buses.numbers[i];
	return UNSET;
}

/* Its driver may be a module, which udev takes a moment to load. */
static int turn_on_header_bus(void)
{
	static const char *const turn_on[] = { "dtparam", "i2c_arm=on", NULL };
	static const char *const settle[] = { "udevadm", "settle", NULL };

	puts("I2C is off.");
	if (!run_program(turn_on)) {
		warnx("cannot turn it on; add dtparam=i2c_arm=on to %s, and reboot",
		      firmware_config());
		return UNSET;
	}
	if (dry_run) {
		puts("Would then search the bus.");
		exit(EXIT_SUCCESS);
	}
	run_program(settle);
	puts("Turned it on.");
	return find_header_bus();
}

static int header_bus(void)
{
	int bus = find_header_bus();

	return bus == UNSET ? turn_on_header_bus() : bus;
}

static void print_buses(const struct buses *buses)
{
	for (int i = 0; i < buses->count; i++)
		fprintf(stderr, "%4d  %s\n", buses->numbers[i],
			read_line(adapter_dir(buses->numbers[i]).text, "name").text);
}

static int find_named_bus(const char *name)
{
	struct buses buses = list_buses();

	for (int i = 0; i < buses.count; i++)
		if (!strcmp(name, format("%d", buses.numbers[i]).text) ||
		    !strcmp(name, lasting_name(buses.numbers[i]).text))
			return buses.numbers[i];
	return UNSET;
}

int named_bus(const char *name)
{
	int bus = find_named_bus(name);
	struct buses buses;

	if (bus == UNSET && firmware_config() && !strcmp(name, "1"))
		bus = header_bus();
	if (bus != UNSET)
		return bus;

	buses = list_buses();
	print_buses(&buses);
	errx(EXIT_FAILURE, "there is no I2C bus '%s'", name);
}

/* A PC's own SMBus has its memory and clocks on it. */
static bool is_system_bus(int bus)
{
	return !strncmp(lasting_name(bus).text, "SMBus", strlen("SMBus"));
}

int choose_bus(bool may_ask)
{
	struct buses buses = list_buses();

	if (firmware_config())
		return header_bus();
	if (!buses.count)
		return UNSET;
	if (buses.count == 1 && !is_system_bus(buses.numbers[0]))
		return buses.numbers[0];

	print_buses(&buses);
	if (!may_ask)
		usage_error("say which of these buses to search, with --bus");
	for (;;) {
		struct string answer = ask("Which I2C bus is the display on? [none]");
		int bus = find_named_bus(answer.text);

		if (bus != UNSET || !*answer.text || !strcmp(answer.text, "none"))
			return bus;
	}
}
