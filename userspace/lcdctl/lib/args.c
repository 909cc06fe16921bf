// SPDX-License-Identifier: GPL-2.0-only
/* The command line, and the help that is made from the commands' rows. */

#include <assert.h>
#include <ctype.h>
#include <getopt.h>

#include "lib.h"

#define MAX_FLAGS	128
/* What getopt returns for an operand, and for the first option that has no letter. */
#define OPERAND		1
#define LONG_ONLY	0x100

struct args args;

static const struct flag_spec common_flags[] = {
	{ 'd', "device", "DISPLAY", "its path, number or label (default: the first)" },
	{ 'h', "help", NULL, "print this help" },
	{ 'V', "version", NULL, "print the version" },
	{}
};

/* Flags, and the same as getopt takes them. */
struct parser {
	const struct flag_spec *flags[MAX_FLAGS];
	struct option longs[MAX_FLAGS + 1];
	char shorts[2 * MAX_FLAGS + 2];
	int count;
};

static void add_flags(struct parser *parser, const struct flag_spec *flag)
{
	for (; flag && flag->name; flag++) {
		int i = parser->count++;

		assert(i < MAX_FLAGS);
		parser->flags[i] = flag;
		parser->longs[i] = (struct option) {
			flag->name, !!flag->value, NULL, flag->letter ?: LONG_ONLY + i
		};
		if (flag->letter)
			sprintf(strchr(parser->shorts, '\0'), "%c%s", flag->letter,
				flag->value ? ":" : "");
	}
}

static int next_word(const struct parser *parser, int argc, char **argv)
{
	/* -5 is a temperature, not an option. */
	if (optind < argc && argv[optind][0] == '-' && isdigit((u8)argv[optind][1])) {
		optarg = argv[optind++];
		return OPERAND;
	}
	return getopt_long(argc, argv, parser->shorts, parser->longs, NULL);
}

/* Options may come before the name, so it takes those of every command to find it. */
static const struct command *find_command(const struct command *const *commands, int argc,
					  char **argv)
{
	struct parser parser = { .shorts = "-:" };
	const char *name;
	int key;

	add_flags(&parser, common_flags);
	for (int i = 0; commands[i]; i++)
		add_flags(&parser, commands[i]->flags);
	do
		key = next_word(&parser, argc, argv);
	while (key > OPERAND);

	name = key == OPERAND ? optarg : argv[optind];
	for (; name && *commands; commands++)
		if (!strcmp((*commands)->name, name))
			return *commands;
	if (name)
		usage_error("there is no command '%s'; 'lcdctl --help' lists them", name);
	return NULL;
}

static struct given_flag take_flag(const struct parser *parser, int key, const char *text)
{
	const struct flag_spec *flag = NULL;
	int number = 0;

	for (int i = 0; !flag; i++)
		flag = parser->longs[i].val == key ? parser->flags[i] : NULL;
	if (flag->choices)
		number = parse_choice(format("--%s", flag->name),
				      strcmp(text, "centre") ? text : "center", flag->choices);
	else if (flag->max)
		number = parse_number(format("--%s", flag->name), text, flag->min, flag->max);
	return (struct given_flag) { flag->name, text, number };
}

static void parse_args(const struct command *command, int argc, char **argv)
{
	struct parser parser = { .shorts = "-" };
	size_t letters = 1, flags = 0;
	int words = 0, key;

	for (int i = 0; i < argc; i++)
		letters += strlen(argv[i]);
	args.flags = keep(calloc(letters, sizeof(*args.flags)));
	add_flags(&parser, common_flags);
	add_flags(&parser, command->flags);

	/* The name and the operands move down over the words that getopt is done with. */
	optind = 0;
	while ((words < 2 || !command->runs_program) &&
	       (key = next_word(&parser, argc, argv)) != -1) {
		if (key == '?')
			usage_error("see 'lcdctl %s%s--help'%s", command->name,
				    *command->name ? " " : "", command->max_operands ?
				    "; put -- before text that starts with -" : "");
		if (key == OPERAND)
			argv[++words] = optarg;
		else
			args.flags[flags++] = take_flag(&parser, key, optarg ?: "");
	}
	while (optind < argc)
		argv[++words] = argv[optind++];
	argv[words + 1] = NULL;

	args.operands = argv + 2;
	args.operand_count = words - 1;
	args.device = flag_text("device") ?: getenv("LCDCTL_DEVICE") ?: "";
}

struct given_flag last_given(const char *name, int fallback)
{
	struct given_flag last = { .number = fallback };

	for_each_row(given, args.flags)
		if (!strcmp(given->name, name))
			last = *given;
	return last;
}

static void print_flags(const struct flag_spec *flag)
{
	for (; flag && flag->name; flag++) {
		printf("  %-4s--%-21s %s", flag->letter ? format("-%c,", flag->letter) : "",
		       format("%s %s", flag->name, flag->value ?: ""), flag->help);
		for (int i = 0; flag->choices && flag->choices[i]; i++)
			printf("%s%s", i ? "|" : "", flag->choices[i]);
		putchar('\n');
	}
}

static void print_help(const struct command *const *commands)
{
	puts("Usage: lcdctl [OPTION...] COMMAND [ARG...]\n"
	     "Control an HD44780 character display. Rows and columns count from 0.\n"
	     "\nCommands:");
	for (const struct command *c; (c = *commands); commands++)
		printf("  %-31s %s\n", format("%s %s", c->name, c->operands), c->summary);
	puts("\nOptions:");
	print_flags(common_flags);
	puts("\n'lcdctl COMMAND --help' lists a command's options; 'man lcdctl' has the rest.");
}

static void print_command_help(const struct command *command)
{
	printf("Usage: lcdctl %s [OPTION...]%s%s\n  %s\n\nOptions:\n", command->name,
	       *command->operands ? " " : "", command->operands, command->summary);
	print_flags(command->flags);
	print_flags(command->all_displays ? common_flags + 1 : common_flags);
	if (command->more_help)
		command->more_help();
}

int run_command(const struct command *const *commands, int argc, char **argv)
{
	static const struct command none = { "" };
	const struct command *command = find_command(commands, argc, argv);

	/* getopt puts this in its complaints. */
	argv[0] = program_invocation_short_name;
	parse_args(command ?: &none, argc, argv);

	if (flag_text("version"))
		printf("lcdctl %s\n", VERSION);
	else if (flag_text("help"))
		command ? print_command_help(command) : print_help(commands);
	else if (!command)
		usage_error("give a command; 'lcdctl --help' lists them");
	else if (command->all_displays && flag_text("device"))
		usage_error("%s looks at every display; leave out --device", command->name);
	else if (args.operand_count > command->max_operands)
		usage_error("'%s' is one argument too many; see 'lcdctl %s --help'",
			    args.operands[command->max_operands], command->name);
	else
		return command->run();
	return EXIT_SUCCESS;
}
