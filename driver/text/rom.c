// SPDX-License-Identifier: GPL-2.0-only
/* Finding a character, or one that passes for it, in a ROM. */
#include <linux/bsearch.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/types.h>

#include "rom.h"

#define ROM_CODES		256
#define HIRAGANA_FIRST		0x3041
#define HIRAGANA_LAST		0x3096
#define KATAKANA_FIRST		0x30a1

struct twin {
	u16 ch;
	u16 twin;
};

/* What passes for a character in any ROM, sorted. */
static const struct twin twins[] = {
	{ 0x00b7, 0xff65 }, { 0x00df, 0x03b2 }, { 0x0110, 0x00d0 },	/* ·ßĐ */
	{ 0x0218, 0x015e }, { 0x0219, 0x015f }, { 0x02da, 0x00b0 },	/* Șș˚ */
	{ 0x0387, 0x00b7 }, { 0x0391, 'A' },    { 0x0392, 'B' },	/* ·ΑΒ */
	{ 0x0393, 0x0413 }, { 0x0395, 'E' },    { 0x0396, 'Z' },	/* ΓΕΖ */
	{ 0x0397, 'H' },    { 0x0398, 0x03b8 }, { 0x0399, 'I' },	/* ΗΘΙ */
	{ 0x039a, 'K' },    { 0x039c, 'M' },    { 0x039d, 'N' },	/* ΚΜΝ */
	{ 0x039f, 'O' },    { 0x03a0, 0x041f }, { 0x03a1, 'P' },	/* ΟΠΡ */
	{ 0x03a4, 'T' },    { 0x03a5, 'Y' },    { 0x03a6, 0x0424 },	/* ΤΥΦ */
	{ 0x03a7, 'X' },    { 0x03aa, 0x00cf }, { 0x03b2, 0x00df },	/* ΧΪβ */
	{ 0x03b8, 0x0398 }, { 0x03bc, 0x00b5 }, { 0x03bd, 'v' },	/* θμν */
	{ 0x03bf, 'o' },    { 0x03c7, 'x' },    { 0x03cc, 0x00f3 },	/* οχό */
	{ 0x0401, 0x00cb }, { 0x0405, 'S' },    { 0x0406, 'I' },	/* ЁЅІ */
	{ 0x0407, 0x00cf }, { 0x0408, 'J' },    { 0x0410, 'A' },	/* ЇЈА */
	{ 0x0412, 'B' },    { 0x0413, 0x0393 }, { 0x0415, 'E' },	/* ВГЕ */
	{ 0x041a, 'K' },    { 0x041c, 'M' },    { 0x041d, 'H' },	/* КМН */
	{ 0x041e, 'O' },    { 0x041f, 0x03a0 }, { 0x0420, 'P' },	/* ОПР */
	{ 0x0421, 'C' },    { 0x0422, 'T' },    { 0x0423, 'Y' },	/* СТУ */
	{ 0x0424, 0x03a6 }, { 0x0425, 'X' },    { 0x042c, 'b' },	/* ФХЬ */
	{ 0x0430, 'a' },    { 0x0435, 'e' },    { 0x043a, 0x03ba },	/* аек */
	{ 0x043e, 'o' },    { 0x0440, 'p' },    { 0x0441, 'c' },	/* орс */
	{ 0x0443, 'y' },    { 0x0445, 'x' },    { 0x0451, 0x00eb },	/* ухё */
	{ 0x0455, 's' },    { 0x0456, 'i' },    { 0x0457, 0x00ef },	/* ѕії */
	{ 0x0458, 'j' },    { 0x045b, 0x0127 }, { 0x1e9e, 0x00df },	/* јћẞ */
	{ 0x2126, 0x03a9 }, { 0x212a, 'K' },    { 0x212b, 0x00c5 },	/* ΩKÅ */
	{ 0x2206, 0x0394 }, { 0x220f, 0x03a0 }, { 0x2211, 0x03a3 },	/* ∆∏∑ */
	{ 0x2219, 0x00b7 }, { 0x22c5, 0x00b7 }, { 0x23ce, 0x21b5 },	/* ∙⋅⏎ */
	{ 0x25ba, 0x25b6 }, { 0x25c4, 0x25c0 }, { 0x266b, 0x266c },	/* ►◄♫ */
	{ 0x2764, 0x2665 }, { 0x3001, 0xff64 }, { 0x3002, 0xff61 },	/* ❤、。 */
	{ 0x300c, 0xff62 }, { 0x300d, 0xff63 }, { 0x309b, 0xff9e },	/* 「」゛ */
	{ 0x309c, 0x00b0 }, { 0xff65, 0x00b7 }, { 0xffe0, 0x00a2 },	/* ゜･￠ */
	{ 0xffe1, 0x00a3 }, { 0xffe5, 0x00a5 },				/* ￡￥ */
};

/* Full-width katakana, and hiragana in the same order. A sound mark would need a second cell. */
static const u16 katakana_twins[] =
	/* 30a1 */ L"ｧｱｨｲｩｳｪｴｫｵｶｶｷｷｸｸ"
	/* 30b1 */ L"ｹｹｺｺｻｻｼｼｽｽｾｾｿｿﾀﾀ"
	/* 30c1 */ L"ﾁﾁｯﾂﾂﾃﾃﾄﾄﾅﾆﾇﾈﾉﾊﾊ"
	/* 30d1 */ L"ﾊﾋﾋﾋﾌﾌﾌﾍﾍﾍﾎﾎﾎﾏﾐﾑ"
	/* 30e1 */ L"ﾒﾓｬﾔｭﾕｮﾖﾗﾘﾙﾚﾛﾜﾜｲ"
	/* 30f1 */ L"ｴｦﾝｳｶｹﾜｲｴｦ･ｰ";

static int compare_twin(const void *ch, const void *entry)
{
	return *(const u16 *)ch - ((const struct twin *)entry)->ch;
}

static int compare_alias(const void *ch, const void *entry)
{
	return *(const u16 *)ch - ((const struct lcd44780_rom_alias *)entry)->ch;
}

static u16 twin_of(u16 ch)
{
	unsigned int katakana = ch - KATAKANA_FIRST;
	const struct twin *found;

	if (ch >= HIRAGANA_FIRST && ch <= HIRAGANA_LAST)
		return katakana_twins[ch - HIRAGANA_FIRST];
	if (katakana < ARRAY_SIZE(katakana_twins))
		return katakana_twins[katakana];

	found = bsearch(&ch, twins, ARRAY_SIZE(twins), sizeof(*twins), compare_twin);
	return found ? found->twin : 0;
}

/* Most searches fail, and an optimised memchr() gets through the table faster than a loop. */
static int find_code(const u16 *chars, u16 ch)
{
	const u8 *start = (const u8 *)chars, *end = (const u8 *)(chars + ROM_CODES), *hit;

	for (hit = start; (hit = memchr(hit, ch & 0xff, end - hit)); hit++) {
		int code = (hit - start) / sizeof(*chars);

		if (chars[code] == ch)
			return code;
	}
	return -ENOENT;
}

static int own_code(const struct lcd44780_rom *rom, u16 ch)
{
	const struct lcd44780_rom_alias *alias;
	int code;

	/* In the tables, 0 marks a code without a character. */
	if (!ch)
		return -ENOENT;

	if (ch < ROM_CODES && rom->chars[ch] == ch)
		return ch;

	code = find_code(rom->chars, ch);
	if (code >= 0 || !rom->aliases)
		return code;

	alias = bsearch(&ch, rom->aliases, rom->alias_count, sizeof(*alias), compare_alias);
	return alias ? alias->code : -ENOENT;
}

int lcd44780_rom_code(const struct lcd44780_rom *rom, u32 ch)
{
	int code;

	if (ch > 0xffff)
		return -ENOENT;

	code = own_code(rom, ch);
	return code >= 0 ? code : own_code(rom, twin_of(ch));
}

const struct lcd44780_rom *lcd44780_rom_find(const struct lcd44780_rom *const *roms,
					     const char *name)
{
	while (*roms && !sysfs_streq((*roms)->name, name))
		roms++;

	return *roms;
}
