// SPDX-License-Identifier: GPL-2.0-only
/*
 * Lends spare glyph slots to the visible characters that the ROM lacks.
 *
 * New text gets the best share-out. Text that only scrolls or is touched up
 * keeps the one it has, since letters that change shape under the reader's eye
 * are worse than a stand-in. Bars and big digits come before any text, and keep
 * their slots from it even while they do not use them all.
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

	if (went && !came && lcd44780_screen_has_wiped(screen))
		return CHANGE_HALF_REDRAWN;
	/* One step of a scroll brings a character into each row, and takes one out. */
	return came > rows || went > rows ? CHANGE_NEW_TEXT : CHANGE_SMALL;
}

static void take_census(u8 *census, const struct lcd44780_needs *needs)
{
	const struct lcd44780_need *need;

	for (need = needs->list; need < needs->list + needs->count; need++)
		if (!lcd44780_is_block(need->ch))
			census[need->ch % LCD44780_CENSUS_BINS] += need->cells;
}

static bool has_new_block(const struct lcd44780_slots *slots, const struct lcd44780_needs *needs)
{
	const struct lcd44780_need *need;

	for (need = needs->list; need < needs->list + needs->count; need++)
		if (lcd44780_is_block(need->ch) && lcd44780_slots_find(slots, need->ch) < 0)
			return true;
	return false;
}

/* Letters keep their slots, and those in sight as a look-alike keep that. */
static void keep_grants(const struct lcd44780_slots *slots, struct lcd44780_needs *needs)
{
	struct lcd44780_need *need;

	for (need = needs->list; need < needs->list + needs->count; need++) {
		need->granted = lcd44780_slots_find(slots, need->ch) >= 0;
		need->barred = lcd44780_need_is_slight(need) &&
			       slots->census[need->ch % LCD44780_CENSUS_BINS];
	}
}

static unsigned int slots_for_text(u8 spare, unsigned int block_slots)
{
	unsigned int count = hweight8(spare);

	return count - min(count, block_slots);
}

/* Counts the needs, in capitals for each script whose small letters find too few slots. */
static void choose_case(struct lcd44780_slots *slots, struct lcd44780_needs *needs, u8 spare,
			const struct lcd44780_rom *rom, const struct lcd44780_screen *screen)
{
	struct lcd44780_capitals *capitals = &slots->capitals;
	u8 scripts;

	if (rom != slots->rom || hweight8(spare) > hweight8(slots->spare))
		capitals->scripts = 0;
	scripts = lcd44780_capitals_follow(capitals, screen);
	if (rom->cyrillic_in_capitals)
		capitals->scripts |= LCD44780_CYRILLIC;

	lcd44780_needs_count(needs, rom, screen, capitals->scripts);
	scripts &= needs->small_letters;
	if (scripts && needs->count - needs->blocks >
		       slots_for_text(spare, lcd44780_needs_block_slots(needs))) {
		capitals->scripts |= scripts;
		lcd44780_needs_count(needs, rom, screen, capitals->scripts);
	}
}

/* A slot that the blocks have just left stays theirs, unless text needs it to keep its case. */
static void set_aside(struct lcd44780_slots *slots, struct lcd44780_needs *needs,
		      enum change change)
{
	unsigned int wanted = lcd44780_needs_block_slots(needs);
	bool keep = change == CHANGE_SMALL && needs->count && !needs->small_letters;

	slots->block_slots = wanted + (keep && slots->block_slots > wanted);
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
	u8 were_capitals = slots->capitals.scripts;
	enum change change = CHANGE_NEW_TEXT;
	struct lcd44780_needs needs;

	choose_case(slots, &needs, spare, rom, screen);
	take_census(census, &needs);

	if (spare == slots->spare && rom == slots->rom && slots->capitals.scripts == were_capitals)
		change = classify(slots, census, screen);
	if (change == CHANGE_SMALL)
		keep_grants(slots, &needs);

	if (change != CHANGE_HALF_REDRAWN || has_new_block(slots, &needs)) {
		unsigned int wanted;

		slots->rom = rom;
		slots->spare = spare;
		memcpy(slots->census, census, sizeof(census));
		set_aside(slots, &needs, change);
		wanted = needs.blocks + slots_for_text(spare, slots->block_slots);
		lcd44780_needs_grant(&needs, min_t(unsigned int, wanted, hweight8(spare)));
		load_granted(slots, &needs);
	}

	slots->unused = spare & ~slots->in_sight;
	if (lcd44780_is_tall(screen->modes))
		slots->unused |= slots->unused << 1;
}
