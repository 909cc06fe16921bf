// SPDX-License-Identifier: GPL-2.0-only
/* The machine's I2C buses, and how to find one again after a reboot. */

#include "hardware.h"

int next_bus(int bus)
{
	TEMPORARY;

	for_each(dir, find_paths("/sys/bus/i2c/devices/i2c-[0-9]*")) {
		char *end;
		int number = strtol(last_part(dir) + strlen("i2c-"), &end, 10);

		/* ACPI gives clients names such as i2c-10EC5640:00. */
		if (!*end && number > bus)
			return number;
	}
	return UNSET;
}

/* A USB adapter's name ends in numbers that change whenever it is plugged in. */
static const char *own_name(int bus)
{
	const char *name = read_line(adapter_dir(bus), "name");

	for_each(ending, LIST(" at bus ", " at usb-", " on hidraw", " at USB"))
		if (strstr(name, ending))
			name = format("%.*s", (int)(strstr(name, ending) - name), name);
	return name;
}

struct client client_of(const char *dir)
{
	struct client client;

	if (strcmp(read_link(dir, "subsystem"), "i2c") ||
	    sscanf(last_part(dir), "%d-%x", &client.bus, &client.address) != 2)
		client.bus = UNSET;
	return client;
}

#define multiplexer_of(bus)	client_of(real_path(adapter_dir(bus), "mux_device"))

/* A channel's own name, "i2c-1-mux (chan_id 0)", is that of every multiplexer on its bus. */
const char *adapter_name(int bus)
{
	struct client mux = multiplexer_of(bus);

	if (mux.bus == UNSET)
		return own_name(bus);
	return format("%s, multiplexer 0x%02x%s", adapter_name(mux.bus), mux.address,
		      strchrnul(own_name(bus), ' '));
}

static const char *own_parent(int bus)
{
	const char *path = real_path(adapter_dir(bus), "..");

	return strstr(path, "/usb") ? "" : last_part(path);
}

static const char *lasting_parent(int bus)
{
	int trunk = multiplexer_of(bus).bus;

	return trunk == UNSET ? own_parent(bus) : lasting_parent(trunk);
}

int find_bus(const char *name)
{
	for_each_bus(bus)
		if (is_among(name, LIST(format("%d", bus), own_name(bus), adapter_name(bus))))
			return bus;
	return UNSET;
}

int pi_number_of(int bus)
{
	const char *path = node_path(adapter_dir(bus));

	if (!*path || !is_raspberry_pi())
		return UNSET;
	if (has_label(adapter_dir(bus), "i2c1"))
		return HEADER_BUS;
	for_each(number, LIST("0", "2", "3", "4", "5", "6", "10", "11"))
		if (!strcmp(read_line(TREE "/aliases", format("i2c%s", number)), path))
			return *boot_fact("trees") ? UNSET : atoi(number);
	return UNSET;
}

/* Outside a device tree a parent may be numbered as it appears, so it is a last resort. */
void plan_set_bus(struct plan *plan, int bus)
{
	plan->adapter = adapter_name(bus);
	plan->pi_bus = pi_number_of(bus);
	if (count_buses(plan) > 1 || *node_path(adapter_dir(bus)))
		plan->adapter_parent = lasting_parent(bus);
}

static bool is_named(const struct plan *plan, const char *name, const char *parent)
{
	return !strcmp(name, plan->adapter) &&
	       (!*plan->adapter_parent || !strcmp(parent, plan->adapter_parent));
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
