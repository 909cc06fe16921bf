// SPDX-License-Identifier: GPL-2.0-only
/* Terminal escapes. Every well-formed one is read to its end; a few have an effect. */

#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "parser.h"

#define BEL	0x07

/* The Linux console sets a colour by ESC ] P and this many hex digits. */
#define PALETTE_DIGITS	7

static const struct {
	u16 number;
	u16 mode;
} private_modes[] = {
	{ 7, LCD44780_MODE_WRAP },
	{ 12, LCD44780_MODE_BLINK },
	{ 25, LCD44780_MODE_CURSOR },
	{ 780, LCD44780_MODE_SCROLL },
	{ 781, LCD44780_MODE_WIDE },
};

static void set_private_modes(struct lcd44780_parser *parser, bool on)
{
	u32 mask = 0;

	for (unsigned int param = 0; param < LCD44780_MAX_PARAMS; param++)
		for (unsigned int i = 0; i < ARRAY_SIZE(private_modes); i++)
			if (parser->sequence.params[param] == private_modes[i].number)
				mask |= private_modes[i].mode;
	lcd44780_screen_set_modes(parser->screen, mask, on ? mask : 0);
}

static void erase_in_row(struct lcd44780_screen *screen, unsigned int part)
{
	struct lcd44780_cursor cursor = screen->cursor;

	/*
	 * Unlike a VT100's, this spares the last character of a row just filled.
	 * Erasing a whole row makes way for new text; erasing its tail ends the text.
	 */
	if (part == 0 && cursor.col)
		lcd44780_screen_erase(screen, cursor.row, cursor.col + cursor.parked, INT_MAX);
	else if (part == 0)
		lcd44780_screen_wipe(screen, cursor.row, cursor.parked, INT_MAX);
	else if (part == 1)
		lcd44780_screen_erase(screen, cursor.row, 0, cursor.col + 1);
	else if (part == 2)
		lcd44780_screen_wipe(screen, cursor.row, 0, INT_MAX);
}

static void erase_in_display(struct lcd44780_parser *parser, unsigned int part)
{
	struct lcd44780_screen *screen = parser->screen;

	if (part > 2)
		return;
	if (part == 2) {
		lcd44780_screen_clear(screen);
		lcd44780_place_gather(&parser->place, screen);
		return;
	}

	lcd44780_place_use(&parser->place, screen);
	/* This is how a VT100 and the Linux console spell a form feed. */
	if (part == 0 && !screen->cursor.row && !screen->cursor.col)
		lcd44780_place_gather(&parser->place, screen);

	erase_in_row(screen, part);
	for (int row = 0; row < screen->canvas->rows; row++)
		if (part == 0 ? row > screen->cursor.row : row < screen->cursor.row)
			lcd44780_screen_wipe(screen, row, 0, INT_MAX);
}

static void repeat(struct lcd44780_parser *parser, int count)
{
	if (!parser->decoder.last)
		return;

	for (count = min(count, LCD44780_MAX_CELLS); count > 0; count--)
		lcd44780_screen_put(parser->screen, parser->decoder.last);
}

static void run_control_sequence(struct lcd44780_parser *parser, u8 final)
{
	struct lcd44780_screen *screen = parser->screen;
	const u16 *params = parser->sequence.params;
	int n = params[0] ?: 1, row, col;

	if (strchr("G`dHf", final))
		lcd44780_place_address(&parser->place, screen);
	else if (strchr("AFBECDKX@PLMb", final))
		lcd44780_place_use(&parser->place, screen);
	row = screen->cursor.row;
	col = screen->cursor.col;

	switch (final) {
	case 'A':
	case 'F':
		lcd44780_screen_move(screen, row - n, final == 'A' ? col : 0);
		break;
	case 'B':
	case 'E':
		lcd44780_screen_move(screen, row + n, final == 'B' ? col : 0);
		break;
	case 'C':
	case 'D':
		lcd44780_screen_move(screen, row, final == 'C' ? col + n : col - n);
		break;
	case 'G':
	case '`':
		lcd44780_screen_move(screen, row, n - 1);
		break;
	case 'd':
		lcd44780_screen_move(screen, n - 1, col);
		break;
	case 'H':
	case 'f':
		lcd44780_screen_move(screen, n - 1, params[1] - 1);
		break;
	case 'J':
		erase_in_display(parser, params[0]);
		break;
	case 'K':
		erase_in_row(screen, params[0]);
		break;
	case 'X':
		lcd44780_screen_erase(screen, row, col, col + n);
		break;
	case '@':
	case 'P':
		lcd44780_screen_slide_cells(screen, final == '@' ? n : -n);
		break;
	case 'L':
	case 'M':
		lcd44780_screen_slide_rows(screen, row, final == 'L' ? n : -n);
		lcd44780_screen_return(screen);
		break;
	case 'S':
	case 'T':
		lcd44780_screen_slide_rows(screen, 0, final == 'T' ? n : -n);
		break;
	case 'b':
		repeat(parser, n);
		break;
	case 's':
		lcd44780_place_save(&parser->place, screen);
		return;
	case 'u':
		lcd44780_place_restore(&parser->place, screen);
		break;
	case 'm':
		parser->after_colour = true;
		return;
	default:
		return;
	}
	parser->after_return = false;
}

static bool control_sequence_state(struct lcd44780_parser *parser, u8 byte)
{
	struct lcd44780_sequence *sequence = &parser->sequence;
	bool first = sequence->length == sizeof("\e[");

	switch (byte) {
	case '0' ... ':':
		/* lcd4linux spells 10 as "0:". Colours use the colon too, but are skipped. */
		if (sequence->count < LCD44780_MAX_PARAMS)
			lcd44780_param_append(&sequence->params[sequence->count], byte - '0');
		break;
	case ';':
		sequence->count++;
		break;
	case ' ' ... '/':
	case '<' ... '?':
		sequence->invalid |= !first || byte != '?';
		sequence->marker = byte;
		break;
	case '@' ... '~':
		if (first && byte == 'L')
			parser->state = lcd44780_charlcd_command;
		else if (!sequence->marker)
			run_control_sequence(parser, byte);
		else if (!sequence->invalid && (byte == 'h' || byte == 'l'))
			set_private_modes(parser, byte == 'h');
		return true;
	default:
		return false;
	}
	parser->state = control_sequence_state;
	return true;
}

/* A title or the like. Its other terminator, ESC \, is a sequence of its own. */
static bool string_state(struct lcd44780_parser *parser, u8 byte)
{
	if (byte != BEL)
		parser->state = string_state;
	return true;
}

static bool palette_state(struct lcd44780_parser *parser, u8 byte)
{
	if (!isxdigit(byte))
		return string_state(parser, byte);

	if (++parser->sequence.count < PALETTE_DIGITS)
		parser->state = palette_state;
	return true;
}

/* After ESC ]. The Linux console's two palette commands have no terminator. */
static bool os_command_state(struct lcd44780_parser *parser, u8 byte)
{
	if (byte == 'P')
		parser->state = palette_state;
	else if (byte != 'R')
		string_state(parser, byte);
	return true;
}

static bool intermediate_state(struct lcd44780_parser *parser, u8 byte)
{
	struct lcd44780_sequence *sequence = &parser->sequence;

	switch (byte) {
	case ' ' ... '/':
		sequence->invalid = true;
		parser->state = intermediate_state;
		return true;
	case '0' ... '~':
		if (sequence->marker == '%' && !sequence->invalid && (byte == '@' || byte == 'G'))
			parser->decoder.raw = byte == '@';
		return true;
	default:
		return false;
	}
}

bool lcd44780_ecma48_escape(struct lcd44780_parser *parser, u8 byte)
{
	struct lcd44780_screen *screen = parser->screen;

	switch (byte) {
	case '[':
		parser->state = control_sequence_state;
		break;
	case ']':
		parser->state = os_command_state;
		break;
	case 'P':
	case 'X':
	case '^':
	case '_':
		parser->state = string_state;
		break;
	case ' ' ... '/':
		parser->sequence.marker = byte;
		parser->state = intermediate_state;
		break;
	case '7':
		lcd44780_place_save(&parser->place, screen);
		break;
	case '8':
		lcd44780_place_restore(&parser->place, screen);
		parser->after_return = false;
		break;
	case 'D':
	case 'E':
	case 'M':
		lcd44780_place_use(&parser->place, screen);
		if (byte == 'E')
			lcd44780_screen_return(screen);
		lcd44780_screen_feed(screen, byte == 'M' ? -1 : 1);
		parser->after_return = false;
		break;
	case 'c':
		lcd44780_parser_reset(parser);
		break;
	}
	return byte >= ' ' && byte <= '~';
}
