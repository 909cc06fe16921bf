// SPDX-License-Identifier: GPL-2.0-only
/* The command line. */

#include <ctype.h>
#include <errno.h>
#include <getopt.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "lcdctl.h"

static const struct option_spec {
	char letter;
	const char *name, *value, *help;
} specs[] = {
	{ 'd', "device", "DISPLAY", "its path, number or label (default: the first)" },
	{ 'h', "help", NULL, "print this help" },
	{ 'V', "version", NULL, "print the version" },
	{ 'r', "row", "ROW", "the top row to use (default 0)" },
	{ 'c', "column", "COLUMN", "the leftmost column to use (default 0)" },
	{ 'w', "width", "N", "columns to use (default: up to the right edge)" },
	{ 'H', "height", "N", "rows to use; those left over are blanked" },
	{ 'a', "align", "SIDE", "left, center or right" },
	{ 'W', "wrap", NULL, "break long lines between words" },
	{ 'T', "ascii", NULL, "transliterate the text into ASCII" },
	{ 'f', "file", "FILE", "read FILE; - is standard input" },
	{ 'e', "encoding", "NAME", "the input's encoding (default: the locale's)" },
	{ 'F', "follow", NULL, "show lines as they arrive, scrolling up" },
	{ 's', "speed", "N", "columns a second (default 3)" },
	{ 'n', "count", "N", "stop after N rounds" },
	{ 'R', "release", NULL, "give the slots back to the driver; 'all' names all" },
	{ 'j', "json", NULL, "print JSON" },
	{ 'S', "style", "STYLE", "auto, blocks, braille, ascii, text or svg" },
	{ 'A', "all", NULL, "go on through the rest of the ROM, page by page" },
};

static const struct option_spec *find_spec(int letter)
{
	for (size_t i = 0; i < ARRAY_SIZE(specs); i++)
		if (specs[i].letter == letter)
			return &specs[i];
	return NULL;
}

const char *option_name(char letter)
{
	return find_spec(letter)->name;
}

void print_options(const char *letters)
{
	for (; *letters; letters++) {
		const struct option_spec *spec = find_spec(*letters);
		int used = printf("  -%c, --%s %s", spec->letter, spec->name, spec->value ?: "");

		printf("%*s%s\n", 25 - used, "", spec->help);
	}
}

int parse_number(const char *what, const char *text, int min, int max)
{
	char *end;
	long value;

	errno = 0;
	value = strtol(text, &end, 10);
	if (end != text && !*end && !errno && value >= min && value <= max)
		return value;
	if (max == INT_MAX)
		usage_error("%s must be a whole number from %d up, not '%s'", what, min, text);
	usage_error("%s must be a whole number from %d to %d, not '%s'", what, min, max, text);
}

/* The index of @text among @choices, which end with NULL. */
int parse_choice(const char *what, const char *text, const char *const *choices)
{
	int i;

	for (i = 0; choices[i]; i++)
		if (!strcmp(choices[i], text))
			return i;

	fprintf(stderr, "%s: %s must be ", program_invocation_short_name, what);
	for (i = 0; choices[i]; i++)
		fprintf(stderr, "%s%s", !i ? "" : choices[i + 1] ? ", " : " or ", choices[i]);
	fprintf(stderr, ", not '%s'\n", text);
	exit(EXIT_USAGE);
}

static void set_option(struct args *args, int letter, const char *value)
{
	static const char *const aligns[] = { "left", "center", "right", NULL };
	static const char *const styles[] = {
		"auto", "blocks", "braille", "ascii", "text", "svg", NULL
	};

	switch (letter) {
	case 'd':
		args->device = value;
		break;
	case 'f':
		args->file = value;
		break;
	case 'e':
		args->encoding = value;
		break;
	case 'r':
		args->row = parse_number("--row", value, 0, INT_MAX);
		break;
	case 'c':
		args->col = parse_number("--column", value, 0, INT_MAX);
		break;
	case 'w':
		args->width = parse_number("--width", value, 1, INT_MAX);
		break;
	case 'H':
		args->height = parse_number("--height", value, 1, INT_MAX);
		break;
	case 's':
		args->speed = parse_number("--speed", value, 1, 100);
		break;
	case 'n':
		args->count = parse_number("--count", value, 1, INT_MAX);
		break;
	case 'a':
		if (!strcmp(value, "centre"))
			value = "center";
		args->align = parse_choice("--align", value, aligns);
		break;
	case 'S':
		args->style = parse_choice("--style", value, styles);
		break;
	default:
		args->all |= letter == 'A';
		args->ascii |= letter == 'T';
		args->follow |= letter == 'F';
		args->help |= letter == 'h';
		args->json |= letter == 'j';
		args->release |= letter == 'R';
		args->version |= letter == 'V';
		args->wrap |= letter == 'W';
	}
}

static void add_operand(struct args *args, char *word)
{
	if (args->command)
		args->operands[args->operand_count++] = word;
	else
		args->command = word;
}

/* What follows the name of watch's program is that program's, and setup has flags of its own. */
static bool options_are_over(const struct args *args)
{
	if (args->command && !strcmp(args->command, "setup"))
		return true;
	return args->operand_count && !strcmp(args->command, "watch");
}

void parse_args(struct args *args, int argc, char **argv)
{
	static char given[ARRAY_SIZE(specs) + 1];
	struct option longs[ARRAY_SIZE(specs) + 1] = {};
	char shorts[2 * ARRAY_SIZE(specs) + 2] = "-", *end = shorts + 1;

	for (size_t i = 0; i < ARRAY_SIZE(specs); i++) {
		longs[i].name = specs[i].name;
		longs[i].has_arg = specs[i].value ? required_argument : no_argument;
		longs[i].val = specs[i].letter;
		*end++ = specs[i].letter;
		if (specs[i].value)
			*end++ = ':';
	}

	*args = (struct args) {
		.device = getenv("LCDCTL_DEVICE"),
		.row = UNSET, .col = UNSET, .width = UNSET, .height = UNSET,
		.speed = UNSET, .count = UNSET,
		.given = given,
		/* Operands move down over the words that getopt is done with. */
		.operands = argv + 1,
	};
	argv[0] = program_invocation_short_name;

	while (optind < argc && !options_are_over(args)) {
		int letter;

		/* -5 is a temperature, not an option. */
		if (argv[optind][0] == '-' && isdigit((unsigned char)argv[optind][1])) {
			add_operand(args, argv[optind++]);
			continue;
		}

		letter = getopt_long(argc, argv, shorts, longs, NULL);
		if (letter == -1)
			break;
		if (letter == '?')
			usage_error("see 'lcdctl --help'; put -- before text that starts with -");
		if (letter == 1) {
			add_operand(args, optarg);
			continue;
		}
		set_option(args, letter, optarg);
		if (!strchr(given, letter))
			given[strlen(given)] = letter;
	}
	while (optind < argc)
		add_operand(args, argv[optind++]);
	args->operands[args->operand_count] = NULL;
}
