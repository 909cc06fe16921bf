// SPDX-License-Identifier: GPL-2.0-only
/* Rows for setup and doctor, until they have their own. */

#include "lcdctl.h"

#pragma weak cmd_setup
#pragma weak cmd_doctor
#pragma weak setup_command
#pragma weak doctor_command

const struct command setup_command = {
	"setup", "", "find the display, bring it up, and keep it", cmd_setup, ANY_NUMBER,
	.flags_end = 1,
};

const struct command doctor_command = {
	"doctor", "", "explain a missing or blank display", cmd_doctor, .all_displays = true,
};
