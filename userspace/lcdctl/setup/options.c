// SPDX-License-Identifier: GPL-2.0-only
/* The command line of setup. It has a flag for each question, so it is apart from lcdctl's. */

#include <getopt.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "options.h"
#include "system.h"

/* Those that take a value are settings of a plan, but for --bus. They are applied in this order. */
static const struct flag {
	const char *name, *value, *help;
} flags[] = {
	{ "type", "TYPE", "the kind of product; see below" },
	{ "bus", "N|NAME", "the I2C bus to search" },
	{ "address", "0xNN", "the only I2C address to try" },
	{ "chip-select", "0|1", "on SPI" },
	{ "gpiochip", "LABEL", "the chip that has the GPIO pins" },
	{ "backlight", "high|low", "the level that lights it" },
	{ "pins", "WIRING", "one from below, or rs=N,en=N,d4=N,...,bl=N" },
	{ "readable", "yes|no", "whether R/W may go high; on GPIO never with a 5 V panel" },
	{ "chip", "NAME", "hd44780, ks0073, st7036 or ws0010" },
	{ "size", "COLSxROWS", "such as 20x4" },
	{ "split", "yes|no", "whether a single row is in two halves" },
	{ "rom", "NAME", "the font, such as a00 or a02" },
	{ "vdd", "3.3|5", "the supply of an ST7032 or ST7036" },
	{ "contrast", "0-63", "and its contrast" },
	{ "rgb", "CHIP", "a coloured backlight's: none, pca9633, ktd2026 or sn3193" },
	{ "rgb-address", "0xNN", "and its I2C address" },
	{ "yes", NULL, "ask nothing, and probe whatever may be a display" },
	{ "dry-run", NULL, "print what would be done" },
	{ "add", NULL, "look for a further display" },
	{ "undo", NULL, "remove what setup has added" },
	{ "restore", NULL, "bring up the recorded displays, as at boot" },
	{ "help", NULL, "print this help" },
};

static void print_help(void)
{
	puts("Usage: lcdctl setup [OPTION...]\n"
	     "  find the display, bring it up, and keep it across reboots\n\nOptions:");
	for (const struct flag *flag = flags; flag < flags + ARRAY_SIZE(flags); flag++)
		printf("  --%-21s %s\n", format("%s %s", flag->name, flag->value ?: "").text,
		       flag->help);

	puts("\nTypes, and their wirings:");
	for (const struct type *type = types; type->name; type++) {
		printf("  %-23s %s\n", type->name, type->description);
		for (const struct wiring *w = next_wiring(type, NULL); w; w = next_wiring(type, w))
			printf("    %-21s   %s\n", w->name, w->pins);
	}
	puts("\n'man lcdctl-setup' has the rest.");
}

static void take_flag(struct options *options, int index, const char *value)
{
	const char *name = flags[index].name;

	if (!strcmp(name, "help")) {
		print_help();
		exit(EXIT_SUCCESS);
	}
	if (!strcmp(name, "bus"))
		options->bus = value;
	else if (flags[index].value)
		options->settings[index] = value;

	dry_run |= !strcmp(name, "dry-run");
	options->add |= !strcmp(name, "add");
	options->restore |= !strcmp(name, "restore");
	options->undo |= !strcmp(name, "undo");
	options->yes |= !strcmp(name, "yes");
}

void apply_settings(const struct options *options, struct plan *plan)
{
	for (int i = 0; i < MAX_SETTINGS; i++) {
		const char *value = options->settings[i];
		const char *complaint = value ? plan_set(plan, flags[i].name, value) : NULL;

		if (complaint)
			usage_error("--%s %s, not '%s'", flags[i].name, complaint, value);
	}
}

static void check_options(struct options *options)
{
	struct plan *given = &options->given;

	if (options->add + options->restore + options->undo > 1)
		usage_error("--add, --restore and --undo exclude each other");
	if (!given->type && *given->gpiochip.text)
		given->type = find_type("gpio");
	if (options->bus && given->type && given->type->link != LINK_I2C)
		usage_error("--bus is for I2C");
}

void parse_options(struct options *options, char **words)
{
	struct option longs[ARRAY_SIZE(flags) + 1] = {};
	/* The words follow the program's name, which getopt puts in its complaints. */
	char **argv = words - 1;
	int argc = 1, index, letter;

	for (size_t i = 0; i < ARRAY_SIZE(flags); i++) {
		longs[i].name = flags[i].name;
		longs[i].has_arg = flags[i].value ? required_argument : no_argument;
	}
	while (argv[argc])
		argc++;

	*options = (struct options) { .given = empty_plan() };
	optind = 0;
	while ((letter = getopt_long(argc, argv, "h", longs, &index)) != -1) {
		if (letter == '?')
			usage_error("see 'lcdctl setup --help'");
		take_flag(options, letter == 'h' ? (int)ARRAY_SIZE(flags) - 1 : index, optarg);
	}
	if (optind < argc)
		usage_error("'%s' is one argument too many; see 'lcdctl setup --help'",
			    argv[optind]);

	apply_settings(options, &options->given);
	check_options(options);
	options->may_ask = isatty(STDIN_FILENO) && !options->yes && !dry_run;
}
