// SPDX-License-Identifier: GPL-2.0-only
/* From a plan to a live display, through the driver's directory in configfs. */

#include <sys/mount.h>
#include <sys/stat.h>

#include "setup.h"

#define DISPLAYS	CONFIGFS "/lcd44780"

/* A display's directory while it is filled in. After an error, the rest is skipped. */
struct node {
	struct string dir;
	int error;
};

static void set_attribute(struct node *node, const char *name, const char *value)
{
	node->error = node->error ?: write_line(node->dir.text, name, value);
}

static void set_property(struct node *node, const char *name, const char *value)
{
	if (!node->error && mkdir(format("%s/%s", node->dir.text, name).text, 0755))
		node->error = errno;
	set_attribute(node, format("%s/value", name).text, value);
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
			chip = format("%s%s:", inverted ? "!" : "",
				      gpiochip_label(plan_gpiochip(plan).text).text);
		for (enum signal signal = group->first; signal <= group->last; signal++)
			if (has_pin(&plan->pins, signal))
				append(&list, " %s%d", chip.text, plan->pins.of[signal]);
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

static void set_panel(struct node *node, const struct plan *plan)
{
	struct string list = panel_parameters(plan), values = {};

	for_each_row(row, parameters) {
		struct string setting = setting_of(list, row->name);
		const char *value = strchrnul(setting.text, '=');

		if (!row->property)
			continue;
		if (*setting.text)
			append(&values, row->form == A_TEXT ? " \"%s\"" : " %s", value + !!*value);
		if (!*values.text || (row[1].property && !strcmp(row[1].property, row->property)))
			continue;
		set_property(node, row->property, values.text);
		values = (struct string) {};
	}
	if (plan_needs_vdd(plan))
		set_property(node, "sitronix,vdd-microvolt",
			     plan->five_volts ? "5000000" : "3300000");
	if (plan_has_light_chip(plan))
		set_property(node, "hit,backlight-chip", format("\"%s\"", plan->rgb->name).text);
}

struct string reach_configfs(void)
{
	struct string output;

	if (!exists(DISPLAYS, "")) {
		run_program(ARGV("modprobe", "lcd44780-configfs"), &output);
		if (!exists(DISPLAYS, ""))
			mount("configfs", CONFIGFS, "configfs", 0, NULL);
	}
	return exists(DISPLAYS, "") ? (struct string) {} : module_advice("lcd44780-configfs");
}

struct string configfs_add(const struct plan *plan)
{
	struct node node = { .dir = plan_configfs_dir(plan) };
	struct string cause = reach_configfs();

	if (*cause.text)
		return cause;

	configfs_remove(plan->name.text);
	if (mkdir(node.dir.text, 0755))
		node.error = errno;
	set_place(&node, plan);
	set_pins(&node, plan);
	set_panel(&node, plan);
	set_attribute(&node, "live", "1");
	if (node.error)
		configfs_remove(plan->name.text);
	if (!node.error || node.error == ENXIO)
		return cause;
	return format("cannot fill in %s: %s; try again", node.dir.text, strerror(node.error));
}

void configfs_remove(const char *name)
{
	struct string dir = format(SAVED_DISPLAYS "%s", name);

	for_each_path(property, format("%s/*/", dir.text).text)
		rmdir(property);
	rmdir(dir.text);
}

void configfs_remove_unrecorded(void)
{
	for_each_path(dir, SAVED_DISPLAYS "*") {
		const char *name = dir + strlen(SAVED_DISPLAYS);

		if (!has_record(name) && !has_block(name))
			configfs_remove(name);
	}
}
