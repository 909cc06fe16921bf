// SPDX-License-Identifier: GPL-2.0-only
/* From a plan to a live display, through the driver's directory in configfs. */

#include <sys/mount.h>
#include <sys/stat.h>

#include "setup.h"

/* The display's directory that is being filled in. After an error, the rest is skipped. */
static const char *node;
static int error;

static void set_attribute(const char *name, const char *value)
{
	error = error ?: write_line(node, name, value);
}

static void set_property(const char *name, const char *value)
{
	if (!error && mkdir(format("%s/%s", node, name), 0755))
		error = errno;
	set_attribute(format("%s/value", name), value);
}

static void set_pins(const struct plan *plan)
{
	static const struct {
		const char *name, *on_expander;
		enum signal first, last;
	} properties[] = {
		{ "data-gpios", "hit,data-pins", PIN_D0, PIN_D7 },
		{ "enable-gpios", "hit,enable-pins", PIN_EN, PIN_EN2 },
		{ "rs-gpios", "hit,rs-pin", PIN_RS, PIN_RS },
		{ "rw-gpios", "hit,rw-pin", PIN_RW, PIN_RW },
		{ "backlight-gpios", "hit,backlight-pin", PIN_BL, PIN_BL },
		{}
	};
	bool on_gpio = plan->type->link == LINK_GPIO;
	bool inverted = plan->light_active_low == 1 && has_pin(&plan->pins, PIN_BL);
	const char *chip = on_gpio ? format("%s:", gpiochip_label(plan_gpiochip(plan))) : "";

	for_each_row(row, properties) {
		const char *sign = on_gpio && inverted && row->first == PIN_BL ? "!" : "";
		const char *list = "";

		for (enum signal signal = row->first; signal <= row->last; signal++)
			if (has_pin(&plan->pins, signal))
				append(&list, " %s%s%d", sign, chip, plan->pins.of[signal]);
		if (*list)
			set_property(on_gpio ? row->name : row->on_expander, list);
	}
	if (!on_gpio && inverted)
		set_property("hit,backlight-active-low", "");
	if (plan->readable == 1)
		set_property("hit,bus-readable", "");
}

static void set_place(const struct plan *plan)
{
	const struct chip *chip = plan_chip(plan);
	const char *compatible = chip->compatible;

	if (plan->type->expander)
		compatible = format("%s-%s", chip->behind_expander ?: compatible,
				    plan->type->expander);
	set_attribute("compatible", compatible);
	if (plan->type->link == LINK_GPIO)
		return;
	set_attribute("i2c_bus", format("%d", plan_bus(plan)));
	set_attribute("address", format("%d", plan->address));
}

static void set_panel(const struct plan *plan)
{
	const char *list = panel_parameters(plan), *values = "";

	for_each_row(row, parameters) {
		const char *setting = setting_of(list, row->name);
		const char *value = strchrnul(setting, '=');
		const char *quote = row->form == A_TEXT ? "\"" : "";

		if (!row->property)
			continue;
		if (*setting)
			append(&values, " %s%s%s", quote, value + !!*value, quote);
		if (!*values || (row[1].property && !strcmp(row[1].property, row->property)))
			continue;
		set_property(row->property, values);
		values = "";
	}
	if (plan_needs_vdd(plan))
		set_property("sitronix,vdd-microvolt", plan->five_volts ? "5000000" : "3300000");
	if (plan_has_light_chip(plan))
		set_property("hit,backlight-chip", format("\"%s\"", plan->rgb->name));
}

const char *reach_configfs(void)
{
	if (!exists(CONFIGFS, "lcd44780"))
		run_program(LIST("modprobe", "lcd44780-configfs"));
	if (!exists(CONFIGFS, "lcd44780"))
		mount("configfs", CONFIGFS, "configfs", 0, NULL);
	return exists(CONFIGFS, "lcd44780") ? NULL : module_advice("lcd44780-configfs");
}

const char *configfs_add(const struct plan *plan)
{
	const char *cause = reach_configfs();

	if (cause)
		return cause;

	configfs_remove(plan->name);
	node = configfs_dir(plan->name);
	error = mkdir(node, 0755) ? errno : 0;
	set_place(plan);
	set_pins(plan);
	set_panel(plan);
	set_attribute("live", "1");
	if (error)
		configfs_remove(plan->name);
	if (!error || error == ENXIO)
		return NULL;
	return format("cannot fill in %s: %s; try again", node, strerror(error));
}

void configfs_remove(const char *name)
{
	for_each(property, find_paths(format("%s/*/", configfs_dir(name))))
		rmdir(property);
	rmdir(configfs_dir(name));
}

void configfs_remove_unrecorded(void)
{
	for_each(dir, find_paths(configfs_dir("*"))) {
		const char *name = dir + strlen(configfs_dir(""));

		if (!has_record(name) && !find_body(name))
			configfs_remove(name);
	}
}
