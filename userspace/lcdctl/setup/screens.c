// SPDX-License-Identifier: GPL-2.0-only
/* What the displays show, kept for those that setup has to take down for a moment. */

#include <sys/stat.h>

#include "setup.h"

#define KEPT_MODES	(LCD44780_MODE_DISPLAY | LCD44780_MODE_BACKLIGHT | LCD44780_MODE_CURSOR | \
			 LCD44780_MODE_BLINK | LCD44780_MODE_WRAP | LCD44780_MODE_SCROLL)

static struct screen {
	const char *name;	/* its device's path in sysfs, which outlasts a display's number */
	ino_t instance;		/* changes when the display is made again */
	struct lcd44780_frame frame;
} screens[MAX_RECORDS + 1];

static ino_t instance_of(const char *display)
{
	struct stat st;

	return stat(display, &st) ? 0 : st.st_ino;
}

void keep_screens(void)
{
	struct screen *screen = screens;
	struct display lcd;

	for_each(display, all_displays()) {
		if (screen == screens + MAX_RECORDS ||
		    display_try_open(&lcd, node_of(display), O_RDONLY))
			continue;
		screen->name = real_path(display, "device");
		screen->instance = instance_of(display);
		screen++->frame = display_snapshot(&lcd, KEPT_MODES);
		close(lcd.fd);
	}
	screen->name = NULL;
}

void give_screens_back(void)
{
	struct display lcd;

	for_each(display, all_displays()) {
		struct screen *old = find_row(screens, real_path(display, "device"));

		if (!old || old->instance == instance_of(display) ||
		    display_try_open(&lcd, node_of(display), O_RDWR))
			continue;
		ioctl(lcd.fd, LCD44780_COMMIT, &old->frame);
		close(lcd.fd);
	}
}
