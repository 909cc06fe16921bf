// SPDX-License-Identifier: GPL-2.0-only

#include "commands.h"

static int run(void)
{
	struct lcd44780_shift shift = { .target = LCD44780_SHIFT_DISPLAY, .count = 1 };
	enum { LEFT, RIGHT, RESET } way;
	struct display *lcd = open_display(args.operand_count);

	if (!args.operand_count) {
		printf("%u\n", display_get(lcd, LCD44780_GET_OFFSET));
		return EXIT_SUCCESS;
	}

	way = parse_choice("the direction", args.operands[0], LIST("left", "right", "reset"));
	if (way == RESET) {
		if (args.operands[1])
			usage_error("'shift reset' takes no count");
		display_set(lcd, LCD44780_SET_OFFSET, 0);
		return EXIT_SUCCESS;
	}

	if (args.operands[1])
		shift.count = parse_number("the count", args.operands[1], 0, INT_MAX);
	if (way == LEFT)
		shift.count = -shift.count;
	display_ioctl(lcd, LCD44780_SHIFT, &shift);
	return EXIT_SUCCESS;
}

const struct command shift_command = {
	"shift", "[left|right|reset] [N]", "move the text of all rows", run, 2,
};
