/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DRAW_H
#define LCDCTL_DRAW_H

#include <stdio.h>
#include <sys/ioctl.h>

#include "display.h"

/* How to draw, and on what. */
struct easel {
	enum style style;
	struct winsize size;
	bool color;
	bool blink_dark;	/* the half of its period in which a block cursor shows */
	const char *newline;
};

/* An easel for standard output. */
struct easel easel_for(const struct args *args);

/* Returns the number of lines drawn. */
unsigned int draw_panel(FILE *out, const struct easel *easel, const struct display *lcd,
			const struct lcd44780_view *view);

/* @ch in the locale's encoding, or a question mark. */
void put_char(FILE *out, u32 ch);

#endif
