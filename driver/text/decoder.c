// SPDX-License-Identifier: GPL-2.0-only
/*
 * UTF-8, in which any byte that is not part of a valid sequence is a ROM code.
 *
 * A write that ends in 0xdf may be a degree sign for ROM A00 or half of a
 * character, and only a later write can tell. So it is shown as a ROM code at
 * once, and taken back if the rest of the character follows.
 */

#include <linux/string.h>

#include "decoder.h"
#include "unicode.h"

/* The length of the sequence that @lead starts, or 0 if it starts none. */
static unsigned int sequence_length(u8 lead)
{
	if (lead < 0xc2 || lead > 0xf4)
		return 0;
	return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

static bool continues(const struct lcd44780_decoder *decoder, u8 byte)
{
	u8 low = 0x80, high = 0xbf;

	/* The second byte gives away overlong forms, surrogates and what is past Unicode. */
	if (decoder->pending_count == 1) {
		switch (decoder->pending[0]) {
		case 0xe0:
			low = 0xa0;
			break;
		case 0xed:
			high = 0x9f;
			break;
		case 0xf0:
			low = 0x90;
			break;
		case 0xf4:
			high = 0x8f;
			break;
		}
	}
	return byte >= low && byte <= high;
}

static u32 decode(const u8 *bytes, unsigned int length)
{
	u32 ch = bytes[0] & (0x7f >> length);

	for (unsigned int i = 1; i < length; i++)
		ch = ch << 6 | (bytes[i] & 0x3f);
	return ch;
}

unsigned int lcd44780_utf8_encode(u32 ch, u8 out[LCD44780_UTF8_MAX])
{
	unsigned int length = ch < 0x80 ? 1 : ch < 0x800 ? 2 : ch < 0x10000 ? 3 : 4;

	for (unsigned int i = length - 1; i > 0; i--, ch >>= 6)
		out[i] = 0x80 | (ch & 0x3f);
	out[0] = length == 1 ? ch : (0xff00 >> length) | ch;
	return length;
}

static void put(struct lcd44780_decoder *decoder, struct lcd44780_screen *screen, u32 ch)
{
	decoder->last = ch;
	decoder->last_cell = lcd44780_screen_put(screen, ch);
}

/* Whether @cell still has the @ch that this writer put there. */
static bool still_holds(const struct lcd44780_screen *screen, int cell, u32 ch)
{
	return cell != LCD44780_NO_CELL && screen->cells[cell] == ch;
}

static void combine(struct lcd44780_decoder *decoder, struct lcd44780_screen *screen, u32 mark)
{
	u32 composed = decoder->last ? lcd44780_compose(decoder->last, mark) : 0;

	if (!composed)
		return;
	if (still_holds(screen, decoder->last_cell, decoder->last))
		screen->cells[decoder->last_cell] = composed;
	decoder->last = composed;
}

static void take_snapshot(struct lcd44780_snapshot *snapshot, const struct lcd44780_screen *screen)
{
	memcpy(snapshot->cells, screen->cells, sizeof(snapshot->cells));
	snapshot->cursor = screen->cursor;
	snapshot->offset = screen->offset;
}

static bool cursor_is_where_we_left_it(const struct lcd44780_decoder *decoder,
				       const struct lcd44780_screen *screen)
{
	return !memcmp(&screen->cursor, &decoder->after.cursor, sizeof(screen->cursor));
}

/* Other writers' modes and glyphs do not matter, since undoing leaves those alone. */
static void check_undo(struct lcd44780_decoder *decoder, const struct lcd44780_screen *screen)
{
	if (!cursor_is_where_we_left_it(decoder, screen) ||
	    screen->offset != decoder->after.offset ||
	    memcmp(screen->cells, decoder->after.cells, sizeof(screen->cells)))
		decoder->can_undo = false;
}

static void move_to(struct lcd44780_screen *screen, struct lcd44780_cursor cursor)
{
	/* The canvas may have narrowed meanwhile. */
	if (cursor.col < lcd44780_screen_width(screen))
		screen->cursor = cursor;
}

/* Removes the raw codes. Returns false if that had to be done around others' edits. */
static bool take_back(struct lcd44780_decoder *decoder, struct lcd44780_screen *screen)
{
	check_undo(decoder, screen);
	if (decoder->can_undo) {
		memcpy(screen->cells, decoder->before.cells, sizeof(screen->cells));
		move_to(screen, decoder->before.cursor);
		screen->offset = decoder->before.offset;
		return true;
	}

	for (unsigned int i = 0; i < decoder->shown_count; i++) {
		int cell = decoder->shown_cells[i];

		if (still_holds(screen, cell, LCD44780_RAW(decoder->pending[i])))
			screen->cells[cell] = decoder->before.cells[cell];
		else
			decoder->shown_cells[i] = LCD44780_NO_CELL;
	}
	if (cursor_is_where_we_left_it(decoder, screen))
		move_to(screen, decoder->past_first_code);
	return false;
}

static void complete(struct lcd44780_decoder *decoder, struct lcd44780_screen *screen)
{
	u32 ch = decode(decoder->pending, decoder->pending_count);
	bool at_cursor = !decoder->shown_count || take_back(decoder, screen);

	decoder->pending_count = 0;
	decoder->shown_count = 0;

	if (lcd44780_is_zero_width(ch)) {
		combine(decoder, screen, ch);
	} else if (at_cursor) {
		put(decoder, screen, ch);
	} else {
		decoder->last = ch;
		decoder->last_cell = decoder->shown_cells[0];
		if (decoder->last_cell != LCD44780_NO_CELL)
			screen->cells[decoder->last_cell] = ch;
	}
}

static void show_pending(struct lcd44780_decoder *decoder, struct lcd44780_screen *screen)
{
	for (u8 i = decoder->shown_count; i < decoder->pending_count; i++) {
		decoder->shown_cells[i] = lcd44780_screen_put(screen,
							      LCD44780_RAW(decoder->pending[i]));
		if (!i)
			decoder->past_first_code = screen->cursor;
	}
	decoder->shown_count = decoder->pending_count;
}

/* What is pending will not be completed, so it was ROM codes. */
void lcd44780_decoder_abandon(struct lcd44780_decoder *decoder, struct lcd44780_screen *screen)
{
	if (!decoder->pending_count)
		return;

	show_pending(decoder, screen);
	decoder->last = LCD44780_RAW(decoder->pending[decoder->pending_count - 1]);
	decoder->last_cell = LCD44780_NO_CELL;
	decoder->pending_count = 0;
	decoder->shown_count = 0;
}

void lcd44780_decoder_feed(struct lcd44780_decoder *decoder, struct lcd44780_screen *screen,
			   u8 byte)
{
	if (decoder->pending_count && continues(decoder, byte)) {
		decoder->pending[decoder->pending_count++] = byte;
		if (decoder->pending_count == sequence_length(decoder->pending[0]))
			complete(decoder, screen);
		return;
	}
	lcd44780_decoder_abandon(decoder, screen);

	if (!decoder->raw && byte >= ' ' && byte <= '~')
		put(decoder, screen, byte);
	else if (!decoder->raw && sequence_length(byte))
		decoder->pending[decoder->pending_count++] = byte;
	else
		put(decoder, screen, LCD44780_RAW(byte));
}

/* A write has ended: show what is pending, in a way that can be taken back. */
void lcd44780_decoder_pause(struct lcd44780_decoder *decoder, struct lcd44780_screen *screen)
{
	if (decoder->shown_count == decoder->pending_count)
		return;

	if (decoder->shown_count) {
		check_undo(decoder, screen);
	} else {
		take_snapshot(&decoder->before, screen);
		decoder->can_undo = true;
	}
	show_pending(decoder, screen);
	take_snapshot(&decoder->after, screen);
}
