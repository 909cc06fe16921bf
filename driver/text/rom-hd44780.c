// SPDX-License-Identifier: GPL-2.0-only
/*
 * The two standard ROMs, from Table 4 of the HD44780U datasheet.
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

/* It has no small Cyrillic letters, so those show as capitals. */
static const struct lcd44780_rom_alias a02_aliases[] = {
	{ 0x03a6, 0xd8 },	/* Φ */
	{ 0x03c6, 0xf8 },	/* φ */
	{ 0x0424, 0xd8 },	/* Ф */
	{ 0x0430, 0x41 },	/* а */
	{ 0x0431, 0x80 },	/* б */
	{ 0x0432, 0x42 },	/* в */
	{ 0x0433, 0x92 },	/* г */
	{ 0x0434, 0x81 },	/* д */
	{ 0x0435, 0x45 },	/* е */
	{ 0x0436, 0x82 },	/* ж */
	{ 0x0437, 0x83 },	/* з */
	{ 0x0438, 0x84 },	/* и */
	{ 0x0439, 0x85 },	/* й */
	{ 0x043a, 0x4b },	/* к */
	{ 0x043b, 0x86 },	/* л */
	{ 0x043c, 0x4d },	/* м */
	{ 0x043d, 0x48 },	/* н */
	{ 0x043e, 0x4f },	/* о */
	{ 0x043f, 0x87 },	/* п */
	{ 0x0440, 0x50 },	/* р */
	{ 0x0441, 0x43 },	/* с */
	{ 0x0442, 0x54 },	/* т */
	{ 0x0443, 0x88 },	/* у */
	{ 0x0444, 0xd8 },	/* ф */
	{ 0x0445, 0x58 },	/* х */
	{ 0x0446, 0x89 },	/* ц */
	{ 0x0447, 0x8a },	/* ч */
	{ 0x0448, 0x8b },	/* ш */
	{ 0x0449, 0x8c },	/* щ */
	{ 0x044a, 0x8d },	/* ъ */
	{ 0x044b, 0x8e },	/* ы */
	{ 0x044c, 0x62 },	/* ь */
	{ 0x044d, 0x8f },	/* э */
	{ 0x044e, 0xac },	/* ю */
	{ 0x044f, 0xad },	/* я */
	{ 0x0451, 0xcb },	/* ё */
	{ 0x2016, 0xa0 },	/* ‖ */
};

static const struct lcd44780_rom a02_rom = {
	.name = "a02",
	.chars = a02_chars,
	.aliases = a02_aliases,
	.alias_count = ARRAY_SIZE(a02_aliases),
};

const struct lcd44780_rom *const lcd44780_hd44780_roms[] = {
	&a00_rom,
	&a02_rom,
	NULL
};
