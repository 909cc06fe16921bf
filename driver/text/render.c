// SPDX-License-Identifier: GPL-2.0-only
/*
 * Turns the screen's characters into the chip's codes, and lends spare CGRAM
 * slots to the visible characters that the ROM lacks.
 */

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "pattern.h"
#include "render.h"
#include "unicode.h"

#define EVEN_SLOTS	0x55
#define REPLACEMENT	'?'

u32 lcd44780_likeness(const struct lcd44780_rom *rom, u8 code)
{
	return rom->chars[code] ?: LCD44780_RAW(code);
}

/* The slots that the user has neither defined nor put on the screen by number. */
static u8 spare_slots(const struct lcd44780_rom *rom, const struct lcd44780_screen *screen)
{
	u8 taken = screen->user_glyphs;

	for (unsigned int cell = 0; cell < screen->layout->units * LCD44780_DDRAM_SIZE; cell++) {
		u32 code = screen->cells[cell] - LCD44780_RAW_BASE;

		/* Most chips repeat the glyphs at codes 8 to 15. */
		if (code < 2 * LCD44780_GLYPHS && !rom->chars[code])
			taken |= BIT(code % LCD44780_GLYPHS);
	}

	/* A tall glyph fills an even slot and the next. */
	if (lcd44780_is_tall(screen->modes))
		return ~(taken | taken >> 1) & EVEN_SLOTS;
	return ~taken;
}

static int find_slot(const struct lcd44780_renderer *renderer, u32 ch, u8 slots)
{
	for (int slot = 0; slot < LCD44780_GLYPHS; slot++)
		if ((slots & BIT(slot)) && renderer->loaded[slot] == ch)
			return slot;
	return -1;
}

static bool needs_slot(const struct lcd44780_rom *rom, u32 ch)
{
	return !lcd44780_is_raw(ch) && lcd44780_rom_code(rom, ch) < 0 && lcd44780_pattern(ch);
}

static void load(struct lcd44780_renderer *renderer, u32 ch, u8 free, u8 were_in_sight)
{
	/* Glyphs are sent before cells, so a slot just vacated would flash the new shape. */
	unsigned int slot = __ffs((free & ~were_in_sight) ?: free);

	renderer->loaded[slot] = ch;
	renderer->in_sight |= BIT(slot);
}

/* Returns whether any visible character needs a slot and has none. */
static bool claim_slots(struct lcd44780_renderer *renderer, const struct lcd44780_screen *screen,
			u8 spare, u8 were_in_sight, bool may_load)
{
	bool wanting = false;

	for (unsigned int row = 0; row < screen->layout->rows; row++) {
		for (unsigned int col = 0; col < screen->layout->cols; col++) {
			u32 ch = screen->cells[lcd44780_screen_visible(screen, row, col)];
			u8 free = spare & ~renderer->in_sight;
			int slot;

			if (!needs_slot(renderer->rom, ch))
				continue;

			slot = find_slot(renderer, ch, spare);
			if (slot >= 0)
				renderer->in_sight |= BIT(slot);
			else if (may_load && free)
				load(renderer, ch, free, were_in_sight);
			else
				wanting = true;
		}
	}
	return wanting;
}

static void render_glyphs(struct lcd44780_renderer *renderer, const struct lcd44780_screen *screen,
			  struct lcd44780_image *image)
{
	u8 spare = spare_slots(renderer->rom, screen), were_in_sight = renderer->in_sight;
	u8 unused;

	/* Characters that have a slot keep it; only then do newcomers get one. */
	renderer->in_sight = 0;
	if (claim_slots(renderer, screen, spare, were_in_sight, false))
		claim_slots(renderer, screen, spare, were_in_sight, true);

	memcpy(image->cgram, screen->glyphs, sizeof(image->cgram));
	for (unsigned int slot = 0; slot < LCD44780_GLYPHS; slot++)
		if (renderer->in_sight & BIT(slot))
			memcpy(&image->cgram[slot * LCD44780_GLYPH_ROWS],
			       lcd44780_pattern(renderer->loaded[slot]), LCD44780_GLYPH_ROWS);

	unused = spare & ~renderer->in_sight;
	image->used_glyphs = ~(lcd44780_is_tall(screen->modes) ? unused | unused << 1 : unused);
}

static u8 code_for(const struct lcd44780_renderer *renderer, u32 ch)
{
	if (lcd44780_is_raw(ch))
		return ch - LCD44780_RAW_BASE;

	/* The nearest ASCII may be a backslash or a tilde, which need a stand-in too. */
	for (; ch; ch = lcd44780_nearest_ascii(ch)) {
		int code = lcd44780_rom_code(renderer->rom, ch);

		if (code < 0)
			code = find_slot(renderer, ch, renderer->in_sight);
		if (code >= 0)
			return code;
	}
	return REPLACEMENT;
}

/*
 * Where @cell goes in the image, if its line is turned left by @turn and laid
 * on the line @lines_down below its own.
 */
static int place(const struct lcd44780_layout *layout, const struct lcd44780_image *image,
		 unsigned int cell, unsigned int turn, unsigned int lines_down)
{
	unsigned int period = layout->lines.length, in_unit = cell % LCD44780_DDRAM_SIZE;
	unsigned int line = in_unit / period + lines_down;
	unsigned int position = (in_unit + 2 * period - turn) % period;

	if (line >= image->lines.count || position >= image->lines.length)
		return LCD44780_NO_CELL;
	return cell - in_unit + line * image->lines.length + position;
}

/* A split row is on both lines, the second turned by half, so that a shift crosses the seam. */
static int place_in_half(const struct lcd44780_screen *screen, const struct lcd44780_image *image,
			 unsigned int cell, bool right_half)
{
	unsigned int turn = screen->offset - image->offset;

	if (right_half)
		turn += screen->layout->cols / 2;
	return place(screen->layout, image, cell, turn, right_half);
}

/* The copy of @cell that can be seen, if any can. */
static int place_in_sight(const struct lcd44780_screen *screen, const struct lcd44780_image *image,
			  unsigned int cell)
{
	const struct lcd44780_layout *layout = screen->layout;
	unsigned int col = (cell + layout->lines.length - screen->offset) % layout->lines.length;

	return place_in_half(screen, image, cell, layout->split && col >= layout->cols / 2);
}

static void render_cells(const struct lcd44780_renderer *renderer,
			 const struct lcd44780_screen *screen, struct lcd44780_image *image)
{
	const struct lcd44780_layout *layout = screen->layout;

	memset(image->ddram, ' ', sizeof(image->ddram));
	for (unsigned int cell = 0; cell < layout->units * LCD44780_DDRAM_SIZE; cell++) {
		if (screen->cells[cell] == ' ')
			continue;

		for (unsigned int half = 0; half <= layout->split; half++) {
			int index = place_in_half(screen, image, cell, half);

			if (index != LCD44780_NO_CELL)
				image->ddram[index] = code_for(renderer, screen->cells[cell]);
		}
	}
}

static unsigned int cursor_cell(const struct lcd44780_screen *screen)
{
	return lcd44780_layout_cell(screen->layout, screen->cursor.row, screen->cursor.col);
}

void lcd44780_render(struct lcd44780_renderer *renderer, const struct lcd44780_screen *screen,
		     struct lcd44780_image *image)
{
	const struct lcd44780_lines *native = &screen->layout->lines;

	if (screen->modes & LCD44780_MODE_ONE_LINE)
		image->lines = lcd44780_one_line;
	else
		image->lines = native->count == 1 ? lcd44780_two_lines : *native;

	/* In the other line mode the chip's shift has the wrong period. */
	if (renderer->software_shift || image->lines.count != native->count)
		image->offset = 0;
	else
		image->offset = screen->offset;

	image->modes = screen->modes;
	if (!lcd44780_is_tall(screen->modes))
		image->modes &= ~LCD44780_MODE_TALL_FONT;
	image->font_bank = renderer->rom->bank;
	image->contrast = renderer->contrast;
	image->cursor = place_in_sight(screen, image, cursor_cell(screen));

	render_glyphs(renderer, screen, image);
	render_cells(renderer, screen, image);
}

static u32 shown_by(const struct lcd44780_renderer *renderer, u8 code)
{
	if (code < LCD44780_GLYPHS && (renderer->in_sight & BIT(code)))
		return renderer->loaded[code];
	return lcd44780_likeness(renderer->rom, code);
}

void lcd44780_render_view(const struct lcd44780_renderer *renderer,
			  const struct lcd44780_screen *screen,
			  const struct lcd44780_image *image, struct lcd44780_view *view)
{
	unsigned int i = 0;

	memset(view, 0, sizeof(*view));
	memcpy(view->glyphs, image->cgram, sizeof(view->glyphs));
	view->modes = image->modes;

	for (unsigned int row = 0; row < screen->layout->rows; row++) {
		for (unsigned int col = 0; col < screen->layout->cols; col++, i++) {
			unsigned int cell = lcd44780_screen_visible(screen, row, col);
			int index = place_in_sight(screen, image, cell);

			view->codes[i] = index == LCD44780_NO_CELL ? ' ' : image->ddram[index];
			view->chars[i] = shown_by(renderer, view->codes[i]);
			if (index != LCD44780_NO_CELL && index == image->cursor) {
				view->flags = LCD44780_VIEW_CURSOR;
				view->cursor.row = row;
				view->cursor.col = col;
			}
		}
	}
}
