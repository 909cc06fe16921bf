// SPDX-License-Identifier: GPL-2.0-only
/* Sorts a stream into text, control characters and escape sequences. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "parser.h"

#define SI	0x0f
#define CAN	0x18
#define SUB	0x1a
#define ESC	0x1b

void lcd44780_parser_init(struct lcd44780_parser *parser, struct lcd44780_screen *screen,
			  bool raw)
{
	memset(parser, 0, sizeof(*parser));
	parser->screen = screen;
	parser->raw_by_default = raw;
	parser->decoder.raw = raw;
}

void lcd44780_parser_reset(struct lcd44780_parser *parser)
{
	lcd44780_screen_reset(parser->screen);
	lcd44780_place_gather(&parser->place, parser->screen);
	parser->decoder.raw = parser->raw_by_default;
	parser->decoder.last = 0;
	parser->after_return = false;
}

void lcd44780_param_append(u16 *param, unsigned int digit)
{
	*param = min_t(unsigned int, *param * 10 + digit, LCD44780_PARAM_LIMIT);
}

static void newline(struct lcd44780_parser *parser)
{
	struct lcd44780_screen *screen = parser->screen;

	/* CR LF is one newline, and must not erase the row that it ends. */
	lcd44780_screen_erase_rest(screen, parser->after_return ? parser->returned_from :
								  screen->cursor);
	lcd44780_screen_feed(screen, 1);
	lcd44780_screen_return(screen);
}

static void control(struct lcd44780_parser *parser, u8 byte)
{
	struct lcd44780_screen *screen = parser->screen;

	switch (byte) {
	case '\b':
		lcd44780_screen_retreat(screen);
		lcd44780_screen_erase(screen, screen->cursor.row, screen->cursor.col,
				      screen->cursor.col + 1);
		break;
	case '\f':
		lcd44780_screen_clear(screen);
		lcd44780_place_gather(&parser->place, screen);
		break;
	case '\n':
		newline(parser);
		break;
	case '\r':
		if (!parser->after_return)
			parser->returned_from = screen->cursor;
		lcd44780_screen_return(screen);
		break;
	}
}

static bool is_format_control(u8 byte)
{
	return byte == '\b' || byte == '\f' || byte == '\n' || byte == '\r';
}

/* Half a character is about to show as raw codes. Other writers may have come since it was fed. */
static void prepare_for_pending(struct lcd44780_parser *parser)
{
	if (parser->decoder.shown_count < parser->decoder.pending_count)
		lcd44780_place_use(&parser->place, parser->screen);
}

static void ground(struct lcd44780_parser *parser, u8 byte)
{
	bool after_colour = parser->after_colour;

	parser->after_colour = false;
	/* Several terminal types end sgr0 with SI, which is not meant as a glyph. */
	if (byte == SI && after_colour)
		return;

	if (byte == ESC) {
		prepare_for_pending(parser);
		lcd44780_decoder_abandon(&parser->decoder, parser->screen);
		memset(&parser->sequence, 0, sizeof(parser->sequence));
		parser->sequence.length = 1;
		parser->state = lcd44780_ecma48_escape;
		return;
	}

	lcd44780_place_use(&parser->place, parser->screen);
	if (is_format_control(byte)) {
		lcd44780_decoder_abandon(&parser->decoder, parser->screen);
		parser->decoder.last = 0;
		control(parser, byte);
	} else {
		lcd44780_decoder_feed(&parser->decoder, parser->screen, byte == '\t' ? ' ' : byte);
	}
	parser->after_return = byte == '\r';
}

/* Returns whether @byte belonged to the sequence. */
static bool continue_sequence(struct lcd44780_parser *parser, u8 byte)
{
	lcd44780_state_fn *state = parser->state;

	parser->state = NULL;
	if (is_format_control(byte) || byte == ESC ||
	    parser->sequence.length++ == LCD44780_SEQUENCE_LIMIT)
		return false;
	return byte == CAN || byte == SUB || state(parser, byte);
}

unsigned int lcd44780_parser_feed(struct lcd44780_parser *parser, const u8 *bytes, size_t count)
{
	parser->events = 0;
	for (size_t i = 0; i < count; i++)
		if (!parser->state || !continue_sequence(parser, bytes[i]))
			ground(parser, bytes[i]);
	lcd44780_place_keep(&parser->place, parser->screen);
	return parser->events;
}

void lcd44780_parser_pause(struct lcd44780_parser *parser)
{
	prepare_for_pending(parser);
	lcd44780_decoder_pause(&parser->decoder, parser->screen);
	lcd44780_place_keep(&parser->place, parser->screen);
}

void lcd44780_parser_exit(struct lcd44780_parser *parser)
{
	lcd44780_place_leave(&parser->place, parser->screen);
}
