/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_PARSER_H
#define LCD44780_PARSER_H

#include <linux/bits.h>
#include <linux/types.h>

#include "decoder.h"
#include "place.h"
#include "screen.h"

/* A sequence that has not ended after this many bytes is dropped. */
#define LCD44780_SEQUENCE_LIMIT	1024
#define LCD44780_MAX_PARAMS	16
#define LCD44780_PARAM_LIMIT	9999

/* What a stream can ask for beyond an edit of the screen. */
#define LCD44780_EVENT_FLASH	BIT(0)
#define LCD44780_EVENT_INIT	BIT(1)

struct lcd44780_parser;

/*
 * A state takes the next byte of an escape sequence, and sets parser->state if
 * the sequence goes on. It returns false if the byte is no part of the sequence.
 */
typedef bool lcd44780_state_fn(struct lcd44780_parser *parser, u8 byte);

/**
 * struct lcd44780_sequence - what has been read of an escape sequence
 * @length: bytes so far
 * @invalid: read it to its end, then ignore it
 * @marker: ECMA-48's private or intermediate byte; charlcd's current axis
 * @count: parameters that are complete; charlcd's digits
 * @params: numbers, 0 where left out
 * @glyph: rows of a charlcd glyph
 */
struct lcd44780_sequence {
	u16 length;
	bool invalid;
	u8 marker;
	u16 count;
	u16 params[LCD44780_MAX_PARAMS];
	u8 glyph[LCD44780_GLYPH_ROWS];
};

/**
 * struct lcd44780_parser - the state of one writer's stream
 * @screen: what it edits
 * @state: NULL outside a sequence
 * @sequence: valid inside one
 * @events: LCD44780_EVENT_* since the last lcd44780_parser_feed()
 * @raw_by_default: the character set that a reset returns to
 * @after_colour: the last thing read was a colour sequence (SGR)
 * @after_return: since a carriage return, nothing has written or moved the cursor
 * @returned_from: where the cursor was before that carriage return
 * @place: where its text goes
 * @decoder: for the text between sequences
 */
struct lcd44780_parser {
	struct lcd44780_screen *screen;
	lcd44780_state_fn *state;
	struct lcd44780_sequence sequence;
	unsigned int events;
	bool raw_by_default;
	bool after_colour;
	bool after_return;
	struct lcd44780_cursor returned_from;
	struct lcd44780_place place;
	struct lcd44780_decoder decoder;
};

void lcd44780_parser_init(struct lcd44780_parser *parser, struct lcd44780_screen *screen,
			  bool raw);

/* Returns the LCD44780_EVENT_* that the bytes asked for. */
unsigned int lcd44780_parser_feed(struct lcd44780_parser *parser, const u8 *bytes, size_t count);

/* To be called at the end of each write. */
void lcd44780_parser_pause(struct lcd44780_parser *parser);

/* To be called when the writer has closed its file. */
void lcd44780_parser_exit(struct lcd44780_parser *parser);

/* The first state of each language, and what the two share. */
lcd44780_state_fn lcd44780_ecma48_escape;
lcd44780_state_fn lcd44780_charlcd_command;
void lcd44780_parser_reset(struct lcd44780_parser *parser);
void lcd44780_param_append(u16 *param, unsigned int digit);

#endif
