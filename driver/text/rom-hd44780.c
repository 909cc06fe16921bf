// SPDX-License-Identifier: GPL-2.0-only
/*
 * The two standard ROMs, from Table 4 of the HD44780U datasheet, and the two
 * that its clones are sold with, from section 9 of the AiP31068's.
 *
 * A code holds 0 if it is CGRAM, is blank, repeats another code's character or
 * has no likeness in Unicode. Aliases are sorted by character.
 */
#include <linux/kernel.h>
#include <linux/types.h>

#include "rom.h"

/* 0xdf is a Japanese sound mark, but nearly always stands for degrees. */
static const u16 a00_chars[] =
	/* 00 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	/* 10 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[¥]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz{|}→←"
	/* 80 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	/* 90 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	/* a0 */ L"\0｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ"
	/* b0 */ L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ"
	/* c0 */ L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ"
	/* d0 */ L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°"
	/* e0 */ L"αäβεµσρ\0√\0\0ˣ¢£ñö"
	/* f0 */ L"\0\0θ∞ΩüΣπ\0\0千万円÷\0█";

static const struct lcd44780_rom_alias a00_aliases[] = {
	{ 0x2219, 0xa5 },	/* ∙ */
	{ 0x22c5, 0xa5 },	/* ⋅ */
	{ 0x25a0, 0xff },	/* ■ */
	{ 0xff9f, 0xdf },	/* ﾟ */
};

static const struct lcd44780_rom a00_rom = {
	.name = "a00",
	.chars = a00_chars,
	.aliases = a00_aliases,
	.alias_count = ARRAY_SIZE(a00_aliases),
};

static const u16 a02_chars[] =
	/* 00 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	/* 10 */ L"▶◀“”⏫⏬●↵↑↓→←≤≥▲▼"
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[\\]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz{|}~⌂"
	/* 80 */ L"БДЖЗИЙЛПУЦЧШЩЪЫЭ"
	/* 90 */ L"α♪ΓπΣσ♬τ⍾ΘΩδ∞♥ε∩"
	/* a0 */ L"⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®‘"
	/* b0 */ L"°±²³₧µ¶·ω¹º»¼½¾¿"
	/* c0 */ L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"
	/* d0 */ L"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß"
	/* e0 */ L"àáâãäåæçèéêëìíîï"
	/* f0 */ L"ðñòóôõö÷øùúûüýþÿ";

static const struct lcd44780_rom_alias a02_aliases[] = {
	{ 0x03a6, 0xd8 },	/* Φ */
	{ 0x03c6, 0xf8 },	/* φ */
	{ 0x0424, 0xd8 },	/* Ф */
	{ 0x2016, 0xa0 },	/* ‖ */
};

static const struct lcd44780_rom a02_rom = {
	.name = "a02",
	.cyrillic_in_capitals = true,
	.chars = a02_chars,
	.aliases = a02_aliases,
	.alias_count = ARRAY_SIZE(a02_aliases),
};

/* The ST7066U-0B and AiP31068-003. The big brackets at 0x12 need ten rows, and are left out. */
static const u16 european_chars[] =
	/* 00 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	/* 10 */ L"±≡\0\0\0\0\0\0\0\0≈\0\0\0²³"
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[\\]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz{|}~∆"
	/* 80 */ L"ÇüéâäàåçêëèïîìÄÅ"
	/* 90 */ L"ÉæÆôöòûùÿÖÜñÑªº¿"
	/* a0 */ L"áíóú¢£¥₧ƒ¡ÃãÕõØø"
	/* b0 */ L"˙¨°\0´½¼×÷≤≥«»≠√¯"
	/* c0 */ L"⌠⌡∞\0↵↑↓→←⌜⌝⌞⌟·®©"
	/* d0 */ L"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα"
	/* e0 */ L"βγδεζηθικλµνξπρσ"
	/* f0 */ L"τυχψω▼▶◀\0\0\0\0▯▬\0\0";

static const struct lcd44780_rom_alias european_aliases[] = {
	{ 0x03c6, 0xaf },	/* φ */
};

static const struct lcd44780_rom european_rom = {
	.name = "european",
	.chars = european_chars,
	.aliases = european_aliases,
	.alias_count = ARRAY_SIZE(european_aliases),
};

/* The WS0010 has the same characters in its last bank. */
const struct lcd44780_rom lcd44780_western2_rom = {
	.name = "western2",
	.bank = 3,
	.needs_8bit_bus = true,
	.chars = european_chars,
	.aliases = european_aliases,
	.alias_count = ARRAY_SIZE(european_aliases),
};

/* The AiP31068-002. The WS0010's ROM of this name has Latin letters where this one is blank. */
static const u16 cyrillic_chars[] =
	/* 00 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	/* 10 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[¢]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz\0\0\0↵\0"
	/* 80 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	/* 90 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	/* a0 */ L"БГЁЖЗИЙЛПУФЧШЪЫЭ"
	/* b0 */ L"ЮЯбвгёжзийклмнпт"
	/* c0 */ L"чшъыьэюя«»„”№¿ƒ£"
	/* d0 */ L"\0\0\0\0\0\0\0\0\0↑↓⇤⇥\0\0·"
	/* e0 */ L"ДЦЩдфцщ´¨~éçĳ⍾\0○"
	/* f0 */ L"¼⅓½¾\0\0\0\0\0\0\0\0\0§¶█";

static const struct lcd44780_rom_alias cyrillic_aliases[] = {
	{ 0x03c6, 0xe4 },	/* φ */
	{ 0x25a0, 0xff },	/* ■ */
};

static const struct lcd44780_rom cyrillic_rom = {
	.name = "russian",
	.chars = cyrillic_chars,
	.aliases = cyrillic_aliases,
	.alias_count = ARRAY_SIZE(cyrillic_aliases),
};

const struct lcd44780_rom *const lcd44780_hd44780_roms[] = {
	&a00_rom,
	&a02_rom,
	&european_rom,
	&cyrillic_rom,
	NULL
};
