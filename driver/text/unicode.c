// SPDX-License-Identifier: GPL-2.0-only
/* The little of Unicode that a character panel needs. */
#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/types.h>

#include "unicode.h"

#define FULL_WIDTH_FIRST	0xff01
#define FULL_WIDTH_LAST		0xff5e

struct char_range {
	u32 first;
	u32 last;
};

/* Each of @bases, followed by @mark, is the character at the same place in @results. */
struct composition {
	u16 mark;
	const u16 *bases;
	const u16 *results;
};

/* The nearest ASCII, or 0, for each of @length characters from @first on. */
struct ascii_run {
	u16 first;
	u16 length;
	const char *ascii;
};

/* Sorted. */
static const struct char_range zero_width[] = {
	{ 0x0080, 0x009f },	/* C1 controls */
	{ 0x00ad, 0x00ad },	/* soft hyphen */
	{ 0x0300, 0x036f },	/* combining accents */
	{ 0x0483, 0x0489 },	/* Cyrillic marks */
	{ 0x0591, 0x05bd },	/* Hebrew points */
	{ 0x05bf, 0x05bf },
	{ 0x05c1, 0x05c2 },
	{ 0x05c4, 0x05c5 },
	{ 0x05c7, 0x05c7 },
	{ 0x061c, 0x061c },	/* Arabic letter mark, a bidi control */
	{ 0x180b, 0x180f },	/* Mongolian variation selectors */
	{ 0x1ab0, 0x1aff },	/* more combining accents */
	{ 0x1dc0, 0x1dff },
	{ 0x200b, 0x200f },	/* zero-width space, joiners, bidi marks */
	{ 0x202a, 0x202e },	/* bidi embedding */
	{ 0x2060, 0x206f },	/* word joiner, bidi isolates */
	{ 0x20d0, 0x20ff },	/* combining marks for symbols */
	{ 0x3099, 0x309a },	/* combining kana sound marks */
	{ 0xfe00, 0xfe0f },	/* variation selectors */
	{ 0xfe20, 0xfe2f },	/* combining half marks */
	{ 0xfeff, 0xfeff },	/* byte order mark */
	{ 0xfff9, 0xfffb },	/* annotation controls */
	{ 0x1f3fb, 0x1f3ff },	/* emoji skin tones */
	{ 0xe0000, 0xe0fff },	/* tags, more variation selectors */
};

/*
 * The canonical pairs of Latin, modern Greek, Slavic Cyrillic and katakana, and
 * the signs that would mean the opposite without their stroke. A mark may have
 * several entries.
 */
static const struct composition compositions[] = {
	{ 0x0300, /* grave */
	  L"AEINOUWYaeinouwyÂÊÔ",
	  L"ÀÈÌǸÒÙẀỲàèìǹòùẁỳẦỀỒ" },
	{ 0x0300,
	  L"ÜâêôüĂăĒēŌōƠơƯưЕИеи",
	  L"ǛầềồǜẰằḔḕṐṑỜờỪừЀЍѐѝ" },
	{ 0x0301, /* acute */
	  L"ACEGIKLMNOPRSUWYZacegi",
	  L"ÁĆÉǴÍḰĹḾŃÓṔŔŚÚẂÝŹáćéǵí" },
	{ 0x0301,
	  L"klmnoprsuwyzÂÅÆÇÊÏÔÕØÜ",
	  L"ḱĺḿńóṕŕśúẃýźẤǺǼḈẾḮỐṌǾǗ" },
	{ 0x0301,
	  L"âåæçêïôõøüĂăĒēŌōŨũƠơƯư",
	  L"ấǻǽḉếḯốṍǿǘẮắḖḗṒṓṸṹỚớỨứ" },
	{ 0x0301,
	  L"ΑΕΗΙΟΥΩαεηιουωϊϋГКгк",
	  L"ΆΈΉΊΌΎΏάέήίόύώΐΰЃЌѓќ" },
	{ 0x0302, /* circumflex */
	  L"ACEGHIJOSUWYZace",
	  L"ÂĈÊĜĤÎĴÔŜÛŴŶẐâĉê" },
	{ 0x0302,
	  L"ghijosuwyzẠạẸẹỌọ",
	  L"ĝĥîĵôŝûŵŷẑẬậỆệỘộ" },
	{ 0x0303, /* tilde */
	  L"AEINOUVYaeinouvyÂÊÔâêôĂăƠơƯư",
	  L"ÃẼĨÑÕŨṼỸãẽĩñõũṽỹẪỄỖẫễỗẴẵỠỡỮữ" },
	{ 0x0304, /* macron */
	  L"AEGIOUYaegiouyÄÆÕ",
	  L"ĀĒḠĪŌŪȲāēḡīōūȳǞǢȬ" },
	{ 0x0304,
	  L"ÖÜäæõöüǪǫȦȧȮȯḶḷṚṛ",
	  L"ȪǕǟǣȭȫǖǬǭǠǡȰȱḸḹṜṝ" },
	{ 0x0306, /* breve */
	  L"AEGIOUaegiouȨȩИУиуẠạ",
	  L"ĂĔĞĬŎŬăĕğĭŏŭḜḝЙЎйўẶặ" },
	{ 0x0307, /* dot above */
	  L"ABCDEFGHIMNOPRSTWXYZabc",
	  L"ȦḂĊḊĖḞĠḢİṀṄȮṖṘṠṪẆẊẎŻȧḃċ" },
	{ 0x0307,
	  L"defghmnoprstwxyzŚśŠšſṢṣ",
	  L"ḋėḟġḣṁṅȯṗṙṡṫẇẋẏżṤṥṦṧẛṨṩ" },
	{ 0x0308, /* diaeresis */
	  L"AEHIOUWXYaehiotu",
	  L"ÄËḦÏÖÜẄẌŸäëḧïöẗü" },
	{ 0x0308,
	  L"wxyÕõŪūΙΥιυІЕеі",
	  L"ẅẍÿṎṏṺṻΪΫϊϋЇЁёї" },
	{ 0x0309, /* hook above */
	  L"AEIOUYaeiouyÂÊÔâêôĂăƠơƯư",
	  L"ẢẺỈỎỦỶảẻỉỏủỷẨỂỔẩểổẲẳỞởỬử" },
	{ 0x030a, /* ring above */
	  L"AUauwy",
	  L"ÅŮåůẘẙ" },
	{ 0x030b, /* double acute */
	  L"OUou",
	  L"ŐŰőű" },
	{ 0x030c, /* caron */
	  L"ACDEGHIKLNORSTUZacd",
	  L"ǍČĎĚǦȞǏǨĽŇǑŘŠŤǓŽǎčď" },
	{ 0x030c,
	  L"eghijklnorstuzÜüƷʒ",
	  L"ěǧȟǐǰǩľňǒřšťǔžǙǚǮǯ" },
	{ 0x030f, /* double grave */
	  L"AEIORUaeioru",
	  L"ȀȄȈȌȐȔȁȅȉȍȑȕ" },
	{ 0x0311, /* inverted breve */
	  L"AEIORUaeioru",
	  L"ȂȆȊȎȒȖȃȇȋȏȓȗ" },
	{ 0x031b, /* horn */
	  L"OUou",
	  L"ƠƯơư" },
	{ 0x0323, /* dot below */
	  L"ABDEHIKLMNORSTUVWYZab",
	  L"ẠḄḌẸḤỊḲḶṂṆỌṚṢṬỤṾẈỴẒạḅ" },
	{ 0x0323,
	  L"dehiklmnorstuvwyzƠơƯư",
	  L"ḍẹḥịḳḷṃṇọṛṣṭụṿẉỵẓỢợỰự" },
	{ 0x0324, /* diaeresis below */
	  L"Uu",
	  L"Ṳṳ" },
	{ 0x0325, /* ring below */
	  L"Aa",
	  L"Ḁḁ" },
	{ 0x0326, /* comma below */
	  L"STst",
	  L"ȘȚșț" },
	{ 0x0327, /* cedilla */
	  L"CDEGHKLNRSTcdeghklnrst",
	  L"ÇḐȨĢḨĶĻŅŖŞŢçḑȩģḩķļņŗşţ" },
	{ 0x0328, /* ogonek */
	  L"AEIOUaeiou",
	  L"ĄĘĮǪŲąęįǫų" },
	{ 0x032d, /* circumflex below */
	  L"DELNTUdelntu",
	  L"ḒḘḼṊṰṶḓḙḽṋṱṷ" },
	{ 0x032e, /* breve below */
	  L"Hh",
	  L"Ḫḫ" },
	{ 0x0330, /* tilde below */
	  L"EIUeiu",
	  L"ḚḬṴḛḭṵ" },
	{ 0x0331, /* macron below */
	  L"BDKLNRTZbdhklnrtz",
	  L"ḆḎḴḺṈṞṮẔḇḏẖḵḻṉṟṯẕ" },
	{ 0x0338, /* long solidus overlay */
	  L"<=>←→≈≡≤≥",
	  L"≮≠≯↚↛≉≢≰≱" },
	{ 0x3099, /* voiced sound mark */
	  L"ウカキクケコサシスセソタチツテトハヒフヘホワヰヱヲ",
	  L"ヴガギグゲゴザジズゼゾダヂヅデドバビブベボヷヸヹヺ" },
	{ 0x309a, /* semi-voiced sound mark */
	  L"ハヒフヘホ",
	  L"パピプペポ" },
};

#define RUN(first, ascii)	{ (first), sizeof(ascii) - 1, (ascii) }

/* Sorted. The ASCII at the start is what some ROM lacks. */
static const struct ascii_run ascii_runs[] = {
	RUN(0x005c, "/"),					/* \ */
	RUN(0x0060, "'"),					/* ` */
	RUN(0x007b, "(!)-"),					/* {|}~ */
	RUN(0x00a0, " !cL*Y|S\"Ca\"-\0R-o+23'uP.,1o\"\0\0\0?"),	/* ¡¢£ to º»¿ */
	RUN(0x00c0, "AAAAAAACEEEEIIIIDNOOOOOxOUUUUYPs"),	/* ÀÁÂ to ÝÞß */
	RUN(0x00e0, "aaaaaaaceeeeiiiidnooooo/ouuuuypy"),	/* àáâ to ýþÿ */
	RUN(0x0100, "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGg"),	/* ĀāĂ to ĝĞğ */
	RUN(0x0120, "GgGgHhHhIiIiIiIiIiYyJjKkkLlLlLlL"),	/* ĠġĢ to ĽľĿ */
	RUN(0x0140, "lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSs"),	/* ŀŁł to ŝŞş */
	RUN(0x0160, "SsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs"),	/* ŠšŢ to Žžſ */
	RUN(0x018f, "E\0\0f"),					/* Əƒ */
	RUN(0x01a0, "Oo"),					/* Ơơ */
	RUN(0x01af, "Uu\0\0\0\0\0\0Z"),				/* ƯưƷ */
	RUN(0x01cd, "AaIiOoUuUuUuUuUu\0Aa"),			/* ǍǎǏ to ǜǞǟ */
	RUN(0x01e0, "AaAaGgGgKkOoOoZzj\0\0\0Gg\0\0NnAaAaOo"),	/* ǠǡǢ to ǽǾǿ */
	RUN(0x0200, "AaAaEeEeIiIiOoOoRrRrUuUuSsTt\0\0Hh"),	/* ȀȁȂ to țȞȟ */
	RUN(0x0226, "AaEeOoOoOoOoYy\0\0\0j"),			/* ȦȧȨ to Ȳȳȷ */
	RUN(0x0259, "e"),					/* ə */
	RUN(0x0292, "z"),					/* ʒ */
	RUN(0x02b9, "'\"'''"),					/* ʹʺʻʼʽ */
	RUN(0x02c6, "^v"),					/* ˆˇ */
	RUN(0x02d9, "'o\0~\""),					/* ˙˚˜˝ */
	RUN(0x02e3, "x"),					/* ˣ */
	RUN(0x037e, ";"),					/* ; */
	RUN(0x03a9, "O"),					/* Ω */
	RUN(0x03bc, "u"),					/* μ */
	RUN(0x03c2, "s"),					/* ς */
	RUN(0x0401, "E\0\0\0\0\0I"),				/* ЁЇ */
	RUN(0x0451, "e\0\0\0\0\0i"),				/* ёї */
	RUN(0x1e00, "AaBbBbBbCcDdDdDdDdDdEeEeEeEeEeFf"),	/* ḀḁḂ to ḝḞḟ */
	RUN(0x1e20, "GgHhHhHhHhHhIiIiKkKkKkLlLlLlLlMm"),	/* ḠḡḢ to ḽḾḿ */
	RUN(0x1e40, "MmMmNnNnNnNnOoOoOoOoPpPpRrRrRrRr"),	/* ṀṁṂ to ṝṞṟ */
	RUN(0x1e60, "SsSsSsSsSsTtTtTtTtUuUuUuUuUuVvVv"),	/* ṠṡṢ to ṽṾṿ */
	RUN(0x1e80, "WwWwWwWwWwXxXxYyZzZzZzhtwy\0s\0\0S"),	/* ẀẁẂ to ẙẛẞ */
	RUN(0x1ea0, "AaAaAaAaAaAaAaAaAaAaAaAaEeEeEeEe"),	/* ẠạẢ to ẽẾế */
	RUN(0x1ec0, "EeEeEeEeIiIiOoOoOoOoOoOoOoOoOoOo"),	/* ỀềỂ to ờỞở */
	RUN(0x1ee0, "OoOoUuUuUuUuUuUuUuYyYyYyYy"),		/* ỠỡỢ to ỷỸỹ */
	RUN(0x2000, "           \0\0\0\0\0------|_''''\"\"\"\""),	/* ‐‑‒ to ”„‟ */
	RUN(0x2020, "++*>....  \0\0\0\0\0 \0\0'\"\0'\"\0\0<>"),	/* †‡• to ‶‹› */
	RUN(0x2043, "-/"),					/* ⁃⁄ */
	RUN(0x205f, " "),					/* spaces */
	RUN(0x2070, "0i"),					/* ⁰ⁱ */
	RUN(0x2074, "456789+-=()n"),				/* ⁴⁵⁶ to ⁽⁾ⁿ */
	RUN(0x2080, "0123456789+-=()"),				/* ₀₁₂ to ₌₍₎ */
	RUN(0x20ac, "E"),					/* € */
	RUN(0x2103, "C\0\0\0\0\0F"),				/* ℃℉ */
	RUN(0x2113, "l\0\0N"),					/* ℓ№ */
	RUN(0x2126, "O\0\0\0KA"),				/* ΩKÅ */
	RUN(0x2190, "<^>v"),					/* ←↑→↓ */
	RUN(0x21b5, "<"),					/* ↵ */
	RUN(0x2212, "-\0\0/\\*o."),				/* −∕∖∗∘∙ */
	RUN(0x2223, "|"),					/* ∣ */
	RUN(0x2236, ":\0\0\0\0\0~"),				/* ∶∼ */
	RUN(0x2248, "~"),					/* ≈ */
	RUN(0x2260, "#=\0\0<>"),				/* ≠≡≤≥ */
	RUN(0x22c5, "."),					/* ⋅ */
	RUN(0x2500, "--||--||++||++++++++++++++++++++"),	/* ─━│ to ┝┞┟ */
	RUN(0x2520, "++++++++++++++++++++++++++++++++"),	/* ┠┡┢ to ┽┾┿ */
	RUN(0x2540, "++++++++++++--||-|++++++++++++++"),	/* ╀╁╂ to ╝╞╟ */
	RUN(0x2560, "+++++++++++++++++/\\X-|-|-|-|-|-|"),	/* ╠╡╢ to ╽╾╿ */
	RUN(0x2580, "\"__--==#####|||||.:#"),			/* ▀▁▂ to ░▒▓ */
	RUN(0x25a0, "##"),					/* ■□ */
	RUN(0x25b2, "^\0\0\0>\0\0\0>\0v"),			/* ▲▶►▼ */
	RUN(0x25c0, "<\0\0\0<\0*\0\0\0\0o\0\0\0*"),		/* ◀◄◆○● */
	RUN(0x25e6, "o"),					/* ◦ */
	RUN(0x2665, "*"),					/* ♥ */
	RUN(0x2713, "vv\0\0xx"),				/* ✓✔✗✘ */
	RUN(0x2764, "*"),					/* ❤ */
	RUN(0x3000, " "),					/* spaces */
};

static int compare_range(const void *key, const void *entry)
{
	const struct char_range *range = entry;
	u32 ch = *(const u32 *)key;

	return ch < range->first ? -1 : ch > range->last;
}

static int compare_run(const void *key, const void *entry)
{
	const struct ascii_run *run = entry;
	u32 ch = *(const u32 *)key;

	return ch < run->first ? -1 : ch - run->first >= run->length;
}

bool lcd44780_is_zero_width(u32 ch)
{
	if (ch < zero_width[0].first)
		return false;

	return bsearch(&ch, zero_width, ARRAY_SIZE(zero_width), sizeof(*zero_width), compare_range);
}

u32 lcd44780_compose(u32 base, u32 mark)
{
	const struct composition *pairs;
	unsigned int i;

	for (pairs = compositions; pairs < compositions + ARRAY_SIZE(compositions); pairs++) {
		if (pairs->mark != mark)
			continue;

		for (i = 0; pairs->bases[i]; i++)
			if (pairs->bases[i] == base)
				return pairs->results[i];
	}

	return 0;
}

u8 lcd44780_nearest_ascii(u32 ch)
{
	const struct ascii_run *run;

	if (ch >= FULL_WIDTH_FIRST && ch <= FULL_WIDTH_LAST)
		return ch - FULL_WIDTH_FIRST + '!';

	run = bsearch(&ch, ascii_runs, ARRAY_SIZE(ascii_runs), sizeof(*run), compare_run);
	return run ? run->ascii[ch - run->first] : 0;
}
