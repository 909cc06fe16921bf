/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_DECODER_H
#define LCD44780_DECODER_H

#include <linux/types.h>

#include "screen.h"

#define LCD44780_UTF8_MAX	4

/* The part of a screen that writing a character can change. */
struct lcd44780_snapshot {
	u32 cells[LCD44780_MAX_CELLS];
	struct lcd44780_cursor cursor;
	u8 offset;
};

/**
 * struct lcd44780_decoder - turns one writer's text into cells
 * @raw: every byte is a ROM code
 * @pending: the start of a UTF-8 sequence
 * @pending_count: its length so far
 * @shown_count: how much of it is on the screen as raw codes
 * @shown_cells: where
 * @past_first_code: the cursor after the first of them, as it will be after the character
 * @last: the latest character, for a combining mark or a repeat; or 0
 * @last_cell: where it went
 * @can_undo: nobody else has edited the screen since @before
 * @before: the screen without the raw codes
 * @after: the screen as this writer left it
 */
struct lcd44780_decoder {
	bool raw;
	u8 pending[LCD44780_UTF8_MAX];
	u8 pending_count;
	u8 shown_count;
	int shown_cells[LCD44780_UTF8_MAX];
	struct lcd44780_cursor past_first_code;
	u32 last;
	int last_cell;
	bool can_undo;
	struct lcd44780_snapshot before;
	struct lcd44780_snapshot after;
};

void lcd44780_decoder_feed(struct lcd44780_decoder *decoder, struct lcd44780_screen *screen,
			   u8 byte);
void lcd44780_decoder_abandon(struct lcd44780_decoder *decoder, struct lcd44780_screen *screen);
void lcd44780_decoder_pause(struct lcd44780_decoder *decoder, struct lcd44780_screen *screen);

/* Writes Unicode scalar value @ch to @out, and returns the number of bytes. */
unsigned int lcd44780_utf8_encode(u32 ch, u8 out[LCD44780_UTF8_MAX]);

#endif
