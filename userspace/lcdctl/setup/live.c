// SPDX-License-Identifier: GPL-2.0-only
/* Brings a display up, or takes it down, with no reboot. */

#include <fnmatch.h>

#include "setup.h"

static bool is_in_place(const char *dir, const struct plan *plan)
{
	struct string device = read_link(dir, "device");
	int chip_select = plan->chip_select == UNSET ? plan->type->usual : plan->chip_select;

	if (plan->type->link == LINK_I2C)
		return !strcmp(device.text, format("%d-%04x", plan_bus(plan), plan->address).text);
	if (plan->type->link == LINK_SPI)
		return !fnmatch(format("spi*.%d", chip_select).text, device.text, 0);

	/* The overlay names its node after the E pin. */
	return !strcmp(device.text, configfs_device(plan->name.text).text) ||
	       !strcmp(read_link(dir, "device/of_node").text,
		       format("lcd44780@%x", plan->pins.of[PIN_EN]).text);
}

struct string plan_node(const struct plan *plan)
{
	glob_t dirs = find_paths(CLASS_DIR "/lcd*");
	struct string path = {};

	for (size_t i = 0; i < dirs.gl_pathc; i++)
		if (is_in_place(dirs.gl_pathv[i], plan))
			path = format("/dev/%s", last_part(dirs.gl_pathv[i]));
	globfree(&dirs);
	return path;
}

/* SPI has no way to add a device but the device tree, which Raspberry Pi's dtoverlay changes. */
bool live_is_possible(const struct plan *plan)
{
	return plan->type->link != LINK_SPI || has_program("dtoverlay");
}

static bool load_overlay(const struct plan *plan)
{
	static const char *const settle[] = { "udevadm", "settle", NULL };
	const char *argv[MAX_PARAMETERS + 3] = { "dtoverlay" };
	struct overlay overlay;

	plan_overlay(plan, &overlay);
	argv[1] = overlay.name;
	for (int i = 0; i < overlay.count; i++)
		argv[i + 2] = overlay.parameters[i].text;
	if (!run_program(argv))
		return false;

	run_program(settle);
	return *plan_node(plan).text;
}

bool live_stop(const struct plan *plan)
{
	static const char *const unload[] = { "dtoverlay", "-r", "lcd44780-spi", NULL };

	if (dry_run) {
		if (*plan_node(plan).text)
			printf("Would take %s down\n", plan_node(plan).text);
		return true;
	}

	if (plan->type->link != LINK_SPI)
		configfs_remove(plan->name.text);
	else if (*plan_node(plan).text)
		run_program(unload);
	return !*plan_node(plan).text;
}

bool live_start(const struct plan *plan)
{
	if (dry_run) {
		printf("Would bring up %s\n", plan_title(plan).text);
		return true;
	}
	if (!live_stop(plan)) {
		warnx("%s is in that place already", plan_node(plan).text);
		return false;
	}
	if (plan->type->link == LINK_I2C && plan_bus(plan) == UNSET) {
		warnx("the I2C bus '%s' is not there", plan->adapter.text);
		return false;
	}
	return plan->type->link == LINK_SPI ? load_overlay(plan) : configfs_add(plan);
}
