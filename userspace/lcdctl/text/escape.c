// SPDX-License-Identifier: GPL-2.0-only
/* Finds the escape sequences in text, so that they are neither shown nor carried out. */

#include "text.h"

#define PALETTE_DIGITS	7

static bool is_one_of(wint_t ch, const char *set)
{
	return ch && ch < 0x80 && strchr(set, ch);
}

/* Passes over characters below @final_from, and the final one. A control cuts a sequence short. */
static wint_t skip_to_final(struct input *in, wint_t ch, wint_t final_from)
{
	while (ch >= ' ' && ch < final_from)
		ch = input_char(in);
	return ch >= ' ' && ch <= '~' ? input_char(in) : ch;
}

/* ESC ] 0 ; title BEL. It may also end with ESC \, which is a sequence of its own. */
static wint_t skip_string(struct input *in, wint_t ch)
{
	while (ch != WEOF && !is_one_of(ch, "\a\f\n\033"))
		ch = input_char(in);
	return ch == '\a' ? input_char(in) : ch;
}

/* ESC [ L b, or ESC [ L x 1 y 2 ; */
static wint_t skip_charlcd(struct input *in, wint_t ch)
{
	if (!is_one_of(ch, "xyG"))
		return skip_to_final(in, ch, ' ');
	do
		ch = input_char(in);
	while (is_one_of(ch, "0123456789abcdefABCDEFxy -"));
	return ch == ';' ? input_char(in) : ch;
}

wint_t skip_escape(struct input *in)
{
	wint_t kind = input_char(in), ch;

	if (!is_one_of(kind, "[]PX^_"))
		return skip_to_final(in, kind, '0');

	ch = input_char(in);
	if (kind == '[')
		return ch == 'L' ? skip_charlcd(in, input_char(in)) : skip_to_final(in, ch, '@');
	if (kind != ']' || !is_one_of(ch, "PR"))
		return skip_string(in, ch);

	/* The Linux console's two palette commands have no terminator. */
	for (int left = ch == 'P' ? 1 + PALETTE_DIGITS : 1; left && ch >= ' ' && ch <= '~'; left--)
		ch = input_char(in);
	return ch;
}
