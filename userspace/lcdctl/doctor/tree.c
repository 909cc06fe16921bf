// SPDX-License-Identifier: GPL-2.0-only
/* What the device tree describes, against the devices that came of it. */

#include "doctor.h"

static bool has_bound_device(const char *node)
{
	return *find_device(node) && exists(find_device(node), "driver");
}

bool check_orphan(const char *node)
{
	const char *bus = format("%s/..", node);

	if (!*display_compatible(node) || *find_device(node))
		return false;

	printf("node %s\n", path_in_tree(node));
	if (has_bound_device(bus)) {
		diagnose("its bus made no device of it");
		advise("another device may have its address or chip select: see 'sudo dmesg'");
	} else {
		diagnose("its bus, %s, has no driver", path_in_tree(bus));
		advise("load the module for %s", read_line(bus, "compatible"));
	}
	return true;
}

void check_rgb_backlight(const char *dir, const char *name)
{
	u32 led = read_cell(dir, "of_node/rgb-backlight/leds");
	const char *chip = "";

	if (!led || exists("/sys/class/leds", format("%s:rgb:backlight", name)))
		return;

	for_each(node, enabled_nodes(TREE))
		if (read_cell(node, "phandle") == led)
			chip = format("%s/..", node);
	if (has_bound_device(chip)) {
		diagnose("the coloured backlight is not set up");
		advise("sudo modprobe lcd44780-rgb");
		return;
	}
	diagnose("the backlight's chip, %s, has no driver or does not answer",
		 read_line(chip, "compatible"));
	advise("the manual's table of panels names its module, and each product's address");
}
