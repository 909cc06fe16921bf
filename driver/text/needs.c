// SPDX-License-Identifier: GPL-2.0-only
/* Which patterns a screen needs, and which of them matter most when slots are short. */

#include <linux/ctype.h>
#include <linux/kernel.h>

#include "needs.h"
#include "pattern.h"
#include "unicode.h"

#define GREEK_FIRST	0x0370
#define HEBREW_LAST	0x05ff

/* What a cell shows in place of a pattern, as a weight. */
enum harm {
	HARM_OTHER_CASE	= 0,	/* Т for т */
	HARM_LOOK_ALIKE	= 2,	/* 3 for З */
	HARM_SIMPLER	= 3,	/* e for é, и for й, > for ▶ */
	HARM_LATIN	= 4,	/* D for Д */
};

static bool in_rom(const struct lcd44780_rom *rom, u32 ch)
{
	return lcd44780_rom_code(rom, ch) >= 0;
}

/* The first of @ch and its stand-ins that has a pattern, or 0 if the ROM comes first. */
static u32 pattern_for(const struct lcd44780_rom *rom, u32 ch)
{
	for (; ch && !in_rom(rom, ch); ch = lcd44780_stand_in(ch))
		if (lcd44780_pattern(ch))
			return ch;
	return 0;
}

static enum harm harm_without(const struct lcd44780_rom *rom, u32 ch)
{
	u32 stand_in = lcd44780_stand_in(ch);

	if (in_rom(rom, lcd44780_other_case(ch)))
		return HARM_OTHER_CASE;
	if (ch < GREEK_FIRST || ch > HEBREW_LAST || stand_in > '~')
		return HARM_SIMPLER;
	return isalpha(stand_in) ? HARM_LATIN : HARM_LOOK_ALIKE;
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
	struct lcd44780_need *partner = find(needs, lcd44780_other_case(ch));
	unsigned int index = needs->count;
	struct lcd44780_need *need;

	if (index == LCD44780_MAX_NEEDS)
		return NULL;

	need = &needs->list[needs->count++];
	*need = (struct lcd44780_need) { .ch = ch, .harm = harm_without(rom, ch) };
	need->partner = index;
	if (partner) {
		need->partner = partner - needs->list;
		partner->partner = index;
	}
	return need;
}

/* Returns whether @ch needs a pattern. */
static bool count_cell(struct lcd44780_needs *needs, const struct lcd44780_rom *rom, u32 ch)
{
	/* The list is quicker to search than the ROM. */
	struct lcd44780_need *need = find(needs, ch);

	if (!need) {
		ch = lcd44780_is_raw(ch) ? 0 : pattern_for(rom, ch);
		if (!ch)
			return false;
		need = find(needs, ch) ?: add(needs, rom, ch);
	}
	if (need)
		need->cells++;
	return true;
}

void lcd44780_needs_count(struct lcd44780_needs *needs, const struct lcd44780_rom *rom,
			  const struct lcd44780_screen *screen)
{
	/* Characters lately found to need none, so that the ROM is not searched for them again. */
	u32 needless[32] = { };

	needs->count = 0;
	for (unsigned int row = 0; row < screen->canvas->rows; row++) {
		for (unsigned int col = 0; col < screen->canvas->cols; col++) {
			u32 ch = screen->cells[lcd44780_screen_visible(screen, row, col)];
			u32 *seen = &needless[ch % ARRAY_SIZE(needless)];

			if (*seen != ch && !count_cell(needs, rom, ch))
				*seen = ch;
		}
	}
}

bool lcd44780_need_is_slight(const struct lcd44780_needs *needs, const struct lcd44780_need *need)
{
	const struct lcd44780_need *partner = &needs->list[need->partner];

	return need->harm == HARM_OTHER_CASE || (partner != need && partner->granted);
}

/* Any real need outranks any slight one. One slot can serve both cases of a letter. */
static unsigned int urgency(const struct lcd44780_needs *needs, const struct lcd44780_need *need)
{
	const struct lcd44780_need *partner = &needs->list[need->partner];
	unsigned int cells = need->cells + (partner != need ? partner->cells : 0);

	if (lcd44780_need_is_slight(needs, need))
		return need->cells;
	return cells * need->harm * LCD44780_MAX_CELLS + need->cells;
}

static struct lcd44780_need *greatest_waiting(struct lcd44780_needs *needs)
{
	struct lcd44780_need *need, *greatest = NULL;
	unsigned int most = 0;

	for (need = needs->list; need < needs->list + needs->count; need++) {
		if (!need->granted && !need->barred && urgency(needs, need) > most) {
			most = urgency(needs, need);
			greatest = need;
		}
	}
	return greatest;
}

/* Takes back the slight grant that is missed least. Returns false if there is none. */
static bool revoke_slight(struct lcd44780_needs *needs)
{
	struct lcd44780_need *need, *least = NULL;

	for (need = needs->list; need < needs->list + needs->count; need++)
		if (need->granted && lcd44780_need_is_slight(needs, need) &&
		    (!least || need->cells < least->cells))
			least = need;
	if (least)
		least->granted = false;
	return least;
}

void lcd44780_needs_grant(struct lcd44780_needs *needs, unsigned int slots)
{
	struct lcd44780_need *need;
	unsigned int granted = 0;

	for (unsigned int i = 0; i < needs->count; i++)
		granted += needs->list[i].granted;

	while ((need = greatest_waiting(needs))) {
		if (granted < slots)
			granted++;
		else if (lcd44780_need_is_slight(needs, need) || !revoke_slight(needs))
			break;
		need->granted = true;
	}
}
