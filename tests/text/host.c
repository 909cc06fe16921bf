// SPDX-License-Identifier: GPL-2.0-only
/* The driver's renderer without a kernel, for driver.py to load. */

#include <linux/string.h>

#include "panel/layout.h"
#include "text/render.h"

static struct lcd44780_renderer renderer;
static struct lcd44780_layout layout;
static struct lcd44780_screen screen;

static const struct lcd44780_rom *const *const families[] = {
	lcd44780_hd44780_roms, lcd44780_ks0073_roms, lcd44780_st7036_roms, lcd44780_us2066_roms,
	lcd44780_ws0010_roms, NULL
};

const struct lcd44780_rom *host_rom(const char *name)
{
	const struct lcd44780_rom *rom = NULL;

	for (unsigned int i = 0; families[i] && !rom; i++)
		rom = lcd44780_rom_find(families[i], name);
	return rom;
}

/* Starts a blank display. Returns false if no panel has that size. */
bool host_start(const struct lcd44780_rom *rom, int rows, int cols)
{
	struct lcd44780_geometry geometry = { .rows = rows, .cols = cols, .controllers = 1 };

	if (lcd44780_layout_init(&layout, &geometry))
		return false;
	lcd44780_screen_init(&screen, &layout.canvas);
	renderer = (struct lcd44780_renderer) { .rom = rom };
	return true;
}

/* Replaces each character of a full screen with the one that its cell then shows. */
void host_show(u32 *text)
{
	unsigned int cols = layout.canvas.cols, cells = layout.canvas.rows * cols;
	struct lcd44780_codes codes;

	for (unsigned int i = 0; i < cells; i++)
		lcd44780_screen_set_cell(&screen, i / cols, i % cols, text[i]);
	lcd44780_render(&renderer, &screen, &codes);
	for (unsigned int i = 0; i < cells; i++) {
		unsigned int cell = lcd44780_screen_visible(&screen, i / cols, i % cols);

		text[i] = lcd44780_shown_by(&renderer, codes.cells[cell]);
	}
}
