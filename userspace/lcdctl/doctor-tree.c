// SPDX-License-Identifier: GPL-2.0-only
/* doctor: what the device tree describes, against the devices that came of it. */

#include <fnmatch.h>
#include <stdio.h>
#include <string.h>

#include "doctor-tree.h"
#include "finding.h"
#include "tree.h"

#define RGB_BACKLIGHT	"hit,hd44780-rgb-backlight"

/* The compatible by which @node is a display, or an empty string. */
static struct string display_compatible(const char *node)
{
	static const char *const chips[] = {
		"hit,hd44780", "icore,aip31068", "samsung,ks0073", "sitronix,st7032",
		"sitronix,st7036", "winstar,ws0010", "wisechip,us2066",
	};
	struct string name = {};

	if (has_string(node, "compatible", RGB_BACKLIGHT))
		return name;
	for (size_t i = 0; i < ARRAY_SIZE(chips) && !*name.text; i++)
		name = find_prefix(node, "compatible", chips[i]);
	return name;
}

const char *driver_for(const char *dir)
{
	static const struct {
		const char *bus, *name, *driver;
	} drivers[] = {
		{ "i2c", "*-pcf8574", "lcd44780-pcf8574" },
		{ "i2c", "*-mcp230??", "lcd44780-mcp230xx" },
		{ "i2c", "*", "lcd44780-i2c" },
		{ "spi", "*-mcp23s17", "lcd44780-mcp23s17" },
		{ "spi", "*-74hc595", "lcd44780-74hc595" },
		{ "spi", "*", "lcd44780-spi" },
		{ "platform", "*", "lcd44780-gpio" },
	};
	struct string name = display_compatible(format("%s/of_node", dir).text);
	struct string bus = read_link(dir, "subsystem"), alias = read_line(dir, "modalias");

	/* One that was made by hand has no node, and its name is in its alias. */
	if (exists(dir, "lcd44780") || !strcmp(alias.text, "platform:lcd44780-gpio"))
		name = *name.text ? name : alias;

	for (size_t i = 0; *name.text && i < ARRAY_SIZE(drivers); i++)
		if (!strcmp(bus.text, drivers[i].bus) && !fnmatch(drivers[i].name, name.text, 0))
			return drivers[i].driver;
	return NULL;
}

/* The directory in sysfs of the device that was made from @node, or an empty string. */
static struct string find_device(const char *node)
{
	static const char *const buses[] = { "platform", "i2c", "spi" };
	struct string path = path_in_tree(node), found = {};

	for (size_t b = 0; *path.text && b < ARRAY_SIZE(buses) && !*found.text; b++) {
		glob_t dirs = find_paths(format("/sys/bus/%s/devices/*", buses[b]).text);

		for (size_t i = 0; i < dirs.gl_pathc && !*found.text; i++) {
			struct string link = format("%s/of_node", dirs.gl_pathv[i]);

			if (!strcmp(path_in_tree(link.text).text, path.text))
				found = format("%s", dirs.gl_pathv[i]);
		}
		globfree(&dirs);
	}
	return found;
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
