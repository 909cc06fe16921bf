// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl: its commands, in the order of --help. */

#include <langinfo.h>
#include <locale.h>

#include "commands/commands.h"

static const struct command *const commands[] = {
	&print_command, &marquee_command, &bar_command, &big_command, &glyph_command,
	&clear_command, &home_command, &cursor_command, &shift_command, &backlight_command,
	&contrast_command, &mode_command, &repair_command, &info_command, &show_command,
	&watch_command, &bridge_command, &rom_command, &setup_command, &selftest_command,
	&doctor_command, NULL
};

int main(int argc, char **argv)
{
	int status;

	/* Services and cron jobs have no locale, yet their text is UTF-8. */
	setlocale(LC_CTYPE, "");
	if (!strcmp(nl_langinfo(CODESET), ASCII_CODESET))
		setlocale(LC_CTYPE, "C.UTF-8");

	status = run_command(commands, argc, argv);
	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "cannot write to standard output");
	return status;
}
