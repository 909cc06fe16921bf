// SPDX-License-Identifier: GPL-2.0-only

#include "commands.h"

static int run(const struct args *args)
{
	return simple_request(args, LCD44780_REPAIR);
}

const struct command repair_command = {
	"repair", "", "set the chip up and send everything again", run,
};
