// SPDX-License-Identifier: GPL-2.0-only
/* The language of the kernel's /dev/lcd: what follows ESC [ L. */

#include <linux/ctype.h>
#include <linux/kernel.h>

#include "compat.h"
#include "parser.h"

/* A move's x and y are stored plus one, so that 0 can mean "not given". */
enum { PARAM_X, PARAM_Y, PARAM_NUMBER, PARAM_SLOT };

static const struct {
	u8 on, off;
	u16 mode;
} switches[] = {
	{ 'D', 'd', LCD44780_MODE_DISPLAY },
	{ 'C', 'c', LCD44780_MODE_CURSOR },
	{ 'B', 'b', LCD44780_MODE_BLINK },
	{ '+', '-', LCD44780_MODE_BACKLIGHT },
	{ 'F', 'f', LCD44780_MODE_TALL_FONT },
	{ 'n', 'N', LCD44780_MODE_ONE_LINE },
};

static void end_coordinate(struct lcd44780_sequence *sequence)
{
	u16 *params = sequence->params;

	if (!sequence->count)
		sequence->invalid = true;
	params[sequence->marker == 'x' ? PARAM_X : PARAM_Y] = params[PARAM_NUMBER] + 1;
	params[PARAM_NUMBER] = 0;
	sequence->count = 0;
}

static void move(struct lcd44780_screen *screen, const u16 *params)
{
	struct lcd44780_cursor old = screen->cursor;
	int x = params[PARAM_X], y = params[PARAM_Y];

	lcd44780_screen_move(screen, y ? y - 1 : old.row, x ? x - 1 : old.col);

	/* Text aimed past the edge is dropped: it neither wraps nor piles up in the last column. */
	if (!x) {
		screen->cursor.parked = old.parked;
		screen->cursor.outside = old.outside;
	} else if (x > lcd44780_screen_width(screen)) {
		screen->cursor.parked = !(screen->modes & LCD44780_MODE_LEFTWARD);
		screen->cursor.outside = true;
	}
}

/* x12y3; with either part optional */
static bool move_state(struct lcd44780_parser *parser, u8 byte)
{
	struct lcd44780_sequence *sequence = &parser->sequence;

	switch (byte) {
	case '0' ... '9':
		lcd44780_param_append(&sequence->params[PARAM_NUMBER], byte - '0');
		sequence->count++;
		break;
	case 'x':
	case 'y':
		end_coordinate(sequence);
		sequence->marker = byte;
		break;
	case ' ':
	case '-':
		/* What printf() makes of a padded or negative number. */
		sequence->invalid = true;
		break;
	case ';':
		end_coordinate(sequence);
		if (sequence->invalid)
			return true;
		lcd44780_place_address(&parser->place, parser->screen);
		move(parser->screen, sequence->params);
		return true;
	default:
		return false;
	}
	parser->state = move_state;
	return true;
}

/* Two hex digits a row, then a semicolon */
static bool glyph_rows_state(struct lcd44780_parser *parser, u8 byte)
{
	struct lcd44780_sequence *sequence = &parser->sequence;
	unsigned int row = sequence->count / 2;

	if (byte == ';') {
		if (!sequence->invalid && row)
			lcd44780_screen_define_glyph(parser->screen, sequence->params[PARAM_SLOT],
						     sequence->glyph, row);
		return true;
	}
	/* The kernel's driver takes what printf("%2x") makes of a row. */
	if (byte == ' ' && sequence->count % 2 == 0)
		byte = '0';
	if (!isxdigit(byte))
		return false;

	if (row < LCD44780_GLYPH_ROWS) {
		sequence->glyph[row] = sequence->glyph[row] << 4 | hex_to_bin(byte);
		sequence->count++;
	}
	parser->state = glyph_rows_state;
	return true;
}

static bool glyph_slot_state(struct lcd44780_parser *parser, u8 byte)
{
	if (!isxdigit(byte))
		return byte == ';';

	parser->sequence.params[PARAM_SLOT] = hex_to_bin(byte);
	parser->sequence.invalid = hex_to_bin(byte) >= LCD44780_GLYPHS;
	parser->state = glyph_rows_state;
	return true;
}

static void set_switch(struct lcd44780_screen *screen, u8 letter)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(switches); i++)
		if (letter == switches[i].on || letter == switches[i].off)
			lcd44780_screen_set_modes(screen, switches[i].mode,
						  letter == switches[i].on ? switches[i].mode : 0);
}

/* The cursor parks only at the end that text runs towards. */
static void nudge(struct lcd44780_screen *screen, bool leftward)
{
	if (leftward == !!(screen->modes & LCD44780_MODE_LEFTWARD))
		lcd44780_screen_advance(screen);
	else
		lcd44780_screen_retreat(screen);
}

static void kill_rest(struct lcd44780_screen *screen)
{
	struct lcd44780_cursor cursor = screen->cursor;

	if (!cursor.col && !cursor.parked && !(screen->modes & LCD44780_MODE_LEFTWARD))
		lcd44780_screen_wipe(screen, cursor.row, 0, INT_MAX);
	else
		lcd44780_screen_erase_rest(screen, cursor);
}

bool lcd44780_charlcd_command(struct lcd44780_parser *parser, u8 byte)
{
	struct lcd44780_screen *screen = parser->screen;

	switch (byte) {
	case 'l':
	case 'r':
		lcd44780_place_use(&parser->place, screen);
		nudge(screen, byte == 'l');
		parser->after_return = false;
		break;
	case 'L':
	case 'R':
		lcd44780_screen_shift(screen, byte == 'L' ? -1 : 1);
		break;
	case 'k':
		lcd44780_place_use(&parser->place, screen);
		kill_rest(screen);
		break;
	case '*':
		parser->events |= LCD44780_EVENT_FLASH;
		break;
	case 'I':
		lcd44780_parser_reset(parser);
		parser->events |= LCD44780_EVENT_INIT;
		break;
	case 'x':
	case 'y':
		parser->sequence.marker = byte;
		parser->state = move_state;
		parser->after_return = false;
		break;
	case 'G':
		parser->state = glyph_slot_state;
		break;
	default:
		set_switch(screen, byte);
	}
	return byte >= ' ' && byte <= '~';
}
