// SPDX-License-Identifier: GPL-2.0-only
/*
 * Lends spare glyph slots to the visible characters that the ROM lacks.
 *
 * New text gets the best share-out. Text that only scrolls or is touched up
 * keeps the one it has, since letters that change shape under the reader's eye
 * are worse than a stand-in.
 */

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "needs.h"
#include "slots.h"
#include "unicode.h"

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

enum change {
	CHANGE_SMALL,
	CHANGE_NEW_TEXT,
	CHANGE_HALF_REDRAWN,	/* wiped, and so far written again as it was */
};

static bool has_wiped_cells(const struct lcd44780_screen *screen)
{
	return memchr(screen->wiped, true, screen->canvas->cells);
}

static enum change classify(const struct lcd44780_slots *slots, const u8 *census,
			    const struct lcd44780_screen *screen)
{
	unsigned int came = 0, went = 0, rows = screen->canvas->rows;

	for (unsigned int bin = 0; bin < LCD44780_CENSUS_BINS; bin++) {
		if (census[bin] > slots->census[bin])
			came += census[bin] - slots->census[bin];
		else
			went += slots->census[bin] - census[bin];
	}

	if (went && !came && has_wiped_cells(screen))
		return CHANGE_HALF_REDRAWN;
	/* One step of a scroll brings a character into each row, and takes one out. */
	return came > rows || went > rows ? CHANGE_NEW_TEXT : CHANGE_SMALL;
}

/* Letters keep their slots. One inherits that of its other case, if that has left. */
static void keep_grants(const struct lcd44780_slots *slots, struct lcd44780_needs *needs)
{
	for (unsigned int i = 0; i < needs->count; i++) {
		struct lcd44780_need *need = &needs->list[i];

		need->granted = lcd44780_slots_find(slots, need->ch) >= 0 ||
				(need->partner == i &&
				 lcd44780_slots_find(slots, lcd44780_other_case(need->ch)) >= 0);
	}
}

/*
 * While some letter goes without, no slot is lent for the sake of case alone.
 * That letter would change under the reader's eye, or a newcomer would soon lose it.
 */
static void bar_slight_needs(const struct lcd44780_slots *slots, struct lcd44780_needs *needs)
{
	struct lcd44780_need *need, *end = needs->list + needs->count;
	bool crowded = false;

	for (need = needs->list; need < end; need++)
		crowded |= !need->granted && slots->census[need->ch % LCD44780_CENSUS_BINS];
	for (need = needs->list; need < end; need++)
		need->barred = crowded && lcd44780_need_is_slight(needs, need);
}

static void load_granted(struct lcd44780_slots *slots, const struct lcd44780_needs *needs)
{
	const struct lcd44780_need *need, *end = needs->list + needs->count;
	u8 were_in_sight = slots->in_sight;

	/* A pattern that is loaded stays where it is. Only then do the others get a place. */
	slots->in_sight = 0;
	for (need = needs->list; need < end; need++) {
		int slot = need->granted ? find_among(slots, need->ch, slots->spare) : -ENOENT;

		if (slot >= 0)
			slots->in_sight |= BIT(slot);
	}

	for (need = needs->list; need < end; need++) {
		u8 free = slots->spare & ~slots->in_sight;
		unsigned int slot;

		if (!need->granted || lcd44780_slots_find(slots, need->ch) >= 0)
			continue;

		/* Glyphs are sent before cells, so a vacated slot would flash its new shape. */
		slot = __ffs((free & ~were_in_sight) ?: free);
		slots->loaded[slot] = need->ch;
		slots->in_sight |= BIT(slot);
	}
}

void lcd44780_slots_assign(struct lcd44780_slots *slots, const struct lcd44780_rom *rom,
			   const struct lcd44780_screen *screen)
{
	u8 census[LCD44780_CENSUS_BINS] = { }, spare = spare_slots(rom, screen);
	enum change change = CHANGE_NEW_TEXT;
	struct lcd44780_needs needs;

	lcd44780_needs_count(&needs, rom, screen);
	for (unsigned int i = 0; i < needs.count; i++)
		census[needs.list[i].ch % LCD44780_CENSUS_BINS] += needs.list[i].cells;

	if (spare == slots->spare && rom == slots->rom)
		change = classify(slots, census, screen);
	if (change == CHANGE_SMALL) {
		keep_grants(slots, &needs);
		bar_slight_needs(slots, &needs);
	}

	if (change != CHANGE_HALF_REDRAWN) {
		slots->rom = rom;
		slots->spare = spare;
		memcpy(slots->census, census, sizeof(census));
		lcd44780_needs_grant(&needs, hweight8(spare));
		load_granted(slots, &needs);
	}

	slots->unused = spare & ~slots->in_sight;
	if (lcd44780_is_tall(screen->modes))
		slots->unused |= slots->unused << 1;
}
