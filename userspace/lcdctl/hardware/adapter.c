// SPDX-License-Identifier: GPL-2.0-only
/* The machine's I2C buses, and how to find one again after a reboot. */

#include "hardware.h"

struct string adapter_dir(int bus)
{
	return format("/sys/bus/i2c/devices/i2c-%d", bus);
}

int next_bus(int bus)
{
	for_each_path(dir, "/sys/bus/i2c/devices/i2c-[0-9]*") {
		char *end;
		int number = strtol(last_part(dir) + strlen("i2c-"), &end, 10);

		/* ACPI gives clients names such as i2c-10EC5640:00. */
		if (!*end && number > bus)
			return number;
	}
	return UNSET;
}

/* A USB adapter's name ends in numbers that change whenever it is plugged in. */
static struct string own_name(int bus)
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

/* For a multiplexer's channel, the bus that the multiplexer is on; otherwise UNSET. */
static int find_trunk(int bus, unsigned int *address)
{
	struct string device = read_link(adapter_dir(bus).text, "mux_device");
	int trunk;

	return sscanf(device.text, "%d-%x", &trunk, address) == 2 ? trunk : UNSET;
}

/* A channel's own name, "i2c-1-mux (chan_id 0)", is that of every multiplexer on its bus. */
struct string adapter_name(int bus)
{
	struct string name = own_name(bus);
	unsigned int address;
	int trunk = find_trunk(bus, &address);

	if (trunk == UNSET)
		return name;
	return format("%s, multiplexer 0x%02x%s", adapter_name(trunk).text, address,
		      strchrnul(name.text, ' '));
}

static struct string own_parent(int bus)
{
	char path[PATH_MAX];

	if (!realpath(format("%s/..", adapter_dir(bus).text).text, path) || strstr(path, "/usb"))
		return (struct string) {};
	return format("%s", last_part(path));
}

static struct string lasting_parent(int bus)
{
	unsigned int address;
	int trunk = find_trunk(bus, &address);

	return trunk == UNSET ? own_parent(bus) : lasting_parent(trunk);
}

int find_bus(const char *name)
{
	for_each_bus(bus)
		if (!strcmp(name, format("%d", bus).text) || !strcmp(name, own_name(bus).text) ||
		    !strcmp(name, adapter_name(bus).text))
			return bus;
	return UNSET;
}

int pi_number_of(int bus)
{
	static const int choices[] = { 0, 2, 3, 4, 5, 6, 10, 11 };
	struct string path = node_path(adapter_dir(bus).text);

	if (!*path.text || !is_raspberry_pi())
		return UNSET;
	if (has_label(adapter_dir(bus).text, "i2c1"))
		return HEADER_BUS;
	for (size_t i = 0; i < ARRAY_SIZE(choices); i++)
		if (!strcmp(read_line(TREE "/aliases", format("i2c%d", choices[i]).text).text,
			    path.text))
			return boots_upstream_trees() ? UNSET : choices[i];
	return UNSET;
}

int find_pi_bus(int number)
{
	for_each_bus(bus)
		if (pi_number_of(bus) == number)
			return bus;
	return UNSET;
}

/* Outside a device tree a parent may be numbered as it appears, so it is a last resort. */
void plan_set_bus(struct plan *plan, int bus)
{
	plan->adapter = adapter_name(bus);
	plan->pi_bus = pi_number_of(bus);
	if (count_buses(plan) > 1 || *node_path(adapter_dir(bus).text).text)
		plan->adapter_parent = lasting_parent(bus);
}

static bool is_named(const struct plan *plan, struct string name, struct string parent)
{
	return !strcmp(name.text, plan->adapter.text) &&
	       (!*plan->adapter_parent.text || !strcmp(parent.text, plan->adapter_parent.text));
}

/* A record of format 1 has a channel's own name. */
static bool is_adapter_of(const struct plan *plan, int bus)
{
	if (plan->pi_bus != UNSET)
		return pi_number_of(bus) == plan->pi_bus;
	return is_named(plan, adapter_name(bus), lasting_parent(bus)) ||
	       is_named(plan, own_name(bus), own_parent(bus));
}

int count_buses(const struct plan *plan)
{
	int count = 0;

	for_each_bus(bus)
		count += is_adapter_of(plan, bus);
	return count;
}

int plan_bus(const struct plan *plan)
{
	int found = UNSET, count = 0;

	for_each_bus(bus)
		if (is_adapter_of(plan, bus) && !count++)
			found = bus;
	return count == 1 ? found : UNSET;
}
