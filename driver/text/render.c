// SPDX-License-Identifier: GPL-2.0-only
/* Turns the screen's characters into the chip's codes, and back. */

#include <linux/bits.h>
#include <linux/string.h>

#include "pattern.h"
#include "render.h"
#include "unicode.h"

#define REPLACEMENT	'?'

static u8 code_for(const struct lcd44780_renderer *renderer, u32 ch)
{
	const struct lcd44780_slots *slots = &renderer->slots;

	if (lcd44780_is_raw(ch))
		return ch - LCD44780_RAW_BASE;

	for (ch = lcd44780_in_case(ch, slots->capitals.scripts); ch; ch = lcd44780_stand_in(ch)) {
		int code = lcd44780_slots_find(slots, ch);

		if (code < 0)
			code = lcd44780_rom_code(renderer->rom, ch);
		if (code >= 0)
			return code;
	}
	return REPLACEMENT;
}

/* The first cell with the same character. For ASCII, code_for() is quicker than this search. */
static unsigned int first_alike(const struct lcd44780_screen *screen, unsigned int cell)
{
	unsigned int first = screen->cells[cell] > '~' ? 0 : cell;

	while (screen->cells[first] != screen->cells[cell])
		first++;
	return first;
}

void lcd44780_render(struct lcd44780_renderer *renderer, const struct lcd44780_screen *screen,
		     struct lcd44780_codes *codes)
{
	struct lcd44780_slots *slots = &renderer->slots;

	lcd44780_slots_assign(slots, renderer->rom, screen);

	memcpy(codes->glyphs, screen->glyphs, sizeof(codes->glyphs));
	for (unsigned int slot = 0; slot < LCD44780_GLYPHS; slot++)
		if (slots->in_sight & BIT(slot))
			memcpy(codes->glyphs[slot], lcd44780_pattern(slots->loaded[slot]),
			       LCD44780_GLYPH_ROWS);
	codes->used_glyphs = ~slots->unused;

	memset(codes->cells, ' ', sizeof(codes->cells));
	for (unsigned int cell = 0; cell < screen->canvas->cells; cell++) {
		unsigned int first = first_alike(screen, cell);

		if (first < cell)
			codes->cells[cell] = codes->cells[first];
		else if (screen->cells[cell] != ' ')
			codes->cells[cell] = code_for(renderer, screen->cells[cell]);
	}
}

u32 lcd44780_likeness(const struct lcd44780_rom *rom, u8 code)
{
	return rom->chars[code] ?: LCD44780_RAW(code);
}

u32 lcd44780_shown_by(const struct lcd44780_renderer *renderer, u8 code)
{
	if (code < LCD44780_GLYPHS && (renderer->slots.in_sight & BIT(code)))
		return renderer->slots.loaded[code];
	return lcd44780_likeness(renderer->rom, code);
}
