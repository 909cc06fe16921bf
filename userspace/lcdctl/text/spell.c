// SPDX-License-Identifier: GPL-2.0-only
/* Characters that read better as several cells. The driver keeps each to one. */

#include <locale.h>
#include <wctype.h>

#include "pattern.h"
#include "text.h"
#include "unicode.h"

#define KANA_FIRST	0x3041
#define KANA_LAST	0x30fa
#define HEBREW_FIRST	0x0590
#define HEBREW_LAST	0x05ff
#define LATIN_LAST	0x024f

#define LONGEST_SPELLING	16

/* Each of the next three adds to @line, if it has a way to spell @ch. */

/* The ROMs have each sound mark as a character of its own. */
static bool split_kana(u32 ch, const struct lcd44780_rom *rom, struct line *line)
{
	static const struct {
		u32 combining, spacing;
	} marks[] = { { 0x3099, 0xff9e }, { 0x309a, 0xff9f } };

	if (ch < KANA_FIRST || ch > KANA_LAST || lcd44780_rom_code(rom, ch) < 0)
		return false;

	for (u32 base = KANA_FIRST; base < ch; base++) {
		for (size_t i = 0; i < ARRAY_SIZE(marks); i++) {
			if (lcd44780_compose(base, marks[i].combining) == ch) {
				line_add(line, base);
				line_add(line, marks[i].spacing);
				return true;
			}
		}
	}
	return false;
}

/*
 * The C library's table depends on the locale. That of "C" is the same for every
 * user, and unlike that of C.UTF-8 it has Cyrillic and Greek. musl has none.
 */
static bool transliterate(u32 ch, struct line *line)
{
	static locale_t plain;
	static iconv_t converter;
	char text[LONGEST_SPELLING], *from = (char *)&ch, *to = text;
	size_t left = sizeof(ch), room = sizeof(text), length;
	u32 before = line->count ? line->cells[line->count - 1] : ' ';
	bool after_digit = before >= '0' && before <= '9';
	locale_t users;

	if (!plain) {
		plain = newlocale(LC_CTYPE_MASK, "C", NULL);
		converter = iconv_open("ASCII//TRANSLIT", "WCHAR_T");
	}
	if (!plain || converter == (iconv_t)-1)
		return false;

	users = uselocale(plain);
	iconv(converter, &from, &left, &to, &room);
	uselocale(users);

	length = to - text;
	if (!length || (length == 1 && text[0] == '?' && ch != '?'))
		return false;
	/* A fraction comes as " 5/8 ". Only a whole number before it needs the space. */
	for (size_t i = 0; i < length; i++)
		if (text[i] != ' ' || length == 1 || (i < length - 1 && (i || after_digit)))
			line_add(line, text[i]);
	return true;
}

static bool spell_in_ascii(u32 ch, struct line *line)
{
	/* Its stand-ins are for single letters among Hebrew ones, and make no words. */
	if (ch >= HEBREW_FIRST && ch <= HEBREW_LAST)
		return false;

	for (; ch > '~'; ch = lcd44780_stand_in(ch))
		if (transliterate(ch, line))
			return true;
	if (ch)
		line_add(line, ch);
	return ch;
}

static bool needs_spelling(u32 ch, const struct lcd44780_rom *rom)
{
	if (lcd44780_rom_code(rom, ch) >= 0 || lcd44780_pattern(ch))
		return false;
	/* The stand-in for a digraph, such as ǉ, is only its first half. */
	return !lcd44780_stand_in(ch) || (ch <= LATIN_LAST && iswalpha(ch));
}

void spell_line(struct line *line, const struct lcd44780_rom *rom, bool ascii)
{
	const struct line written = *line;

	line->count = 0;
	for (const u32 *ch = written.cells; ch < written.cells + written.count; ch++) {
		bool spelt = *ch > '~' &&
			     (split_kana(*ch, rom, line) || (ascii && spell_in_ascii(*ch, line)) ||
			      (needs_spelling(*ch, rom) && transliterate(*ch, line)));

		if (!spelt)
			line_add(line, *ch);
	}
}
