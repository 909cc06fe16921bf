// SPDX-License-Identifier: GPL-2.0-only
/*
 * What to show for a character that cannot be shown itself.
 *
 * A stand-in is one step simpler, and may have a stand-in of its own: й, и, i.
 * Every such chain ends in ASCII that all the ROMs have, except in Hebrew. Its
 * readers cannot use a Latin letter of the same sound in a word that runs the other
 * way, so a letter has a stand-in only if something has nearly its shape.
 */
#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/types.h>

#include "unicode.h"

#define FULL_WIDTH_FIRST	0xff01
#define FULL_WIDTH_LAST		0xff5e

/* The stand-in, or 0, for each of @length characters from @first on. */
struct run {
	u16 first;
	u16 length;
	const u16 *stand_ins;
};

/* Emoji do not fit in the 16 bits of a string's characters. */
struct emoji_range {
	u32 first;
	u32 last;
	u32 stand_in;
};

#define RUN(first, stand_ins)	{ (first), sizeof(stand_ins) / sizeof(u16) - 1, (stand_ins) }

/* Sorted. The ASCII at the start is what some ROM lacks. */
static const struct run runs[] = {
	RUN(0x005c, L"/"),					/* \ */
	RUN(0x0060, L"'"),					/* ` */
	RUN(0x007b, L"(!)-"),					/* {|}~ */
	RUN(0x00a0, L" !cL*Y|S\"Ca\"-\0R-o+23'uP.,1o\"///?"),	/* ¡¢ to ¾¿ */
	RUN(0x00c0, L"AAAAAAACEEEEIIIIDNOOOOOxOUUUUYPs"),	/* ÀÁ to Þß */
	RUN(0x00e0, L"aaaaaaaceeeeiiiidnooooo/ouuuuypy"),	/* àá to þÿ */
	RUN(0x0100, L"AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGg"),	/* Āā to Ğğ */
	RUN(0x0120, L"GgGgHhHhIiIiIiIiIiYyJjKkkLlLlLlL"),	/* Ġġ to ľĿ */
	RUN(0x0140, L"lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSs"),	/* ŀŁ to Şş */
	RUN(0x0160, L"SsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs"),	/* Šš to žſ */
	RUN(0x0180, L"bBBb\0\0OCcDDDd\0EEEFfGG\0IIKkl\0MNnO"),	/* ƀƁ to ƞƟ */
	RUN(0x01a0, L"OoGgPp\0\0\0S\0tTtTUuUVYyZzZ"),		/* Ơơ to ƶƷ */
	RUN(0x01c0, L"||#!DDdLLlNNnAaIiOoUuUuUuUuUueAa"),	/* ǀǁ to Ǟǟ */
	RUN(0x01e0, L"AaAaGgGgKkOoOoZzjDDdGg\0\0NnAaAaOo"),	/* Ǡǡ to Ǿǿ */
	RUN(0x0200, L"AaAaEeEeIiIiOoOoRrRrUuUuSsTt\0\0Hh"),	/* Ȁȁ to Ȟȟ */
	RUN(0x0220, L"Nd\0\0ZzAaEeOoOoOoOoYylntj\0\0ACcLTs"),	/* Ƞȡ to Ⱦȿ */
	RUN(0x0240, L"z''BUVEeJjQqRrYyaa\0bocddee\0ee\0e"),	/* ɀɁ to ɜɞ */
	RUN(0x0260, L"gg\0g\0hh\0ii\0lll\0m\0mnn\0o\0\0\0r\0\0rrr"),	/* ɠɡ to ɽɾ */
	RUN(0x027f, L"r\0\0ss\0\0\0ttuuvvwy\0zzz\0'"),		/* ɿʂ to ʒʔ */
	RUN(0x029a, L"e\0\0jk"),				/* ʚʝʞ */
	RUN(0x02a0, L"q"),					/* ʠ */
	RUN(0x02b0, L"h\0j\0\0\0\0w\0'\"'''''"),		/* ʰʲ to ʾʿ */
	RUN(0x02c6, L"^v'\0'`\0\0\0\0:"),			/* ˆˇ to ˋː */
	RUN(0x02d9, L"'o\0~\""),				/* ˙˚˜˝ */
	RUN(0x02e3, L"x"),					/* ˣ */
	RUN(0x02ee, L"\""),					/* ˮ */
	RUN(0x0374, L"',"),					/* ʹ͵ */
	RUN(0x037e, L";"),					/* ; */
	RUN(0x0384, L"'\0Α·ΕΗΙ\0Ο\0ΥΩ"),			/* ΄Ά to ΎΏ */
	RUN(0x0390, L"ϊABGDEZH8IKLMNXO"),			/* ΐΑ to ΞΟ */
	RUN(0x03a0, L"nP\0STYFXYOÏŸαεηι"),			/* ΠΡ to ήί */
	RUN(0x03b0, L"ϋabgdezn8ikluvxo"),			/* ΰα to ξο */
	RUN(0x03c0, L"npsstufxywιυουω"),			/* πρ to ύώ */
	RUN(0x03d0, L"βθ\0\0\0φπ"),				/* ϐϑϕϖ */
	RUN(0x03f0, L"κρc\0\0ε"),				/* ϰϱϲϵ */
	RUN(0x0400, L"ÈЕЋГESIІJЛНhКИУЦ"), /* ЀЁ to ЎЏ */
	RUN(0x0410, L"A6BGDEJ3IИKLMHOn"),			/* АБ to ОП */
	RUN(0x0420, L"PCTYFXC4WШЬYbEUR"),			/* РС to ЮЯ */
	RUN(0x0430, L"a6Bgdej3iиklMHon"),			/* аб to оп */
	RUN(0x0440, L"pcTyfxc4wшьybeuR"),			/* рс to юя */
	RUN(0x0450, L"èећгesiіjлнhкиуц"), /* ѐё to ўџ */
	RUN(0x0460, L"OoЕеЭэЯя\0\0Уу"),				/* Ѡѡ to Ѫѫ */
	RUN(0x0472, L"ФфVvѴѵ\0\0ѠѡѠѡOo"),			/* Ѳѳ to Ѿѿ */
	RUN(0x048a, L"Йй\0\0Рр"),				/* ҊҋҎҏ */
	RUN(0x0490, L"ГгГгГгЖжЗзКкКкКк"), /* Ґґ to Ҟҟ */
	RUN(0x04a0, L"КкНнНнПпОоСсТтYy"), /* Ҡҡ to Үү */
	RUN(0x04b0, L"YyХхЦцЧчЧчhhЕеЕе"), /* Ұұ to Ҿҿ */
	RUN(0x04c0, L"IЖжКкЛлНнНнЧчМмI"), /* ӀӁ to ӎӏ */
	RUN(0x04d0, L"ĂăÄäÆæЕеƏəƏəЖжЗз"), /* Ӑӑ to Ӟӟ */
	RUN(0x04e0, L"ЗзИиИиÖöΘθӨөЭэУу"), /* Ӡӡ to Ӯӯ */
	RUN(0x04f0, L"УуУуЧчГгЫыГгХхХх"), /* Ӱӱ to Ӿӿ */
	RUN(0x0500, L"ДдЂђ\0\0\0\0ЉљЊњ"),			/* Ԁԁ to Ԋԋ */
	RUN(0x0510, L"ЕеЛл\0\0\0\0ЯяQqWwКк"),			/* Ԑԑ to Ԟԟ */
	RUN(0x0520, L"ЛлНнПпҺһНн\0\0\0\0Лл"), /* Ԡԡ to Ԯԯ */
	RUN(0x05be, L"-"),					/* Hebrew */
	RUN(0x05c0, L"|\0\0:"),					/* Hebrew */
	RUN(0x05d0, L"Xﾕ\0007\0|\0n\0'\x05dbｺ\0ﾛ\0|"),	/* Hebrew */
	RUN(0x05e0, L"]oy\x05e4\0\x05e6\0pﾌw"),		/* Hebrew */
	RUN(0x05f0, L"\x05d5\x05d5\"'\""),			/* Hebrew */
	RUN(0x1d49, L"e"),					/* ᵉ */
	RUN(0x1e00, L"AaBbBbBbCcDdDdDdDdDdEeEeEeEeEeFf"),	/* Ḁḁ to Ḟḟ */
	RUN(0x1e20, L"GgHhHhHhHhHhIiIiKkKkKkLlLlLlLlMm"),	/* Ḡḡ to Ḿḿ */
	RUN(0x1e40, L"MmMmNnNnNnNnOoOoOoOoPpPpRrRrRrRr"),	/* Ṁṁ to Ṟṟ */
	RUN(0x1e60, L"SsSsSsSsSsTtTtTtTtUuUuUuUuUuVvVv"),	/* Ṡṡ to Ṿṿ */
	RUN(0x1e80, L"WwWwWwWwWwXxXxYyZzZzZzhtwyas\0\0S"),	/* Ẁẁ to ẛẞ */
	RUN(0x1ea0, L"AaAaÂâÂâÂâÂâÂâĂăĂăĂăĂăĂăEeEeEeÊê"), /* Vietnamese */
	RUN(0x1ec0, L"ÊêÊêÊêÊêIiIiOoOoÔôÔôÔôÔôÔôƠơƠơƠơ"),
	RUN(0x1ee0, L"ƠơƠơUuUuƯưƯưƯưƯưƯưYyYyYyYy"),
	RUN(0x1f00, L"ααάάάάάάΑΑΆΆΆΆΆΆ"), /* ἀἁ to ἎἏ */
	RUN(0x1f10, L"εεέέέέ\0\0ΕΕΈΈΈΈ"), /* ἐἑ to ἜἝ */
	RUN(0x1f20, L"ηηήήήήήήΗΗΉΉΉΉΉΉ"), /* ἠἡ to ἮἯ */
	RUN(0x1f30, L"ιιίίίίίίΙΙΊΊΊΊΊΊ"), /* ἰἱ to ἾἿ */
	RUN(0x1f40, L"οοόόόό\0\0ΟΟΌΌΌΌ"), /* ὀὁ to ὌὍ */
	RUN(0x1f50, L"υυύύύύύύ\0Υ\0Ύ\0Ύ\0Ύ"), /* ὐὑ to ὝὟ */
	RUN(0x1f60, L"ωωώώώώώώΩΩΏΏΏΏΏΏ"), /* ὠὡ to ὮὯ */
	RUN(0x1f70, L"άάέέήήίίόόύύώώ"), /* ὰά to ὼώ */
	RUN(0x1f80, L"ααάάάάάάΑΑΆΆΆΆΆΆ"), /* ᾀᾁ to ᾎᾏ */
	RUN(0x1f90, L"ηηήήήήήήΗΗΉΉΉΉΉΉ"), /* ᾐᾑ to ᾞᾟ */
	RUN(0x1fa0, L"ωωώώώώώώΩΩΏΏΏΏΏΏ"), /* ᾠᾡ to ᾮᾯ */
	RUN(0x1fb0, L"ααάαά\0άάΑΑΆΆΑ"), /* ᾰᾱ to Άᾼ */
	RUN(0x1fc2, L"ήηή\0ήήΈΈΉΉΗ"), /* ῂῃ to Ήῌ */
	RUN(0x1fd0, L"ιιίί\0\0ίίΙΙΊΊ"), /* ῐῑ to ῚΊ */
	RUN(0x1fe0, L"υυύύρρύύΥΥΎΎΡ"), /* ῠῡ to ΎῬ */
	RUN(0x1ff2, L"ώωώ\0ώώΌΌΏΏΩ"), /* ῲῳ to Ώῼ */
	RUN(0x2000, L"           "),				/* spaces */
	RUN(0x2010, L"------|_''''\"\"\"\""),			/* ‐‑ to „‟ */
	RUN(0x2020, L"++*>....  "),				/* †‡ to …‧ */
	RUN(0x202f, L" %\0'\"\0'\"\0\0<>"),			/* ‰′ to ‹› */
	RUN(0x2043, L"-/"),					/* ⁃⁄ */
	RUN(0x204a, L"7"),					/* ⁊ */
	RUN(0x2052, L"%"),					/* ⁒ */
	RUN(0x205f, L" "),					/* spaces */
	RUN(0x2070, L"0i\0\000456789+-=()n"),			/* ⁰ⁱ to ⁾ⁿ */
	RUN(0x2080, L"0123456789+-=()"),			/* ₀₁ to ₍₎ */
	RUN(0x20a9, L"WS\0E"),					/* ₩₪€ */
	RUN(0x20b4, L"H\0\0\0\0RL\0\0P\0B"),			/* ₴₹₺₽₿ */
	RUN(0x2103, L"C"),					/* ℃ */
	RUN(0x2109, L"F"),					/* ℉ */
	RUN(0x2113, L"l\0\0NP"),				/* ℓ№℗ */
	RUN(0x2122, L"T\0\0\0Ω\0\0\0KA"),			/* ™ΩKÅ */
	RUN(0x2139, L"i"),					/* ℹ */
	RUN(0x2153, L"//"),					/* ⅓⅔ */
	RUN(0x2190, L"<^>v"),					/* ←↑→↓ */
	RUN(0x21b5, L"<"),					/* ↵ */
	RUN(0x2206, L"Δ"),					/* ∆ */
	RUN(0x220f, L"Π\0Σ-\0\0/\\*o.\0\0\0\0008\0\0\0\0|"),	/* ∏∑ to ∞∣ */
	RUN(0x2236, L":"),					/* ∶ */
	RUN(0x223c, L"~"),					/* ∼ */
	RUN(0x2248, L"~"),					/* ≈ */
	RUN(0x2260, L"#=\0\0<>"),				/* ≠≡≤≥ */
	RUN(0x22c5, L"."),					/* ⋅ */
	RUN(0x231b, L"X"),					/* ⌛ */
	RUN(0x237e, L"!"),					/* ⍾ */
	RUN(0x23ce, L"↵^"),					/* ⏎⏏ */
	RUN(0x23e9, L"><\0\0><>⍾\0\0⌛◀▶▲▼=#●O"), /* ⏩⏪ to ⏺⏻ */
	RUN(0x2500, L"--||--||++||++++++++++++++++++++"),	/* ─━ to ┞┟ */
	RUN(0x2520, L"++++++++++++++++++++++++++++++++"),	/* ┠┡ to ┾┿ */
	RUN(0x2540, L"++++++++++++--||-|++++++++++++++"),	/* ╀╁ to ╞╟ */
	RUN(0x2560, L"+++++++++++++++++/\\X-|-|-|-|-|-|"),	/* ╠╡ to ╾╿ */
	RUN(0x2580, L"\"__--==##▊#▌||▏||.:#\"|"),		/* ▀▁ to ▔▕ */
	RUN(0x25a0, L"⏹#"),					/* ■□ */
	RUN(0x25b2, L"^\0\0\0>\0▶\0▶\0v"),			/* ▲▶▸►▼ */
	RUN(0x25c0, L"<\0◀\0◀\0*\0\0\0\0o\0\0\0*"),		/* ◀◂ to ○● */
	RUN(0x25e6, L"o"),					/* ◦ */
	RUN(0x25fc, L"⏹"),					/* ◼ */
	RUN(0x2600, L"*=/❄\0*★"),				/* ☀☁ to ★☆ */
	RUN(0x2611, L"✓\0\0☂"),					/* ☑☔ */
	RUN(0x2639, L"()☺☀☾("),					/* ☹☺ to ☽☾ */
	RUN(0x2661, L"♥\0\0\0*\0\0\0♪dd♫b\0#"),			/* ♡♥ to ♭♯ */
	RUN(0x26a0, L"!!"),					/* ⚠⚡ */
	RUN(0x26ab, L"●"),					/* ⚫ */
	RUN(0x26c4, L"❄☁\0\0⚡"),				/* ⛄⛅⛈ */
	RUN(0x2705, L"✓"),					/* ✅ */
	RUN(0x2713, L"v✓\0✗x✗"),				/* ✓✔✖✗✘ */
	RUN(0x2744, L"*"),					/* ❄ */
	RUN(0x274c, L"✗"),					/* ❌ */
	RUN(0x2757, L"!"),					/* ❗ */
	RUN(0x2764, L"♥"),					/* ❤ */
	RUN(0x27a1, L"→"),					/* ➡ */
	RUN(0x2b05, L"←↑↓"),					/* ⬅⬆⬇ */
	RUN(0x2b50, L"★"),					/* ⭐ */
	RUN(0x3000, L" ,."),					/* 、。 */
	RUN(0x3008, L"<><>[][][]"),				/* 〈〉 to 【】 */
	RUN(0x301c, L"~"),					/* 〜 */
	RUN(0x309d, L"\"\""),					/* ゝゞ */
	RUN(0x30fb, L"·\0\"\""),				/* ・ヽヾ */
	RUN(0xa78b, L"''"),					/* Ꞌꞌ */
};

/* Sorted. */
static const struct emoji_range emoji[] = {
	{ 0x1f319, 0x1f31c, 0x263e },	/* 🌙 as ☾ */
	{ 0x1f31e, 0x1f31e, 0x2600 },	/* 🌞 as ☀ */
	{ 0x1f31f, 0x1f31f, 0x2605 },	/* 🌟 as ★ */
	{ 0x1f321, 0x1f321, 'T' },	/* 🌡 */
	{ 0x1f324, 0x1f325, 0x26c5 },	/* 🌤 as ⛅ */
	{ 0x1f326, 0x1f326, 0x1f327 },	/* 🌦 as 🌧 */
	{ 0x1f327, 0x1f327, 0x2602 },	/* 🌧 as ☂ */
	{ 0x1f328, 0x1f328, 0x2744 },	/* 🌨 as ❄ */
	{ 0x1f329, 0x1f329, 0x26a1 },	/* 🌩 as ⚡ */
	{ 0x1f32b, 0x1f32b, 0x2601 },	/* 🌫 as ☁ */
	{ 0x1f3b5, 0x1f3b5, 0x266a },	/* 🎵 as ♪ */
	{ 0x1f3b6, 0x1f3b6, 0x266b },	/* 🎶 as ♫ */
	{ 0x1f493, 0x1f49f, 0x2665 },	/* 💓 as ♥ */
	{ 0x1f4a7, 0x1f4a7, 'o' },	/* 💧 */
	{ 0x1f500, 0x1f500, 'X' },	/* 🔀 */
	{ 0x1f501, 0x1f501, 'R' },	/* 🔁 */
	{ 0x1f502, 0x1f504, 0x1f501 },	/* 🔂 as 🔁 */
	{ 0x1f507, 0x1f507, 'x' },	/* 🔇 */
	{ 0x1f508, 0x1f509, 0x1f50a },	/* 🔈 as 🔊 */
	{ 0x1f50a, 0x1f50a, '<' },	/* 🔊 */
	{ 0x1f50b, 0x1f50b, 'B' },	/* 🔋 */
	{ 0x1f512, 0x1f512, 'L' },	/* 🔒 */
	{ 0x1f514, 0x1f514, 0x237e },	/* 🔔 as ⍾ */
	{ 0x1f534, 0x1f535, 0x25cf },	/* 🔴 as ● */
	{ 0x1f5a4, 0x1f5a4, 0x2665 },	/* 🖤 as ♥ */
	{ 0x1f600, 0x1f60e, 0x263a },	/* 😀 as ☺ */
	{ 0x1f61e, 0x1f622, 0x2639 },	/* 😞 as ☹ */
	{ 0x1f641, 0x1f641, 0x2639 },	/* 🙁 as ☹ */
	{ 0x1f642, 0x1f642, 0x263a },	/* 🙂 as ☺ */
	{ 0x1fb80, 0x1fb80, '=' },	/* 🮀 */
	{ 0x1fb82, 0x1fb82, '"' },	/* 🮂 */
};

static int compare_run(const void *key, const void *entry)
{
	const struct run *run = entry;
	u32 ch = *(const u32 *)key;

	return ch < run->first ? -1 : ch - run->first >= run->length;
}

static int compare_emoji(const void *key, const void *entry)
{
	const struct emoji_range *range = entry;
	u32 ch = *(const u32 *)key;

	return ch < range->first ? -1 : ch > range->last;
}

u32 lcd44780_stand_in(u32 ch)
{
	const struct emoji_range *range;
	const struct run *run;

	if (ch >= FULL_WIDTH_FIRST && ch <= FULL_WIDTH_LAST)
		return ch - FULL_WIDTH_FIRST + '!';

	run = bsearch(&ch, runs, ARRAY_SIZE(runs), sizeof(*run), compare_run);
	if (run)
		return run->stand_ins[ch - run->first];

	range = bsearch(&ch, emoji, ARRAY_SIZE(emoji), sizeof(*range), compare_emoji);
	return range ? range->stand_in : 0;
}

u8 lcd44780_nearest_ascii(u32 ch)
{
	do
		ch = lcd44780_stand_in(ch);
	while (ch > '~');
	return ch;
}
