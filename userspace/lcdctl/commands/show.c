// SPDX-License-Identifier: GPL-2.0-only

#include "commands.h"

static int run(void)
{
	struct easel easel = easel_for(flag_number("style", STYLE_AUTO));
	struct glass glass = glass_of(open_display(false));

	if (easel.style == STYLE_SVG)
		draw_svg(&glass);
	else
		draw_panel(&easel, &glass);
	return EXIT_SUCCESS;
}

const struct command show_command = {
	"show", "", "draw the panel in the terminal, or as SVG", run,
	.flags = FLAGS(STYLE_FLAG),
};
