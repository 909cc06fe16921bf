// SPDX-License-Identifier: GPL-2.0-only
/* The command line of setup, which has a flag for each question. */

#include "setup.h"

struct options options;
bool dry_run;

/* Those that take a value are settings of a plan, but for --bus. They are applied in this order. */
const struct flag_spec setup_flags[] = {
	{ 0, "type", "TYPE", .help = "the kind of product; see below" },
	{ 0, "bus", "N|NAME", .help = "the I2C bus to search" },
	{ 0, "address", "0xNN", .help = "the only I2C address to try" },
	{ 0, "chip-select", "0|1", .help = "on SPI" },
	{ 0, "gpiochip", "LABEL", .help = "the chip that has the GPIO pins" },
	{ 0, "backlight", "high|low", .help = "the level that lights it" },
	{ 0, "pins", "WIRING", .help = "one from below, or rs=N,en=N,d4=N,...,bl=N" },
	{ 0, "readable", "yes|no", .help = "may R/W go high? On GPIO, never with a 5 V panel" },
	{ 0, "chip", "NAME", .help = "behind a PCF8574 or on GPIO pins; see below" },
	{ 0, "size", "COLSxROWS", .help = "such as 20x4" },
	{ 0, "split", "yes|no", .help = "whether a single row is in two halves" },
	{ 0, "rom", "NAME", .help = "the font, such as a00 or a02" },
	{ 0, "vdd", "3.3|5", .help = "the supply of an ST7032 or ST7036" },
	{ 0, "contrast", "0-63", .help = "and its contrast" },
	{ 0, "rgb", "CHIP", .help = "the backlight's; see below" },
	{ 0, "rgb-address", "0xNN", .help = "and its I2C address" },
	{ 0, "set", "NAME[=VALUE]", .help = "another parameter, from below; NAME= takes it out" },
	{ 0, "yes", .help = "ask nothing, and probe whatever may be a display" },
	{ 0, "dry-run", .help = "print what would be done" },
	{ 0, "add", .help = "look for a further display" },
	{ 0, "undo", .help = "remove what setup has added" },
	{ 0, "restore", .help = "bring up the recorded displays, as at boot" },
	{}
};

void list_catalog(void)
{
	fputs("\nChips:", stdout);
	for_each_row(chip, chips)
		if (chip->parallel)
			printf(" %s", chip->name);
	fputs("\nBacklight chips:", stdout);
	for_each_row(light, lights)
		printf(" %s", light->name);

	fputs("\nParameters:", stdout);
	for_each_row(row, parameters)
		if (!row->flag)
			printf("%s %s", (row - parameters) % 6 == 1 ? "\n " : "", row->name);

	puts("\n\nTypes, and their wirings:");
	for_each_row(product, products) {
		printf("  %-23s %s\n", product->name, product->description);
		for_each_wiring(wiring, product)
			printf("    %-21s   %s\n", wiring->name, wiring->pins);
	}
	puts("\n'man lcdctl-setup' has the rest.");
}

void apply_settings(struct plan *plan)
{
	for_each_row(flag, setup_flags) {
		for_each_row(given, args.flags) {
			const char *complaint = NULL;

			/* Only the last of each counts, but every --set. */
			if (flag->value && strcmp(flag->name, "bus") && given->name == flag->name &&
			    (given->text == flag_text(flag->name) || !strcmp(flag->name, "set")))
				complaint = plan_set(plan, flag->name, given->text);
			if (complaint)
				usage_error("--%s %s, not '%s'", flag->name, complaint,
					    up_to(given->text, "\r\n"));
		}
	}
}

void plan_check_or_exit(const struct plan *plan)
{
	const char *complaint = plan_check(plan);

	if (complaint)
		usage_error("%s: %s", plan_title(plan), complaint);
}

void parse_options(void)
{
	struct plan *given = &options.given;

	options = (struct options) {
		.given = empty_plan(), .bus = flag_text("bus"),
		.add = flag_text("add"), .restore = flag_text("restore"),
		.undo = flag_text("undo"), .yes = flag_text("yes"),
	};
	dry_run = flag_text("dry-run");
	options.may_ask = isatty(STDIN_FILENO) && !options.yes && !dry_run;
	apply_settings(given);

	if (options.add + options.restore + options.undo > 1)
		usage_error("--add, --restore and --undo exclude each other");
	if (!given->type && *given->gpiochip)
		given->type = find_row(products, "gpio");
	if (options.bus && given->type && given->type->link != LINK_I2C)
		usage_error("--bus is for I2C");
}

bool names_a_place(void)
{
	const struct plan *given = &options.given;

	return given->type || options.bus || given->address != UNSET || given->chip_select != UNSET;
}

static bool differs(int given, int recorded)
{
	return given != UNSET && given != recorded;
}

bool is_meant(const struct plan *plan)
{
	const struct plan *given = &options.given;
	enum link link = plan->type->link;

	if ((given->type && given->type != plan->type) || differs(given->address, plan->address) ||
	    differs(given->chip_select, link == LINK_SPI ? plan_chip_select(plan) : UNSET))
		return false;
	if (options.bus && (link != LINK_I2C || plan_bus(plan) != named_bus(options.bus)))
		return false;
	if (*given->gpiochip &&
	    !is_among(given->gpiochip, LIST(plan->gpiochip, plan_gpiochip(plan))))
		return false;
	return link != LINK_GPIO || !differs(given->pins.of[PIN_EN], plan->pins.of[PIN_EN]);
}

bool is_asked_for(const char *name, const struct plan *plan)
{
	const char *flag = flag_for(name, plan->type);

	for_each_row(given, args.flags)
		if (!strcmp(given->name, "set") && !strcmp(name_in(given->text), name))
			return true;
	/* These only say which display is meant. */
	return flag && flag_text(flag) &&
	       !is_among(flag, LIST("type", "bus", "address", "chip-select"));
}
