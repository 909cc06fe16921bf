// SPDX-License-Identifier: GPL-2.0-only

#include "commands.h"

static int run(void)
{
	struct display *lcd = open_display(true);
	bool row = flag_text("row");
	struct lcd44780_frame frame = field_frame(lcd, row ? 1 : UNSET, UNSET);

	if (row || flag_text("column") || flag_text("width") || flag_text("height"))
		display_ioctl(lcd, LCD44780_COMMIT, &frame);
	else
		display_ioctl(lcd, LCD44780_CLEAR, NULL);
	return EXIT_SUCCESS;
}

const struct command clear_command = {
	"clear", "", "blank the display, or a part of it", run,
	.flags = FLAGS(FIELD_FLAGS, HEIGHT_FLAG),
};
