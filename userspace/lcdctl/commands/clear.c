// SPDX-License-Identifier: GPL-2.0-only

#include "commands.h"

static int run(const struct args *args)
{
	bool row = flag_text(args, "row");
	struct lcd44780_frame frame;
	struct display lcd;

	if (!row && !flag_text(args, "column") && !flag_text(args, "width") &&
	    !flag_text(args, "height"))
		return simple_request(args, LCD44780_CLEAR);

	display_open(&lcd, args->device, O_RDWR);
	frame = field_frame(&lcd, args, row ? 1 : UNSET, UNSET);
	display_ioctl(&lcd, LCD44780_COMMIT, &frame);
	return EXIT_SUCCESS;
}

const struct command clear_command = {
	"clear", "", "blank the display, or a part of it", run,
	.flags = FLAGS(FIELD_FLAGS, HEIGHT_FLAG),
};
