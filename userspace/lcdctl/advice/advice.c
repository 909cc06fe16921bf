// SPDX-License-Identifier: GPL-2.0-only

#include <grp.h>

#include "advice.h"

struct string module_advice(const char *module)
{
	if (is_installed(module))
		return format("the module %s is not loaded; 'sudo modprobe %s' %s", module, module,
			      "loads it, or says why not");
	return format("the module %s is not installed for Linux %s; %s",
		      module, kernel_release().text,
		      "see 'sudo dkms status', and install the driver again");
}

struct string group_advice(const char *name, const char *user)
{
	const struct group *group = getgrnam(name);

	for (char **member = group ? group->gr_mem : NULL; member && *member; member++)
		if (!strcmp(*member, user))
			return format("if you joined the group %s after this login, log in again",
				      name);
	return format("sudo usermod -aG %s %s, then log in again", name, user);
}

struct string stray_file_advice(void)
{
	struct string path = find_stray_file();

	if (!*path.text)
		return path;
	return format("%s is an ordinary file, from a write with no display; 'sudo rm %s', %s",
		      path.text, path.text, "and then 'sudo lcdctl setup' makes the node");
}

/* A device that is no display, or one that has no driver, has the address or the chip select. */
static struct string occupant_advice(const struct plan *plan, const char *dir)
{
	struct string driver = read_link(dir, "driver"), alias = read_line(dir, "modalias");
	const struct product *product = product_for(dir);
	struct string cure = format("remove the overlay that makes it");

	/* The overlay takes a chip select from spidev. */
	if (!exists(dir, "") || !strcmp(alias.text, "spi:spidev"))
		return (struct string) {};
	if (product && !has_driver(product))
		return module_advice(product->module);

	if (plan->type->link == LINK_I2C && !exists(dir, "of_node"))
		cure = format("echo 0x%02x | sudo tee %s/delete_device", plan->address,
			      adapter_dir(plan_bus(plan)).text);
	return format("%s belongs to %s%s (%s); if that is wrong, %s",
		      plan->type->link == LINK_I2C ? format("0x%02x", plan->address).text :
						     format("CE%d", plan_chip_select(plan)).text,
		      *driver.text ? "the driver " : "a device with no driver", driver.text,
		      exists(dir, "of_node") ? node_path(dir).text : read_line(dir, "name").text,
		      cure.text);
}

struct string bus_advice(const struct plan *plan)
{
	if (count_buses(plan) > 1)
		return format("%d I2C buses are '%s', and cannot be told apart; unplug all but one",
			      count_buses(plan), plan->adapter.text);
	return format("the I2C bus '%s' is not there; plug it in, or load its driver",
		      plan->adapter.text);
}

struct string place_advice(const struct plan *plan)
{
	if (plan->type->link == LINK_I2C && plan_bus(plan) == UNSET)
		return bus_advice(plan);
	if (plan->type->link != LINK_GPIO)
		return occupant_advice(plan, plan_device(plan).text);
	if (!*plan_gpiochip(plan).text)
		return format("the GPIO chip '%s' is not there; plug it in, or load its driver",
			      plan->gpiochip.text);
	return (struct string) {};
}

struct string light_advice(const char *display)
{
	struct string status = read_line(display, "backlight_chip/status");

	if (!*status.text || !strcmp(status.text, "ok"))
		return (struct string) {};
	return format("the backlight's %s at %s %s; the manual's table of panels has each board's",
		      read_line(display, "backlight_chip/name").text,
		      read_line(display, "backlight_chip/address").text,
		      strcmp(status.text, "address-taken") ? "does not answer" :
							     "is another device's address");
}
