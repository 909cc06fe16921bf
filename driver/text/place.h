/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_PLACE_H
#define LCD44780_PLACE_H

#include <linux/types.h>

#include "screen.h"

/**
 * struct lcd44780_place - where one writer's next character goes
 * @kind: LCD44780_PLACE_NONE until the writer first says where
 * @cursor: its own place, as of the end of its last write
 * @gatherings: the screen's count when it took that place; one more, and the place is lost
 * @used: it has done more with the cursor than address it
 * @restored: the last thing that it did was to put back the saved cursor
 */
struct lcd44780_place {
	enum {
		LCD44780_PLACE_NONE,	/* wherever the screen's cursor is */
		LCD44780_PLACE_SHARED,	/* the screen's shared place */
		LCD44780_PLACE_OWN,
	} kind;
	struct lcd44780_cursor cursor;
	unsigned int gatherings;
	bool used;
	bool restored;
};

/* Where this writer's next character would go. Moves nothing. */
struct lcd44780_cursor lcd44780_place_peek(const struct lcd44780_place *place,
					   const struct lcd44780_screen *screen);

/* Before text, or an edit or a move that starts from the cursor. */
void lcd44780_place_use(struct lcd44780_place *place, struct lcd44780_screen *screen);

/* Before an escape that names a row or a column. */
void lcd44780_place_address(struct lcd44780_place *place, struct lcd44780_screen *screen);

/* After a move that is meant for all writers, such as a form feed. */
void lcd44780_place_gather(struct lcd44780_place *place, struct lcd44780_screen *screen);

/* The escapes that save the cursor and put it back. */
void lcd44780_place_save(struct lcd44780_place *place, struct lcd44780_screen *screen);
void lcd44780_place_restore(struct lcd44780_place *place, struct lcd44780_screen *screen);

/* Before another writer can get at the screen. */
void lcd44780_place_keep(struct lcd44780_place *place, const struct lcd44780_screen *screen);

/* The writer has closed its file. */
void lcd44780_place_leave(struct lcd44780_place *place, struct lcd44780_screen *screen);

#endif
