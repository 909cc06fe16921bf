// SPDX-License-Identifier: GPL-2.0-only
/*
 * libFuzzer's target: the driver's parser, screen, renderer and character maps.
 *
 * An input is a header that picks the panel, then a stream that two writers
 * share. The stream goes to two displays: to one as it is, and to the other in
 * pieces. Both must stay sound, and they must stay alike.
 */

#undef NDEBUG
#include <assert.h>
#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <stdint.h>

#include "panel/image.h"
#include "text/parser.h"
#include "text/pattern.h"
#include "text/render.h"
#include "text/unicode.h"

/* These end a write. As text they would be two more codes like 0xff. */
#define OTHER_WRITER	0xfe
#define IOCTL		0xfd	/* the next byte picks an edit that no escape can make */

struct header {
	u8 geometry;
	u8 rom;
	u8 cuts;	/* bit n: the second display's write ends after bytes n, n + 8... */
};

struct display {
	struct lcd44780_screen screen;
	struct lcd44780_parser writers[2];
	unsigned int events;
};

static const u32 odd_rows[] = { 0x44, 0x03 };

static const struct lcd44780_geometry geometries[] = {
	{ .rows = 2, .cols = 16, .controllers = 1, .has_tall_font = true },
	{ .rows = 4, .cols = 20, .controllers = 1, .has_tall_font = true },
	{ .rows = 4, .cols = 40, .controllers = 2, .has_tall_font = true },
	{ .rows = 4, .cols = 27, .controllers = 2 },
	{ .rows = 1, .cols = 16, .controllers = 1, .has_tall_font = true, .split = true },
	{ .rows = 1, .cols = 8, .controllers = 1, .has_tall_font = true },
	{ .rows = 1, .cols = 80, .controllers = 1, .has_tall_font = true },
	{ .rows = 1, .cols = 1, .controllers = 1 },
	{ .rows = 3, .cols = 16, .controllers = 1 },
	{ .rows = 3, .cols = 16, .controllers = 1, .own_lines = { 3, 16, 0x10 } },
	{ .rows = 4, .cols = 20, .controllers = 1, .own_lines = { 4, 20, 0x20 } },
	{ .rows = 2, .cols = 8, .controllers = 1, .buffer_width = 12 },
	{ .rows = 2, .cols = 12, .controllers = 1, .row_addresses = odd_rows },
};

static const struct lcd44780_rom *const *const families[] = {
	lcd44780_hd44780_roms, lcd44780_ks0073_roms, lcd44780_st7036_roms, lcd44780_ws0010_roms,
	lcd44780_us2066_roms,
};

static const struct lcd44780_rom *choose_rom(unsigned int choice)
{
	const struct lcd44780_rom *const *roms = families[choice % ARRAY_SIZE(families)];

	for (choice /= ARRAY_SIZE(families); choice && roms[1]; choice--)
		roms++;
	return *roms;
}

static bool is_character(u32 ch)
{
	return ch >= ' ' && ch != 0x7f && ch <= 0x10ffff && (ch < 0xd800 || ch > 0xdfff) &&
	       !lcd44780_is_zero_width(ch);
}

static void check_screen(const struct lcd44780_screen *screen)
{
	const struct lcd44780_canvas *canvas = screen->canvas;
	bool on_canvas[LCD44780_MAX_CELLS] = { };
	struct lcd44780_screen fresh;

	lcd44780_screen_init(&fresh, canvas);
	assert(!((screen->modes ^ fresh.modes) & canvas->fixed_modes));
	assert(screen->cursor.row < canvas->rows);
	assert(screen->cursor.col < lcd44780_screen_width(screen));
	assert(screen->offset < canvas->ring_length);

	if (screen->cursor.parked)
		assert(screen->cursor.col == (screen->modes & LCD44780_MODE_LEFTWARD ?
					      0 : lcd44780_screen_width(screen) - 1));

	for (unsigned int row = 0; row < canvas->rows; row++)
		for (unsigned int col = 0; col < canvas->wide_cols; col++)
			on_canvas[lcd44780_canvas_cell(canvas, row, col)] = true;
	for (unsigned int cell = 0; cell < LCD44780_MAX_CELLS; cell++)
		if (screen->cells[cell] != ' ')
			assert(on_canvas[cell] && is_character(screen->cells[cell]));

	for (unsigned int slot = 0; slot < LCD44780_GLYPHS; slot++)
		for (unsigned int row = 0; row < LCD44780_GLYPH_ROWS; row++)
			assert(screen->glyphs[slot][row] <=
			       (screen->user_glyphs & BIT(slot) ? 0x1f : 0));
}

static bool shows(const struct lcd44780_rom *rom, const struct lcd44780_view *view, u8 code, u32 ch)
{
	const u8 *pattern = lcd44780_pattern(ch);

	if (lcd44780_rom_code(rom, ch) == code)
		return true;
	return code < LCD44780_GLYPHS && pattern &&
	       !memcmp(view->glyphs[code], pattern, LCD44780_GLYPH_ROWS);
}

/* Each cell shows its own character or, failing that, a stand-in; never another's. */
static void check_cell(const struct lcd44780_renderer *renderer, const struct lcd44780_view *view,
		       u8 code, u32 ch)
{
	const struct lcd44780_slots *slots = &renderer->slots;

	if (lcd44780_is_raw(ch)) {
		assert(LCD44780_RAW(code) == ch);
		return;
	}
	for (ch = lcd44780_in_case(ch, slots->capitals.scripts); ch; ch = lcd44780_stand_in(ch)) {
		if (shows(renderer->rom, view, code, ch))
			return;
		assert(lcd44780_rom_code(renderer->rom, ch) < 0);

		/* A block goes without only if every slot that could be lent has another. */
		if (lcd44780_is_block(ch) && lcd44780_pattern(ch))
			for (unsigned int slot = 0; slot < LCD44780_GLYPHS; slot++)
				assert(!(slots->spare & BIT(slot)) ||
				       lcd44780_is_block(lcd44780_shown_by(renderer, slot)));
	}
	assert(code == '?');
}

static void check_render(struct lcd44780_renderer *renderer, const struct lcd44780_screen *screen,
			 const struct lcd44780_settings *settings)
{
	const struct lcd44780_canvas *canvas = screen->canvas;
	struct lcd44780_codes codes;
	struct lcd44780_image image = { }, again = { };
	struct lcd44780_view view;

	/* Rendering what has not changed must give the panel nothing to do. */
	lcd44780_render(renderer, screen, &codes);
	lcd44780_image_make(&image, screen, &codes, settings);
	lcd44780_render(renderer, screen, &codes);
	lcd44780_image_make(&again, screen, &codes, settings);
	assert(!memcmp(&image, &again, sizeof(image)));
	assert(image.offset < image.lines.length);
	assert(image.cursor >= LCD44780_NO_CELL &&
	       image.cursor < canvas->cells);

	lcd44780_image_view(&image, screen, renderer, &view);
	for (unsigned int slot = 0; slot < LCD44780_GLYPHS; slot++)
		if (screen->user_glyphs & BIT(slot))
			assert(!memcmp(view.glyphs[slot], screen->glyphs[slot],
				       LCD44780_GLYPH_ROWS));

	/* In the other line mode, part of the glass is dark. */
	if (image.lines.length != canvas->ring_length)
		return;
	for (unsigned int row = 0; row < canvas->rows; row++)
		for (unsigned int col = 0; col < canvas->cols; col++)
			check_cell(renderer, &view, view.codes[row * canvas->cols + col],
				   screen->cells[lcd44780_screen_visible(screen, row, col)]);
}

static void check_alike(const struct lcd44780_screen *a, const struct lcd44780_screen *b)
{
	assert(!memcmp(a->cells, b->cells, sizeof(a->cells)));
	assert(!memcmp(a->glyphs, b->glyphs, sizeof(a->glyphs)));
	assert(!memcmp(&a->cursor, &b->cursor, sizeof(a->cursor)));
	assert(!memcmp(&a->saved, &b->saved, sizeof(a->saved)));
	assert(a->modes == b->modes && a->user_glyphs == b->user_glyphs && a->offset == b->offset);
}

static void write_whole(struct display *display, int writer, const u8 *bytes, size_t count)
{
	display->events |= lcd44780_parser_feed(&display->writers[writer], bytes, count);
	lcd44780_parser_pause(&display->writers[writer]);
}

static void write_in_pieces(struct display *display, int writer, const u8 *bytes, size_t count,
			    u8 cuts)
{
	/* A character that another writer came into the middle of is finished in one piece. */
	size_t first = display->writers[writer].decoder.pending_count ? LCD44780_UTF8_MAX : 0;
	size_t start = 0;

	for (size_t i = first; i < count; i++) {
		if (cuts & BIT(i % 8)) {
			write_whole(display, writer, bytes + start, i + 1 - start);
			start = i + 1;
		}
	}
	write_whole(display, writer, bytes + start, count - start);
}

/* Wherever a stream stopped, a reset gets its writer out. */
static void check_reset(struct display *display, int writer)
{
	static const u8 reset[] = "\ec\e%GK";
	struct lcd44780_screen fresh;

	lcd44780_screen_init(&fresh, display->screen.canvas);
	lcd44780_screen_put(&fresh, 'K');
	write_whole(display, writer, reset, sizeof(reset) - 1);
	check_alike(&display->screen, &fresh);
}

static void edit_as_ioctl(struct display *display, u8 choice)
{
	static const int counts[] = { INT_MIN, -161, -40, -1, 1, 39, 80, INT_MAX };
	u32 mask = LCD44780_MODE_LEFTWARD | LCD44780_MODE_AUTOSHIFT;
	struct lcd44780_screen *screen = &display->screen;
	unsigned int argument = choice / 4 % 8;

	switch (choice % 4) {
	case 0:
		lcd44780_screen_set_modes(screen, mask, argument * LCD44780_MODE_LEFTWARD & mask);
		break;
	case 1:
		lcd44780_screen_shift(screen, counts[argument]);
		break;
	case 2:
		lcd44780_screen_step(screen, counts[argument]);
		break;
	default:
		lcd44780_screen_release_glyph(screen, argument);
	}
}

static void init_display(struct display *display, const struct lcd44780_layout *layout, bool raw)
{
	display->events = 0;
	lcd44780_screen_init(&display->screen, &layout->canvas);
	lcd44780_parser_init(&display->writers[0], &display->screen, false);
	lcd44780_parser_init(&display->writers[1], &display->screen, raw);
}

int try_input(const u8 *data, size_t size) __asm__("LLVMFuzzerTestOneInput");

int try_input(const u8 *data, size_t size)
{
	const struct header *header = (const void *)data;
	const struct lcd44780_geometry *geometry;
	struct lcd44780_renderer renderer = { };
	struct lcd44780_settings settings = { };
	struct lcd44780_layout layout;
	struct display whole, pieces;
	int writer = 0;

	if (size < sizeof(*header))
		return 0;

	geometry = &geometries[header->geometry % ARRAY_SIZE(geometries)];
	assert(!lcd44780_layout_init(&layout, geometry));
	renderer.rom = choose_rom(header->rom & 0x0f);
	settings.software_shift = header->rom & 0x10;
	init_display(&whole, &layout, header->rom & 0x20);
	init_display(&pieces, &layout, header->rom & 0x20);

	for (size_t start = sizeof(*header), end = start; start < size; start = ++end) {
		while (end < size && data[end] != OTHER_WRITER && data[end] != IOCTL)
			end++;

		write_whole(&whole, writer, data + start, end - start);
		write_in_pieces(&pieces, writer, data + start, end - start, header->cuts);
		check_screen(&whole.screen);
		check_alike(&whole.screen, &pieces.screen);
		assert(whole.events == pieces.events);
		check_render(&renderer, &whole.screen, &settings);

		if (end + 1 < size && data[end] == IOCTL) {
			edit_as_ioctl(&whole, data[++end]);
			edit_as_ioctl(&pieces, data[end]);
		} else {
			writer = !writer;
		}
	}
	check_reset(&whole, 0);
	check_reset(&whole, 1);
	return 0;
}
