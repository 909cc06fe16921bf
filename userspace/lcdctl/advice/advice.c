// SPDX-License-Identifier: GPL-2.0-only

#include <grp.h>

#include "advice.h"

const char *module_advice(const char *module)
{
	if (is_installed(module))
		return format("the module %s is not loaded; 'sudo modprobe %s' %s", module, module,
			      "loads it, or says why not");
	return format("the module %s is not installed for Linux %s; %s", module,
		      running_kernel().release,
		      "see 'sudo dkms status', and install the driver again");
}

const char *bus_node_advice(void)
{
	return errno == ENOENT ? "sudo modprobe i2c-dev" : "try with sudo";
}

const char *group_advice(const char *name, const char *user)
{
	const struct group *group = getgrnam(name);

	if (group && is_among(user, (const char *const *)group->gr_mem))
		return format("if you joined the group %s after this login, log in again", name);
	return format("sudo usermod -aG %s %s, then log in again", name, user);
}

const char *stray_file_advice(void)
{
	const char *path = find_stray_file();

	if (!*path)
		return NULL;
	return format("%s is an ordinary file, from a write with no display; 'sudo rm %s', %s",
		      path, path, "and then 'sudo lcdctl setup' makes the node");
}

/* A device that is no display, or one that has no driver, has the address or the chip select. */
static const char *occupant_advice(const struct plan *plan, const char *dir)
{
	const char *driver = read_link(dir, "driver"), *alias = read_line(dir, "modalias");
	const struct product *product = product_for(dir);
	const char *cure = "remove the overlay that makes it";

	/* The overlay takes a chip select from spidev. */
	if (!exists(dir, "") || !strcmp(alias, "spi:spidev"))
		return NULL;
	if (product && !has_driver(product))
		return module_advice(product->module);

	if (plan->type->link == LINK_I2C && !exists(dir, "of_node"))
		cure = format("echo 0x%02x | sudo tee %s/delete_device", plan->address,
			      adapter_dir(plan_bus(plan)));
	return format("%s belongs to %s%s (%s); if that is wrong, %s",
		      plan->type->link == LINK_I2C ? format("0x%02x", plan->address) :
						     format("CE%d", plan_chip_select(plan)),
		      *driver ? "the driver " : "a device with no driver", driver,
		      exists(dir, "of_node") ? node_path(dir) : read_line(dir, "name"), cure);
}

const char *bus_advice(const struct plan *plan)
{
	if (count_buses(plan) > 1)
		return format("%d I2C buses are '%s', and cannot be told apart; unplug all but one",
			      count_buses(plan), plan->adapter);
	return format("the I2C bus '%s' is not there; plug it in, or load its driver",
		      plan->adapter);
}

const char *place_advice(const struct plan *plan)
{
	if (plan->type->link == LINK_I2C && plan_bus(plan) == UNSET)
		return bus_advice(plan);
	if (plan->type->link != LINK_GPIO)
		return occupant_advice(plan, plan_device(plan));
	if (!*plan_gpiochip(plan))
		return format("the GPIO chip '%s' is not there; plug it in, or load its driver",
			      plan->gpiochip);
	return NULL;
}

const char *light_advice(const char *display)
{
	const char *status = read_line(display, "backlight_chip/status");

	if (!*status || !strcmp(status, "ok"))
		return NULL;
	return format("the backlight's %s at %s %s; the manual's table of panels has each board's",
		      read_line(display, "backlight_chip/name"),
		      read_line(display, "backlight_chip/address"),
		      strcmp(status, "address-taken") ? "does not answer" :
							"is another device's address");
}
