// SPDX-License-Identifier: GPL-2.0-only
/* From a plan to a live display, through the driver's directory in configfs. */

#include <sys/mount.h>
#include <sys/stat.h>

#include "setup.h"

#define CONFIGFS	"/sys/kernel/config"
#define DISPLAYS	CONFIGFS "/lcd44780"
#define PREFIX		"setup-"

/* A display's directory while it is filled in. After an error, the rest is skipped. */
struct node {
	struct string dir;
	int error;
};

static struct string display_dir(const char *name)
{
	return format(DISPLAYS "/" PREFIX "%s", name);
}

static void set_attribute(struct node *node, const char *name, const char *value)
{
	struct string line = format("%s\n", value);
	int fd;

	if (node->error)
		return;
	fd = open(format("%s/%s", node->dir.text, name).text, O_WRONLY | O_CLOEXEC);
	if (fd < 0 || write(fd, line.text, strlen(line.text)) < 0)
		node->error = errno;
	if (fd >= 0)
		close(fd);
}

static void set_property(struct node *node, const char *name, const char *value)
{
	if (!node->error && mkdir(format("%s/%s", node->dir.text, name).text, 0755))
		node->error = errno;
	set_attribute(node, format("%s/value", name).text, value);
}

static void set_number(struct node *node, const char *name, int number)
{
	if (number != UNSET)
		set_property(node, name, format("%d", number).text);
}

static void set_flag(struct node *node, const char *name, int on)
{
	if (on == 1)
		set_property(node, name, "");
}

static void set_pins(struct node *node, const struct plan *plan)
{
	static const struct group {
		enum signal first, last;
		const char *ports, *gpios;
	} groups[] = {
		{ PIN_D0, PIN_D7, "hit,data-pins", "data-gpios" },
		{ PIN_EN, PIN_EN2, "hit,enable-pins", "enable-gpios" },
		{ PIN_RS, PIN_RS, "hit,rs-pin", "rs-gpios" },
		{ PIN_RW, PIN_RW, "hit,rw-pin", "rw-gpios" },
		{ PIN_BL, PIN_BL, "hit,backlight-pin", "backlight-gpios" },
	};
	bool on_gpio = plan->type->link == LINK_GPIO;

	for (const struct group *group = groups; group < groups + ARRAY_SIZE(groups); group++) {
		bool inverted = group->first == PIN_BL && plan->light_active_low == 1;
		struct string chip = {}, list = {};

		if (on_gpio)
			chip = format("%s%s:", inverted ? "!" : "", plan->gpiochip.text);
		for (enum signal signal = group->first; signal <= group->last; signal++)
			if (has_pin(&plan->pins, signal))
				list = format("%s %s%d", list.text, chip.text,
					      plan->pins.of[signal]);
		if (*list.text)
			set_property(node, on_gpio ? group->gpios : group->ports, list.text);
	}
	if (!on_gpio && has_pin(&plan->pins, PIN_BL))
		set_flag(node, "hit,backlight-active-low", plan->light_active_low);
	set_flag(node, "hit,bus-readable", plan->readable);
}

static void set_place(struct node *node, const struct plan *plan)
{
	const struct chip *chip = plan_chip(plan);
	struct string compatible = format("%s", chip->compatible);

	if (plan->type->expander)
		compatible = format("%s-%s", chip->behind_expander ?: chip->compatible,
				    plan->type->expander);
	set_attribute(node, "compatible", compatible.text);
	if (plan->type->link == LINK_GPIO)
		return;
	set_attribute(node, "i2c_bus", format("%d", plan_bus(plan)).text);
	set_attribute(node, "address", format("%d", plan->address).text);
}

static void set_glass(struct node *node, const struct plan *plan)
{
	set_number(node, "display-width-chars", plan->cols);
	set_number(node, "display-height-chars", plan->rows);
	set_flag(node, "hit,split-row", plan->split);
	if (*plan->rom.text)
		set_property(node, "hit,character-rom", format("\"%s\"", plan->rom.text).text);
	if (plan_needs_vdd(plan))
		set_number(node, "sitronix,vdd-microvolt", plan->five_volts ? 5000000 : 3300000);
	set_number(node, "sitronix,contrast", plan->contrast);
}

static bool reach_configfs(void)
{
	load_module("lcd44780-configfs", "/sys/module/lcd44780_configfs");
	if (access(DISPLAYS, F_OK))
		mount("configfs", CONFIGFS, "configfs", 0, NULL);
	return !access(DISPLAYS, F_OK);
}

bool configfs_add(const struct plan *plan)
{
	struct node node = { .dir = display_dir(plan->name.text) };

	if (!reach_configfs()) {
		warnx("there is no " DISPLAYS "; is the driver installed for this kernel?");
		return false;
	}

	configfs_remove(plan->name.text);
	if (mkdir(node.dir.text, 0755))
		node.error = errno;
	set_place(&node, plan);
	set_pins(&node, plan);
	set_glass(&node, plan);
	set_attribute(&node, "live", "1");
	if (!node.error)
		return true;

	configfs_remove(plan->name.text);
	if (node.error == ENXIO)
		warnx("the driver refuses these settings; dmesg says why");
	else
		warnx("cannot make the display: %s", strerror(node.error));
	return false;
}

void configfs_remove(const char *name)
{
	struct string dir = display_dir(name);
	glob_t properties = find_paths(format("%s/*/", dir.text).text);

	for (size_t i = 0; i < properties.gl_pathc; i++)
		rmdir(properties.gl_pathv[i]);
	globfree(&properties);
	rmdir(dir.text);
}

struct string configfs_device(const char *name)
{
	return read_line(display_dir(name).text, "dev_name");
}

void configfs_remove_unrecorded(void)
{
	glob_t dirs = find_paths(DISPLAYS "/" PREFIX "*");

	for (size_t i = 0; i < dirs.gl_pathc; i++) {
		const char *name = last_part(dirs.gl_pathv[i]) + strlen(PREFIX);

		if (!has_record(name))
			configfs_remove(name);
	}
	globfree(&dirs);
}
