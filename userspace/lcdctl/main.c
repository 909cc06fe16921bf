// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl: the table of commands, and the help that is made from it. */

#include <langinfo.h>
#include <limits.h>
#include <locale.h>
#include <stdio.h>
#include <string.h>

#include "lcdctl.h"

#define COMMON_OPTIONS	"dhV"
#define ANY		INT_MAX

static const struct command {
	const char *name;
	int (*run)(const struct args *args);
	const char *options;
	int max_operands;
	const char *operands;
	const char *summary;
} commands[] = {
	{ "print", cmd_print, "rcwHaWTfeF", ANY, "[TEXT...]",
	  "show text from the arguments, a file or a pipe" },
	{ "marquee", cmd_marquee, "rcwsnTfe", ANY, "[TEXT...]", "scroll text along one row" },
	{ "bar", cmd_bar, "rcw", 1, "[PERCENT | PART/WHOLE]", "draw a bar, exact to the dot" },
	{ "big", cmd_big, "rcwa", ANY, "[TEXT...]", "show digits two rows high" },
	{ "glyph", cmd_glyph, "rcfeR", ANY, "SLOT [ROW...]",
	  "define, print or release a glyph of your own" },
	{ "clear", cmd_clear, "rcwH", 0, "", "blank the display, or a part of it" },
	{ "home", cmd_home, "", 0, "", "send the cursor home and undo the shift" },
	{ "cursor", cmd_cursor, "", 3, "[ROW COLUMN] [SHAPE]",
	  "move it; shape it: off, line, block or both" },
	{ "shift", cmd_shift, "", 2, "[left|right [N] | reset]", "move the text of all rows" },
	{ "backlight", cmd_backlight, "", 1, "[on | off | LEVEL[%]]", "switch or dim the light" },
	{ "contrast", cmd_contrast, "", 1, "[LEVEL[%]]", "set the contrast of an ST7036" },
	{ "mode", cmd_mode, "", ANY, "[NAME=on|off...]", "list or change the modes" },
	{ "repair", cmd_repair, "", 0, "", "set the chip up and send everything again" },
	{ "info", cmd_info, "j", 0, "", "describe the display" },
	{ "show", cmd_show, "S", 0, "", "draw the panel in the terminal, or as SVG" },
	{ "watch", cmd_watch, "S", ANY, "[PROGRAM [ARG...]]", "keep drawing it, above a program" },
	{ "bridge", cmd_bridge, "", 1, "DIRECTORY", "be a serial display for LCDd and lcd4linux" },
	{ "rom", cmd_rom, "A", 1, "[CODE]", "chart the ROM, to tell which one it is" },
	{ "setup", cmd_setup, "", ANY, "", "find the display, bring it up, and keep it" },
	{ "selftest", cmd_selftest, "", 0, "", "check the panel and its wires, and report" },
	{ "doctor", cmd_doctor, "", 0, "", "explain a missing or blank display" },
};

static void print_help(void)
{
	puts("Usage: lcdctl [OPTION...] COMMAND [ARG...]\n"
	     "Control an HD44780 character display. Rows and columns count from 0.\n"
	     "\nCommands:");
	for (const struct command *c = commands; c < commands + ARRAY_SIZE(commands); c++)
		printf("  %s %-*s %s\n", c->name, 30 - (int)strlen(c->name), c->operands,
		       c->summary);
	puts("\nOptions:");
	print_options(COMMON_OPTIONS);
	puts("\n'lcdctl COMMAND --help' lists a command's options; 'man lcdctl' has the rest.");
}

static void print_command_help(const struct command *command)
{
	printf("Usage: lcdctl %s [OPTION...]%s%s\n  %s\n\nOptions:\n", command->name,
	       *command->operands ? " " : "", command->operands, command->summary);
	print_options(command->options);
	print_options(COMMON_OPTIONS);
}

static const struct command *find_command(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(commands[i].name, name))
			return &commands[i];
	usage_error("there is no command '%s'; 'lcdctl --help' lists them", name);
}

static int run(const struct args *args)
{
	const struct command *command;

	if (args->version) {
		printf("lcdctl %s\n", VERSION);
		return EXIT_SUCCESS;
	}
	if (!args->command) {
		if (!args->help)
			usage_error("give a command; 'lcdctl --help' lists them");
		print_help();
		return EXIT_SUCCESS;
	}

	command = find_command(args->command);
	if (args->help) {
		print_command_help(command);
		return EXIT_SUCCESS;
	}
	for (const char *letter = args->given; *letter; letter++)
		if (!strchr(command->options, *letter) && !strchr(COMMON_OPTIONS, *letter))
			usage_error("%s takes no --%s; see 'lcdctl %s --help'", command->name,
				    option_name(*letter), command->name);
	if (args->operand_count > command->max_operands)
		usage_error("'%s' is one argument too many; see 'lcdctl %s --help'",
			    args->operands[command->max_operands], command->name);
	return command->run(args);
}

int main(int argc, char **argv)
{
	struct args args;
	int status;

	/* Services and cron jobs have no locale, yet their text is UTF-8. */
	setlocale(LC_CTYPE, "");
	if (!strcmp(nl_langinfo(CODESET), ASCII_CODESET))
		setlocale(LC_CTYPE, "C.UTF-8");

	parse_args(&args, argc, argv);
	status = run(&args);
	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "cannot write to standard output");
	return status;
}
