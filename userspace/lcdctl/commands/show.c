// SPDX-License-Identifier: GPL-2.0-only

#include "commands.h"

static int run(const struct args *args)
{
	struct easel easel = easel_for(flag_number(args, "style", STYLE_AUTO));
	struct lcd44780_view view;
	struct display lcd = open_display(args, false);

	display_ioctl(&lcd, LCD44780_GET_VIEW, &view);
	if (easel.style == STYLE_SVG)
		draw_svg(stdout, &lcd.info, &view);
	else
		draw_panel(stdout, &easel, last_part(lcd.path.text), &lcd.info, &view);
	return EXIT_SUCCESS;
}

const struct command show_command = {
	"show", "", "draw the panel in the terminal, or as SVG", run,
	.flags = FLAGS(STYLE_FLAG),
};
