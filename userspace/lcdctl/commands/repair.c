// SPDX-License-Identifier: GPL-2.0-only

#include "commands.h"

static int run(const struct args *args)
{
	struct display lcd = open_display(args, true);

	display_ioctl(&lcd, LCD44780_REPAIR, NULL);
	return EXIT_SUCCESS;
}

const struct command repair_command = {
	"repair", "", "set the chip up and send everything again", run,
};
