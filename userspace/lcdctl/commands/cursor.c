// SPDX-License-Identifier: GPL-2.0-only

#include "commands.h"

static int run(void)
{
	/* In the order of the two mode bits. */
	static const char *const shapes[] = { "off", "line", "block", "both", NULL };
	const u32 shape_modes = LCD44780_MODE_CURSOR | LCD44780_MODE_BLINK;
	struct lcd44780_frame frame = {};
	char **word = args.operands;
	struct display *lcd = open_display(args.operand_count);

	if (!*word) {
		u32 modes = display_get(lcd, LCD44780_GET_MODES) & shape_modes;

		display_ioctl(lcd, LCD44780_GET_CURSOR, &frame.cursor);
		printf("%u %u %s\n", frame.cursor.row, frame.cursor.col,
		       shapes[modes / LCD44780_MODE_CURSOR]);
		return EXIT_SUCCESS;
	}

	if (args.operand_count >= 2) {
		frame.flags = LCD44780_FRAME_CURSOR;
		frame.cursor.row = parse_number("the row", *word++, 0, lcd->info.rows - 1);
		frame.cursor.col = parse_number("the column", *word++, 0, display_columns(lcd) - 1);
	}
	if (*word) {
		frame.modes.mask = shape_modes;
		frame.modes.bits = parse_choice("the shape", *word, shapes) * LCD44780_MODE_CURSOR;
	}
	display_ioctl(lcd, LCD44780_COMMIT, &frame);
	return EXIT_SUCCESS;
}

const struct command cursor_command = {
	"cursor", "[ROW COLUMN] [SHAPE]", "move it; shape it: off|line|block|both", run, 3,
};
