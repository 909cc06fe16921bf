// SPDX-License-Identifier: GPL-2.0-only
/* The command line of setup, which has a flag for each question. */

#include "setup.h"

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

void apply_settings(const struct options *options, struct plan *plan)
{
	for_each_row(flag, setup_flags) {
		if (!flag->value || !strcmp(flag->name, "bus"))
			continue;
		for_each_row(given, options->args->flags) {
			const char *complaint = NULL;

			/* Only the last of each counts, but every --set. */
			if (!strcmp(given->name, flag->name) &&
			    (given->text == flag_text(options->args, flag->name) ||
			     !strcmp(flag->name, "set")))
				complaint = plan_set(plan, flag->name, given->text);
			if (complaint)
				usage_error("--%s %s, not '%.*s'", flag->name, complaint,
					    (int)strcspn(given->text, "\r\n"), given->text);
		}
	}
}

void plan_check_or_exit(const struct plan *plan)
{
	const char *complaint = plan_check(plan);

	if (complaint)
		usage_error("%s: %s", plan_title(plan).text, complaint);
}

void parse_options(struct options *options, const struct args *args)
{
	struct plan *given = &options->given;

	*options = (struct options) {
		.args = args, .given = empty_plan(), .bus = flag_text(args, "bus"),
		.add = flag_text(args, "add"), .restore = flag_text(args, "restore"),
		.undo = flag_text(args, "undo"), .yes = flag_text(args, "yes"),
	};
	dry_run = flag_text(args, "dry-run");
	options->may_ask = isatty(STDIN_FILENO) && !options->yes && !dry_run;
	apply_settings(options, given);

	if (options->add + options->restore + options->undo > 1)
		usage_error("--add, --restore and --undo exclude each other");
	if (!given->type && *given->gpiochip.text)
		given->type = find_product("gpio");
	if (options->bus && given->type && given->type->link != LINK_I2C)
		usage_error("--bus is for I2C");
}

bool names_a_place(const struct options *options)
{
	const struct plan *given = &options->given;

	return given->type || options->bus || given->address != UNSET ||
	       given->chip_select != UNSET;
}

static bool differs(int given, int recorded)
{
	return given != UNSET && given != recorded;
}

bool is_meant(const struct plan *plan, const struct options *options)
{
	const struct plan *given = &options->given;
	enum link link = plan->type->link;

	if ((given->type && given->type != plan->type) || differs(given->address, plan->address) ||
	    differs(given->chip_select, link == LINK_SPI ? plan_chip_select(plan) : UNSET))
		return false;
	if (options->bus && (link != LINK_I2C || plan_bus(plan) != named_bus(options->bus)))
		return false;
	if (*given->gpiochip.text && strcmp(given->gpiochip.text, plan->gpiochip.text) &&
	    strcmp(given->gpiochip.text, plan_gpiochip(plan).text))
		return false;
	return link != LINK_GPIO || !differs(given->pins.of[PIN_EN], plan->pins.of[PIN_EN]);
}

bool is_asked_for(const struct options *options, const char *name, const struct plan *plan)
{
	const char *flag = flag_for(name, plan->type);

	for_each_row(given, options->args->flags)
		if (!strcmp(given->name, "set") && !strcmp(name_in(given->text).text, name))
			return true;
	/* These only say which display is meant. */
	return flag && flag_text(options->args, flag) && strcmp(flag, "type") &&
	       strcmp(flag, "bus") && strcmp(flag, "address") && strcmp(flag, "chip-select");
}
