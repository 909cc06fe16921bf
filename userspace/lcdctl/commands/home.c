// SPDX-License-Identifier: GPL-2.0-only

#include "commands.h"

static int run(void)
{
	display_ioctl(open_display(true), LCD44780_HOME, NULL);
	return EXIT_SUCCESS;
}

const struct command home_command = {
	"home", "", "send the cursor home and undo the shift", run,
};
