// SPDX-License-Identifier: GPL-2.0-only
/* Characters that read better as several cells. The driver keeps each to one. */

#include <ctype.h>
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

struct spelling {
	size_t count;
	u32 cells[16];
};

/* The ROMs have each sound mark as a character of its own. */
static bool split_kana(u32 ch, const struct lcd44780_rom *rom, struct spelling *out)
{
	static const struct {
		u32 combining, spacing;
	} marks[] = { { 0x3099, 0xff9e }, { 0x309a, 0xff9f } };

	if (ch < KANA_FIRST || ch > KANA_LAST || lcd44780_rom_code(rom, ch) < 0)
		return false;

	for (u32 base = KANA_FIRST; base < ch; base++) {
		for (size_t i = 0; i < ARRAY_SIZE(marks); i++) {
			if (lcd44780_compose(base, marks[i].combining) == ch) {
				*out = (struct spelling) { 2, { base, marks[i].spacing } };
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
static bool transliterate(u32 ch, struct spelling *out)
{
	static locale_t plain;
	static iconv_t converter;
	char text[ARRAY_SIZE(out->cells)], *from = (char *)&ch, *to = text;
	size_t left = sizeof(ch), room = sizeof(text), length;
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
	for (out->count = 0; out->count < length; out->count++)
		out->cells[out->count] = text[out->count];
	return true;
}

static bool spell_in_ascii(u32 ch, struct spelling *out)
{
	/* Its stand-ins are for single letters among Hebrew ones, and make no words. */
	if (ch >= HEBREW_FIRST && ch <= HEBREW_LAST)
		return false;

	for (; ch > '~'; ch = lcd44780_stand_in(ch))
		if (transliterate(ch, out))
			return true;
	*out = (struct spelling) { 1, { ch } };
	return ch;
}

static bool needs_spelling(u32 ch, const struct lcd44780_rom *rom)
{
	if (lcd44780_rom_code(rom, ch) >= 0 || lcd44780_pattern(ch))
		return false;
	/* The stand-in for a digraph, such as ǉ, is only its first half. */
	return !lcd44780_stand_in(ch) || (ch <= LATIN_LAST && iswalpha(ch));
}

static struct spelling spell(u32 ch, const struct lcd44780_rom *rom, bool ascii)
{
	struct spelling out;

	if (ch > '~') {
		if (split_kana(ch, rom, &out))
			return out;
		if (ascii && spell_in_ascii(ch, &out))
			return out;
		if (needs_spelling(ch, rom) && transliterate(ch, &out))
			return out;
	}
	return (struct spelling) { 1, { ch } };
}

/* A fraction comes as " 5/8 ". Only a whole number before it needs the space. */
static bool is_padding(const struct spelling *spelling, size_t i, const struct line *line)
{
	u32 before = line->count ? line->cells[line->count - 1] : ' ';

	if (spelling->count == 1 || spelling->cells[i] != ' ')
		return false;
	return i == spelling->count - 1 || (!i && (before > '~' || !isdigit(before)));
}

void spell_line(struct line *line, const struct lcd44780_rom *rom, bool ascii)
{
	const struct line written = *line;

	line->count = 0;
	for (size_t n = 0; n < written.count; n++) {
		struct spelling spelling = spell(written.cells[n], rom, ascii);

		for (size_t i = 0; i < spelling.count; i++)
			if (!is_padding(&spelling, i, line))
				line_add(line, spelling.cells[i]);
	}
}
