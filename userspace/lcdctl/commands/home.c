// SPDX-License-Identifier: GPL-2.0-only

#include "commands.h"

static int run(const struct args *args)
{
	return simple_request(args, LCD44780_HOME);
}

const struct command home_command = {
	"home", "", "send the cursor home and undo the shift", run,
};
