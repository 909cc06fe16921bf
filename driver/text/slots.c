// SPDX-License-Identifier: GPL-2.0-only
/* Lends spare glyph slots to the visible characters that the ROM lacks. */

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/kernel.h>

#include "pattern.h"
#include "slots.h"

#define EVEN_SLOTS	0x55

/* The slots that the user has neither defined nor put on the screen by number. */
static u8 spare_slots(const struct lcd44780_rom *rom, const struct lcd44780_screen *screen)
{
	u8 taken = screen->user_glyphs;

	for (unsigned int cell = 0; cell < screen->canvas->cells; cell++) {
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

static int find_among(const struct lcd44780_slots *slots, u32 ch, u8 among)
{
	for (int slot = 0; slot < LCD44780_GLYPHS; slot++)
		if ((among & BIT(slot)) && slots->loaded[slot] == ch)
			return slot;
	return -ENOENT;
}

int lcd44780_slots_find(const struct lcd44780_slots *slots, u32 ch)
{
	return find_among(slots, ch, slots->in_sight);
}

static bool needs_slot(const struct lcd44780_rom *rom, u32 ch)
{
	return !lcd44780_is_raw(ch) && lcd44780_rom_code(rom, ch) < 0 && lcd44780_pattern(ch);
}

void lcd44780_slots_assign(struct lcd44780_slots *slots, const struct lcd44780_rom *rom,
			   const struct lcd44780_screen *screen)
{
	u8 spare = spare_slots(rom, screen), were_in_sight = slots->in_sight;
	u32 newcomers[LCD44780_GLYPHS];
	unsigned int count = 0;

	/* Characters that have a slot keep it. Only then do newcomers get one. */
	slots->in_sight = 0;
	for (unsigned int row = 0; row < screen->canvas->rows; row++) {
		for (unsigned int col = 0; col < screen->canvas->cols; col++) {
			u32 ch = screen->cells[lcd44780_screen_visible(screen, row, col)];
			unsigned int known = 0;
			int slot;

			if (!needs_slot(rom, ch))
				continue;

			slot = find_among(slots, ch, spare);
			if (slot >= 0) {
				slots->in_sight |= BIT(slot);
				continue;
			}
			while (known < count && newcomers[known] != ch)
				known++;
			if (known == count && count < ARRAY_SIZE(newcomers))
				newcomers[count++] = ch;
		}
	}

	for (unsigned int i = 0; i < count && (spare & ~slots->in_sight); i++) {
		u8 free = spare & ~slots->in_sight;
		/* Glyphs are sent before cells, so a vacated slot would flash its new shape. */
		unsigned int slot = __ffs((free & ~were_in_sight) ?: free);

		slots->loaded[slot] = newcomers[i];
		slots->in_sight |= BIT(slot);
	}

	slots->unused = spare & ~slots->in_sight;
	if (lcd44780_is_tall(screen->modes))
		slots->unused |= slots->unused << 1;
}
