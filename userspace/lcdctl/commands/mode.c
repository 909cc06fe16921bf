// SPDX-License-Identifier: GPL-2.0-only

#include "commands.h"

static int run(void)
{
	struct lcd44780_modes change = {};
	struct display *lcd = open_display(args.operand_count);

	if (!args.operand_count) {
		u32 modes = display_get(lcd, LCD44780_GET_MODES);

		for (int bit = 0; mode_names[bit]; bit++)
			printf("%s=%s\n", mode_names[bit], off_on[modes >> bit & 1]);
		return EXIT_SUCCESS;
	}

	for (char **word = args.operands; *word; word++) {
		char *value = *word, *name = strsep(&value, "=");
		u32 mode = 1U << parse_choice("the mode", name, mode_names);

		if (!value)
			usage_error("say %s=on or %s=off", name, name);
		change.mask |= mode;
		change.bits &= ~mode;
		if (parse_choice(name, value, off_on))
			change.bits |= mode;
	}
	display_ioctl(lcd, LCD44780_SET_MODES, &change);
	return EXIT_SUCCESS;
}

static void list_modes(void)
{
	puts("\nNames:");
	for_each(name, mode_names)
		printf("  %s\n", name);
}

const struct command mode_command = {
	"mode", "[NAME=on|off...]", "list or change the modes", run, ANY_NUMBER,
	.more_help = list_modes,
};
