// SPDX-License-Identifier: GPL-2.0-only
/*
 * Several writers and one cursor.
 *
 * A writer that addresses the cursor takes a place of its own, and the cursor
 * comes back there whenever that writer needs it. A form feed, an ioctl, or text
 * from a writer that never gave an address gathers all writers at one place.
 *
 * Those gathered share that place until their next address. If their text
 * gathered the others in turn, two busy writers could upset each other for ever.
 */

#include "place.h"

/* What screen->holder is while the cursor is at this writer's place. */
static const void *holder_for(const struct lcd44780_place *place,
			      const struct lcd44780_screen *screen)
{
	bool own = place->kind == LCD44780_PLACE_OWN && place->gatherings == screen->gatherings;

	return own ? place : NULL;
}

static bool has_cursor(const struct lcd44780_place *place, const struct lcd44780_screen *screen)
{
	return place->kind == LCD44780_PLACE_NONE || screen->holder == holder_for(place, screen);
}

static void hand_to(struct lcd44780_screen *screen, const void *holder)
{
	if (!screen->holder)
		screen->shared = screen->cursor;
	screen->holder = holder;
}

static void gather(struct lcd44780_screen *screen)
{
	screen->gatherings++;
	screen->holder = NULL;
}

struct lcd44780_cursor lcd44780_place_peek(const struct lcd44780_place *place,
					   const struct lcd44780_screen *screen)
{
	if (has_cursor(place, screen))
		return screen->cursor;
	return lcd44780_screen_fit(screen,
				   holder_for(place, screen) ? place->cursor : screen->shared);
}

static void fetch_cursor(const struct lcd44780_place *place, struct lcd44780_screen *screen)
{
	struct lcd44780_cursor cursor;

	if (has_cursor(place, screen))
		return;

	cursor = lcd44780_place_peek(place, screen);
	hand_to(screen, holder_for(place, screen));
	screen->cursor = cursor;
}

void lcd44780_place_use(struct lcd44780_place *place, struct lcd44780_screen *screen)
{
	if (place->kind == LCD44780_PLACE_NONE)
		gather(screen);
	else
		fetch_cursor(place, screen);
	place->used = true;
	place->restored = false;
}

void lcd44780_place_address(struct lcd44780_place *place, struct lcd44780_screen *screen)
{
	/* An address may give only the row, or only the column. */
	fetch_cursor(place, screen);
	hand_to(screen, place);
	place->kind = LCD44780_PLACE_OWN;
	place->gatherings = screen->gatherings;
	place->restored = false;
}

void lcd44780_place_gather(struct lcd44780_place *place, struct lcd44780_screen *screen)
{
	gather(screen);
	place->kind = LCD44780_PLACE_SHARED;
	place->used = true;
	place->restored = false;
}

void lcd44780_place_save(struct lcd44780_place *place, struct lcd44780_screen *screen)
{
	/* A clock that saves, writes and restores means to leave the cursor where it finds it. */
	if (!place->restored)
		fetch_cursor(place, screen);
	screen->saved = screen->cursor;
}

void lcd44780_place_restore(struct lcd44780_place *place, struct lcd44780_screen *screen)
{
	lcd44780_place_address(place, screen);
	screen->cursor = lcd44780_screen_fit(screen, screen->saved);
	place->restored = true;
}

void lcd44780_place_keep(struct lcd44780_place *place, const struct lcd44780_screen *screen)
{
	if (screen->holder == place)
		place->cursor = screen->cursor;
}

void lcd44780_place_leave(struct lcd44780_place *place, struct lcd44780_screen *screen)
{
	/* An address and nothing else, as from "tput cup", was meant for the others. */
	if (place->kind == LCD44780_PLACE_OWN && !place->used && screen->holder == place)
		gather(screen);
}
