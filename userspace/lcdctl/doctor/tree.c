// SPDX-License-Identifier: GPL-2.0-only
/* What the device tree describes, against the devices that came of it. */

#include "doctor.h"

/* The directory in sysfs of the device that was made from @node, or an empty string. */
static struct string find_device(const char *node)
{
	struct string path = path_in_tree(node);

	for (int link = 0; *path.text && link < LINKS; link++)
		for_each_path(dir, format("/sys/bus/%s/devices/*", bus_names[link]).text)
			if (!strcmp(node_path(dir).text, path.text))
				return format("%s", dir);
	return (struct string) {};
}

static bool check_orphan(const char *node, void *count)
{
	struct string bus = format("%s/..", node), controller;

	if (!*display_compatible(node).text || *find_device(node).text)
		return false;

	(*(unsigned int *)count)++;
	printf("node %s\n", path_in_tree(node).text);
	controller = find_device(bus.text);
	if (*controller.text && exists(controller.text, "driver")) {
		diagnose("its bus made no device of it");
		advise("another device may have its address or chip select: see 'sudo dmesg'");
	} else {
		diagnose("its bus, %s, has no driver", path_in_tree(bus.text).text);
		advise("load the module for %s", read_line(bus.text, "compatible").text);
	}
	return false;
}

unsigned int check_orphans(void)
{
	unsigned int count = 0;

	walk_tree(TREE, check_orphan, &count);
	return count;
}

void check_rgb_backlight(const char *dir, const char *name)
{
	struct cells leds = read_cells(format("%s/of_node/rgb-backlight", dir).text, "leds");
	struct string chip, device;

	if (!leds.count || exists("/sys/class/leds", format("%s:rgb:backlight", name).text))
		return;

	chip = format("%s/..", find_phandle(leds.values[0]).text);
	device = find_device(chip.text);
	if (*device.text && exists(device.text, "driver")) {
		diagnose("the coloured backlight is not set up");
		advise("sudo modprobe lcd44780-rgb");
		return;
	}
	diagnose("the backlight's chip, %s, has no driver or does not answer",
		 read_line(chip.text, "compatible").text);
	advise("the manual's table of panels names its module, and each product's address");
}
