// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ROMs of the KS0073, ST7036 and WS0010, laid out as in rom-hd44780.c.
 * README.md names the sources.
 */
#include <linux/kernel.h>
#include <linux/types.h>

#include "rom.h"

/* As in the EA DIP204. Eleven ASCII signs are away from their codes; ` is missing. */
static const u16 ks0073_chars[] =
	/* 00 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	/* 10 */ L"▶◀⏫⏬«»↖↗↙↘▲▼↵^ˇ█"
	/* 20 */ L" !\"#¤%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"¡ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZÄÖÑÜ§"
	/* 60 */ L"¿abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyzäöñüà"
	/* 80 */ L"°¹²³⁴⁵⁶⁷⁸⁹½¼±≥≤µ"
	/* 90 */ L"♪♬⍾♥♦\0｢｣“”\0\0αεδ∞"
	/* a0 */ L"@£$¥èéùìòÇ\0Øø\0Åå"
	/* b0 */ L"Δ¢ΦτλΩπΨΣΘΞ●ÆæßÉ"
	/* c0 */ L"ΓΛΠΥ_ÈÊêçğŞşİı~◇"
	/* d0 */ L"■\0\0\0\0ƒ▉▊▋▍▏₧□·↑→"
	/* e0 */ L"↓←ÁÍÓÚÝáíóúýÔôŮů"
	/* f0 */ L"ČĚŘŠŽčěřšž[\\]{|}";

static const struct lcd44780_rom_alias ks0073_aliases[] = {
	{ 0x00a6, 0xfe },	/* ¦ */
	{ 0x2070, 0x80 },	/* ⁰ */
	{ 0x25c6, 0x94 },	/* ◆ */
	{ 0x25ca, 0xcf },	/* ◊ */
};

static const struct lcd44780_rom ks0073_rom = {
	.name = "ks0073",
	.chars = ks0073_chars,
	.aliases = ks0073_aliases,
	.alias_count = ARRAY_SIZE(ks0073_aliases),
};

const struct lcd44780_rom *const lcd44780_ks0073_roms[] = {
	&ks0073_rom,
	NULL
};

/* As in the EA DOG-M, where only the first eight codes are CGRAM. */
static const u16 st7036_chars[] =
	/* 00 */ L"\0\0\0\0\0\0\0\0⬅⌜⌝⌞⌟·®©"
	/* 10 */ L"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα"
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[¥]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz{|}→←"
	/* 80 */ L"ÇüéâäàåçêëèïîìÄÅ"
	/* 90 */ L"ÉæÆôöòûùÿÖÜñÑªº¿"
	/* a0 */ L"\0｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ"
	/* b0 */ L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ"
	/* c0 */ L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ"
	/* d0 */ L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ"
	/* e0 */ L"áíóú¢£\0₧ƒ¡ÃãÕõØø"
	/* f0 */ L"˙¨°\0´½¼×÷≤≥«»≠√¯";

static const struct lcd44780_rom_alias st7036_aliases[] = {
	{ 0x03c6, 0xef },	/* φ */
};

static const struct lcd44780_rom st7036_rom = {
	.name = "st7036-0a",
	.chars = st7036_chars,
	.aliases = st7036_aliases,
	.alias_count = ARRAY_SIZE(st7036_aliases),
};

const struct lcd44780_rom *const lcd44780_st7036_roms[] = {
	&st7036_rom,
	NULL
};

/* A00 with Hebrew, escaped here lest an editor reverse it, and unmapped Arabic forms. */
static const u16 japanese_chars[] =
	/* 00 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	/* 10 */ L"\x5d0\x5d1\x5d2\x5d3\x5d4\x5d5\x5d6\x5d7\x5d8\x5d9\x5da\x5db\x5dc\x5dd\x5de\x5df"
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[¥]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz{|}→←"
	/* 80 */ L"\x5e0\x5e1\x5e2\x5e3\x5e4\x5e5\x5e6\x5e7\x5e8\x5e9\x5ea\0\0\0\0\0"
	/* 90 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	/* a0 */ L"\0｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ"
	/* b0 */ L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ"
	/* c0 */ L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ"
	/* d0 */ L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°"
	/* e0 */ L"αäβεµσρ\0√\0\0ˣ¢£ñö"
	/* f0 */ L"\0\0θ∞ΩüΣπ\0\0千万円÷\0█";

static const struct lcd44780_rom_alias japanese_aliases[] = {
	{ 0x2219, 0xa5 },	/* ∙ */
	{ 0x22c5, 0xa5 },	/* ⋅ */
	{ 0x25a0, 0xff },	/* ■ */
	{ 0xff9f, 0xdf },	/* ﾟ */
};

static const struct lcd44780_rom japanese_rom = {
	.name = "japanese",
	.bank = 0,
	.chars = japanese_chars,
	.aliases = japanese_aliases,
	.alias_count = ARRAY_SIZE(japanese_aliases),
};

/* Shapes from 0xe0 up that need all ten rows to be legible are left out. */
static const u16 western1_chars[] =
	/* 00 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	/* 10 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[¥]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz{|}→←"
	/* 80 */ L"ÛÙÚÜûùúÔÒÓºôòóö¿"
	/* 90 */ L"ÊÈÉËêèéëÅÄåâàáä\0"
	/* a0 */ L"ªîìíï¡Ññ\0\0\0\0\0\0\0Æ"
	/* b0 */ L"§±ĳ↑↓↵ƒ£\0\0\0\0¶½⅓¼"
	/* c0 */ L"øĿÐßç\0¤\0µØÿÃ¢ãÕõ"
	/* d0 */ L"˙¨°\0´~÷«»ŀ\\×®©\0≡"
	/* e0 */ L"α\0\0\0\0\0ρ\0\0\0\0\0\0яЮШ"
	/* f0 */ L"\0\0θ∞ΩβΣ\0\0\0\0\0й\0\0█";

static const struct lcd44780_rom western1_rom = {
	.name = "western1",
	.bank = 1,
	.needs_8bit_bus = true,
	.chars = western1_chars,
};

static const u16 russian_chars[] =
	/* 00 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	/* 10 */ L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[¢]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz\0\0\0↵\0"
	/* 80 */ L"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß"
	/* 90 */ L"àáâãäåæçèéêëìíîï"
	/* a0 */ L"БГЁЖЗИЙЛПУФЧШЪЫЭ"
	/* b0 */ L"ЮЯбвгёжзийклмнпт"
	/* c0 */ L"чшъыьэюя«»„”№¿ƒ£"
	/* d0 */ L"\0\0\0\0\0\0\0\0\0↑↓⇤⇥\0\0·"
	/* e0 */ L"ДЦЩдфцщ´¨~\0\0ĳ⍾\0○"
	/* f0 */ L"¼⅓½¾\0\0\0\0\0\0\0\0\0§¶█";

static const struct lcd44780_rom_alias russian_aliases[] = {
	{ 0x03a6, 0xaa },	/* Φ */
	{ 0x03c6, 0xe4 },	/* φ */
	{ 0x25a0, 0xff },	/* ■ */
};

static const struct lcd44780_rom russian_rom = {
	.name = "russian",
	.bank = 2,
	.chars = russian_chars,
	.aliases = russian_aliases,
	.alias_count = ARRAY_SIZE(russian_aliases),
};

const struct lcd44780_rom *const lcd44780_ws0010_roms[] = {
	&japanese_rom,
	&western1_rom,
	&russian_rom,
	&lcd44780_western2_rom,
	NULL
};
