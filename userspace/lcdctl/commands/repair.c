// SPDX-License-Identifier: GPL-2.0-only

#include "commands.h"

static int run(void)
{
	display_ioctl(open_display(true), LCD44780_REPAIR, NULL);
	return EXIT_SUCCESS;
}

const struct command repair_command = {
	"repair", "", "set the chip up and send everything again", run,
};
