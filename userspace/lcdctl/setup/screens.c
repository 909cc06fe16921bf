// SPDX-License-Identifier: GPL-2.0-only
/* What the displays show, kept for those that setup has to take down for a moment. */

#include <sys/stat.h>

#include "setup.h"

#define KEPT_MODES	(LCD44780_MODE_DISPLAY | LCD44780_MODE_BACKLIGHT | LCD44780_MODE_CURSOR | \
			 LCD44780_MODE_BLINK | LCD44780_MODE_WRAP | LCD44780_MODE_SCROLL)

static struct screen {
	struct string device;	/* its path in sysfs, which outlasts a display's number */
	ino_t instance;		/* changes when the display is made again */
	struct lcd44780_frame frame;
} screens[MAX_RECORDS];
static int screen_count;

static struct screen identity_of(const char *display)
{
	struct screen screen = {};
	struct stat st = {};

	if (realpath(format("%s/device", display).text, screen.device.text))
		stat(display, &st);
	screen.instance = st.st_ino;
	return screen;
}

static void keep_screen(struct screen *screen, const struct display *lcd)
{
	struct lcd44780_frame *frame = &screen->frame;
	struct lcd44780_view view = {};

	ioctl(lcd->fd, LCD44780_GET_VIEW, &view);
	frame->height = lcd->info.rows;
	frame->width = lcd->info.cols;
	frame->modes = (struct lcd44780_modes) { KEPT_MODES, view.modes & KEPT_MODES };
	memcpy(frame->cells, view.chars, sizeof(view.chars));
	for (u32 slot = 0; slot < LCD44780_GLYPHS; slot++) {
		struct lcd44780_glyph glyph = { .slot = slot };

		if (ioctl(lcd->fd, LCD44780_GET_GLYPH, &glyph) || !glyph.flags)
			continue;
		frame->glyph_mask |= BIT(slot);
		memcpy(frame->glyphs[slot], glyph.rows, LCD44780_GLYPH_ROWS);
	}
}

void keep_screens(void)
{
	struct display lcd;

	screen_count = 0;
	for_each_path(display, CLASS_DIR "/lcd*") {
		if (screen_count == MAX_RECORDS ||
		    display_try_open(&lcd, node_of(display), O_RDONLY))
			continue;
		screens[screen_count] = identity_of(display);
		keep_screen(&screens[screen_count++], &lcd);
		close(lcd.fd);
	}
}

void give_screens_back(void)
{
	struct display lcd;

	for_each_path(display, CLASS_DIR "/lcd*") {
		struct screen now = identity_of(display);

		for (struct screen *old = screens; old < screens + screen_count; old++) {
			if (strcmp(old->device.text, now.device.text) ||
			    old->instance == now.instance ||
			    display_try_open(&lcd, node_of(display), O_RDWR))
				continue;
			ioctl(lcd.fd, LCD44780_COMMIT, &old->frame);
			close(lcd.fd);
		}
	}
}
