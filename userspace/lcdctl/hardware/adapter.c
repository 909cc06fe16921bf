// SPDX-License-Identifier: GPL-2.0-only
/* The machine's I2C buses, and how to find one again after a reboot. */

#include "hardware.h"

struct string adapter_dir(int bus)
{
	return format("/sys/bus/i2c/devices/i2c-%d", bus);
}

int next_bus(int bus)
{
	glob_t dirs = find_paths("/sys/bus/i2c/devices/i2c-[0-9]*");
	int next = UNSET;

	for (size_t i = 0; i < dirs.gl_pathc && next == UNSET; i++) {
		char *end;
		int number = strtol(last_part(dirs.gl_pathv[i]) + strlen("i2c-"), &end, 10);

		/* ACPI gives clients names such as i2c-10EC5640:00. */
		if (!*end && number > bus)
			next = number;
	}
	globfree(&dirs);
	return next;
}

/* A USB adapter's name ends in numbers that change whenever it is plugged in. */
struct string adapter_name(int bus)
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

int find_bus(const char *name)
{
	for_each_bus(bus)
		if (!strcmp(name, format("%d", bus).text) || !strcmp(name, adapter_name(bus).text))
			return bus;
	return UNSET;
}

int find_header_bus(void)
{
	for_each_bus(bus)
		if (has_label(adapter_dir(bus).text, "i2c1"))
			return bus;
	return UNSET;
}

/* Outside a device tree a parent may be numbered as it appears, so it is a last resort. */
void plan_set_bus(struct plan *plan, int bus)
{
	bool has_namesake = false;

	plan->adapter = adapter_name(bus);
	for_each_bus(other)
		has_namesake |= other != bus &&
				!strcmp(adapter_name(other).text, plan->adapter.text);
	if (has_namesake || *node_path(adapter_dir(bus).text).text)
		plan->adapter_parent = lasting_parent(bus);
}

static bool is_adapter_of(const struct plan *plan, int bus)
{
	const char *parent = plan->adapter_parent.text;

	return !strcmp(adapter_name(bus).text, plan->adapter.text) &&
	       (!*parent || !strcmp(lasting_parent(bus).text, parent));
}

int plan_bus(const struct plan *plan)
{
	int found = UNSET;

	for_each_bus(bus) {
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
