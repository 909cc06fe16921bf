// SPDX-License-Identifier: GPL-2.0-only
/*
 * The three ROMs of the US2066, laid out as in rom-hd44780.c and read from its
 * datasheet's charts. A shape that could not be told for certain is left out.
 */
#include <linux/types.h>

#include "rom.h"

/* Much like the KS0073's: eleven ASCII signs are away from their codes, and ` is missing. */
static const u16 rom_a_chars[] =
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
	/* d0 */ L"\0\0\0\0\0ƒ\0▉▋▍▏₧□·↑→"
	/* e0 */ L"↓←ÁÍÓÚÝáíóúýÔôŮů"
	/* f0 */ L"ČĚŘŠŽčěřšž[\\]{|}";

static const u16 rom_b_chars[] =
	/* 00 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	/* 10 */ L"▶◀⏫⏬£¿¡♪\0\0✓\0\0\0\0\0"
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[\\]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz{|}~¦"
	/* 80 */ L"АБВГДЕЖЗИЙКЛМНОП"
	/* 90 */ L"РСТУФХЦЧШЩЪЫЬЭЮЯ"
	/* a0 */ L"ĂĄĆČĎĚĘĞğıİłŃŇŐŘ"
	/* b0 */ L"ŚŞşŠŢŤŮŰŹŻŽ\0\0\0\0\0"
	/* c0 */ L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"
	/* d0 */ L"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß"
	/* e0 */ L"àáâãäåæçèéêëìíîï"
	/* f0 */ L"ðñòóôõö÷øùúûüýþÿ";

/* Much like the ST7036's. */
static const u16 rom_c_chars[] =
	/* 00 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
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
	/* f0 */ L"˙¨°\0´½¼×÷≥≤«»≠√¯";

static const struct lcd44780_rom rom_a = {
	.name = "us2066-a",
	.bank = 0,
	.chars = rom_a_chars,
};

static const struct lcd44780_rom rom_b = {
	.name = "us2066-b",
	.bank = 1,
	.cyrillic_in_capitals = true,
	.chars = rom_b_chars,
};

static const struct lcd44780_rom rom_c = {
	.name = "us2066-c",
	.bank = 2,
	.chars = rom_c_chars,
};

const struct lcd44780_rom *const lcd44780_us2066_roms[] = {
	&rom_a,
	&rom_b,
	&rom_c,
	NULL
};
