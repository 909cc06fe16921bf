// SPDX-License-Identifier: GPL-2.0-only
/* selftest: saves what a display shows, and puts it back. */

#include "selftest.h"

#define PLAIN_MODES		(LCD44780_MODE_DISPLAY | LCD44780_MODE_BACKLIGHT)
#define DISTRACTING_MODES	(LCD44780_MODE_CURSOR | LCD44780_MODE_BLINK | \
				 LCD44780_MODE_TALL_FONT)

static struct {
	int fd;
	struct lcd44780_frame frame;
	u32 offset;
} saved = { .fd = -1 };

/* A faulty panel fails each of these, but the driver keeps the edit. Safe in a signal handler. */
void give_screen_back(void)
{
	/* The frame defines it again, if it was the user's. */
	ioctl(saved.fd, LCD44780_RELEASE_GLYPH, &(u32) { 0 });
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

	saved.offset = display_get(lcd, LCD44780_GET_OFFSET);
	ioctl(lcd->fd, LCD44780_SET_OFFSET, &unshifted);
	ioctl(lcd->fd, LCD44780_SET_MODES, &plain);
	saved.frame = display_snapshot(lcd, plain.mask);
	saved.frame.modes.bits = modes & plain.mask;
	saved.fd = lcd->fd;

	atexit(give_screen_back);
	for (size_t i = 0; i < ARRAY_SIZE(endings); i++)
		signal(endings[i], end_by_signal);
}
