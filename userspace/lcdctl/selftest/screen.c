// SPDX-License-Identifier: GPL-2.0-only
/* selftest: saves what a display shows, and puts it back. */

#include "selftest.h"

#define PLAIN_MODES		(LCD44780_MODE_DISPLAY | LCD44780_MODE_BACKLIGHT)
#define DISTRACTING_MODES	(LCD44780_MODE_CURSOR | LCD44780_MODE_BLINK | \
				 LCD44780_MODE_TALL_FONT)

static struct {
	int fd;
	struct lcd44780_frame frame;
	struct lcd44780_glyph glyph;
	u32 offset;
} saved = { .fd = -1 };

/* A faulty panel fails each of these, but the driver keeps the edit. Safe in a signal handler. */
void give_screen_back(void)
{
	if (saved.fd < 0)
		return;

	if (saved.glyph.flags & LCD44780_GLYPH_DEFINED)
		ioctl(saved.fd, LCD44780_SET_GLYPH, &saved.glyph);
	else
		ioctl(saved.fd, LCD44780_RELEASE_GLYPH, &saved.glyph.slot);
	ioctl(saved.fd, LCD44780_COMMIT, &saved.frame);
	ioctl(saved.fd, LCD44780_SET_OFFSET, &saved.offset);
	saved.fd = -1;
}

static void end_by_signal(int number)
{
	give_screen_back();
	signal(number, SIG_DFL);
	raise(number);
}

void borrow_screen(const struct display *lcd)
{
	static const int endings[] = { SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM };
	u32 modes = display_get(lcd, LCD44780_GET_MODES), unshifted = 0;
	/* A mode that is off may be one that the display cannot change. */
	struct lcd44780_modes plain = {
		.mask = PLAIN_MODES | (modes & DISTRACTING_MODES), .bits = PLAIN_MODES,
	};
	struct lcd44780_view view;

	saved.offset = display_get(lcd, LCD44780_GET_OFFSET);
	ioctl(lcd->fd, LCD44780_SET_OFFSET, &unshifted);
	ioctl(lcd->fd, LCD44780_SET_MODES, &plain);
	display_ioctl(lcd, LCD44780_GET_VIEW, &view);
	display_ioctl(lcd, LCD44780_GET_GLYPH, &saved.glyph);

	saved.frame = (struct lcd44780_frame) {
		.height = lcd->info.rows, .width = lcd->info.cols,
		.modes = { .mask = plain.mask, .bits = modes & plain.mask },
	};
	memcpy(saved.frame.cells, view.chars, sizeof(view.chars));
	saved.fd = lcd->fd;

	atexit(give_screen_back);
	for (size_t i = 0; i < ARRAY_SIZE(endings); i++)
		signal(endings[i], end_by_signal);
}
