// SPDX-License-Identifier: GPL-2.0-only

#include "commands.h"

static int run(void)
{
	struct display *lcd = open_display(args.operand_count);

	if (!(lcd->info.caps & LCD44780_CAP_CONTRAST))
		fail("the %s has no contrast setting; turn the trimmer on pin V0", lcd->info.chip);

	if (args.operand_count)
		display_set(lcd, LCD44780_SET_CONTRAST,
			    parse_level(args.operands[0], lcd->info.max_contrast));
	else
		printf("%u\n", display_get(lcd, LCD44780_GET_CONTRAST));
	return EXIT_SUCCESS;
}

const struct command contrast_command = {
	"contrast", "[LEVEL[%]]", "set an ST703x's contrast, or dim a US2066", run, 1,
};
