// SPDX-License-Identifier: GPL-2.0-only
/* Which patterns a screen needs, and which of them matter most when slots are short. */

#include <linux/ctype.h>
#include <linux/kernel.h>

#include "capitals.h"
#include "needs.h"
#include "pattern.h"
#include "unicode.h"

#define MIDDLE_DOT	0x00b7
#define GREEK_PI	0x03a0
#define CYRILLIC_PE	0x041f
#define FULL_BLOCK	0x2588

/* Big digits are made of a bar at the top of a cell, one at the bottom, and both. */
#define DIGIT_STROKES	3

/* What a cell shows in place of a pattern. */
enum harm {
	HARM_LOOK_ALIKE,	/* 3 for З, И for Й */
	HARM_SIMPLER,		/* e for é, > for ▶ */
	HARM_LATIN,		/* D for Д */
	HARM_UNFIT,		/* a question mark, a small n for П, . in a big colon */
	HARM_BLOCK,		/* a hole in a bar or a digit */
};

/* For each cell. Each of the last two outweighs a screenful of the one before. */
static const u32 weights[] = {
	[HARM_LOOK_ALIKE] = 2, [HARM_SIMPLER] = 3, [HARM_LATIN] = 4,
	[HARM_UNFIT] = 1 << 10, [HARM_BLOCK] = 1 << 18,
};

static bool in_rom(const struct lcd44780_rom *rom, u32 ch)
{
	return lcd44780_rom_code(rom, ch) >= 0;
}

/* The first of @ch and its stand-ins that has a pattern, or 0 if the ROM comes first. */
static u32 pattern_for(const struct lcd44780_rom *rom, u32 ch)
{
	/* The few part blocks that ROMs have are a row shorter than their full block. */
	if (lcd44780_is_block(ch) && ch != FULL_BLOCK && lcd44780_pattern(ch))
		return ch;

	for (; ch && !in_rom(rom, ch); ch = lcd44780_stand_in(ch))
		if (lcd44780_pattern(ch))
			return ch;
	return 0;
}

static enum harm hebrew_harm(const struct lcd44780_rom *rom, u32 ch)
{
	while ((ch = lcd44780_stand_in(ch)))
		if (in_rom(rom, ch))
			return HARM_LOOK_ALIKE;
	return HARM_UNFIT;
}

static enum harm harm_without(const struct lcd44780_rom *rom, u32 ch)
{
	u32 stand_in;

	if (lcd44780_is_block(ch))
		return HARM_BLOCK;
	if (lcd44780_is_hebrew_letter(ch))
		return hebrew_harm(rom, ch);
	if (ch == GREEK_PI || ch == CYRILLIC_PE || ch == MIDDLE_DOT)
		return HARM_UNFIT;
	if (!lcd44780_script(ch))
		return HARM_SIMPLER;

	stand_in = lcd44780_stand_in(ch);
	return stand_in <= '~' && isalpha(stand_in) ? HARM_LATIN : HARM_LOOK_ALIKE;
}

static struct lcd44780_need *find(struct lcd44780_needs *needs, u32 ch)
{
	for (unsigned int i = 0; i < needs->count; i++)
		if (needs->list[i].ch == ch)
			return &needs->list[i];
	return NULL;
}

static struct lcd44780_need *add(struct lcd44780_needs *needs, const struct lcd44780_rom *rom,
				 u32 ch)
{
	bool block = lcd44780_is_block(ch);
	struct lcd44780_need *need;

	if (lcd44780_capital(ch) != ch)
		needs->small_letters |= lcd44780_script(ch);

	/* Text leaves room in the list for as many blocks as could get a slot. */
	if (needs->count >= LCD44780_MAX_NEEDS - (block ? 0 : LCD44780_GLYPHS))
		return NULL;

	needs->blocks += block;
	need = &needs->list[needs->count++];
	*need = (struct lcd44780_need) { .ch = ch, .harm = harm_without(rom, ch) };
	return need;
}

/* Returns whether @ch needs a pattern. */
static bool count_cell(struct lcd44780_needs *needs, const struct lcd44780_rom *rom, u32 ch)
{
	/* The list is quicker to search than the ROM. */
	struct lcd44780_need *need = find(needs, ch);

	if (!need) {
		needs->full_block |= ch == FULL_BLOCK;
		ch = lcd44780_is_raw(ch) ? 0 : pattern_for(rom, ch);
		if (!ch)
			return false;
		need = find(needs, ch) ?: add(needs, rom, ch);
	}
	if (need)
		need->cells++;
	return true;
}

unsigned int lcd44780_needs_block_slots(struct lcd44780_needs *needs)
{
	unsigned int tops = !!find(needs, LCD44780_TOP_BLOCK) +
			    !!find(needs, LCD44780_TOP_AND_BOTTOM_BLOCK);

	/* A clock soon shows the strokes that it lacks now. */
	if (tops)
		return needs->blocks + DIGIT_STROKES - tops - !!find(needs, LCD44780_BOTTOM_BLOCK);
	/* And a bar that ends with a whole cell will not for long. */
	return needs->blocks ?: needs->full_block;
}

void lcd44780_needs_count(struct lcd44780_needs *needs, const struct lcd44780_rom *rom,
			  const struct lcd44780_screen *screen, u8 capitals)
{
	/* Characters lately found to need none, so that the ROM is not searched for them again. */
	u32 needless[32] = { };

	needs->count = 0;
	needs->blocks = 0;
	needs->full_block = false;
	needs->small_letters = 0;
	for (unsigned int row = 0; row < screen->canvas->rows; row++) {
		for (unsigned int col = 0; col < screen->canvas->cols; col++) {
			u32 ch = screen->cells[lcd44780_screen_visible(screen, row, col)];
			u32 *seen = &needless[ch % ARRAY_SIZE(needless)];

			if (*seen != ch && !count_cell(needs, rom, lcd44780_in_case(ch, capitals)))
				*seen = ch;
		}
	}
}

bool lcd44780_need_is_slight(const struct lcd44780_need *need)
{
	return need->harm == HARM_LOOK_ALIKE;
}

static u32 urgency(const struct lcd44780_need *need)
{
	return need->cells * weights[need->harm];
}

static struct lcd44780_need *greatest_waiting(struct lcd44780_needs *needs)
{
	struct lcd44780_need *need, *greatest = NULL;

	for (need = needs->list; need < needs->list + needs->count; need++)
		if (!need->granted && !need->barred &&
		    (!greatest || urgency(need) > urgency(greatest)))
			greatest = need;
	return greatest;
}

/* A letter that changes to its look-alike will not change back, so those go first. */
static u32 loss(const struct lcd44780_need *need)
{
	return lcd44780_need_is_slight(need) ? need->cells : urgency(need) + LCD44780_MAX_CELLS;
}

/* Takes back the grant that is missed least, if its harm is below @harm. */
static bool revoke_below(struct lcd44780_needs *needs, unsigned int harm)
{
	struct lcd44780_need *need, *least = NULL;

	for (need = needs->list; need < needs->list + needs->count; need++)
		if (need->granted && (!least || loss(need) <= loss(least)))
			least = need;
	if (!least || least->harm >= harm)
		return false;

	least->granted = false;
	return true;
}

void lcd44780_needs_grant(struct lcd44780_needs *needs, unsigned int slots)
{
	struct lcd44780_need *need;
	unsigned int granted = 0;

	for (unsigned int i = 0; i < needs->count; i++)
		granted += needs->list[i].granted;
	while (granted > slots && revoke_below(needs, HARM_BLOCK))
		granted--;

	while ((need = greatest_waiting(needs))) {
		if (granted < slots)
			granted++;
		else if (need->harm < HARM_UNFIT || !revoke_below(needs, need->harm))
			break;
		need->granted = true;
	}
}
