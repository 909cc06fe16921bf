// SPDX-License-Identifier: GPL-2.0-only
/* The little of Unicode that a character panel needs. */
#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/types.h>

#include "unicode.h"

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
 * The canonical pairs of Latin, modern Greek, Slavic Cyrillic and kana, and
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
	{ 0x3099,
	  L"うかきくけこさしすせそたちつてとはひふへほ",
	  L"ゔがぎぐげござじずぜぞだぢづでどばびぶべぼ" },
	{ 0x309a, /* semi-voiced sound mark */
	  L"ハヒフヘホはひふへほ",
	  L"パピプペポぱぴぷぺぽ" },
};

static int compare_range(const void *key, const void *entry)
{
	const struct char_range *range = entry;
	u32 ch = *(const u32 *)key;

	return ch < range->first ? -1 : ch > range->last;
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

/* Α to Ϋ and α to ϋ: with no marks, or only the diaeresis that capitals keep. */
static bool is_plain_greek(u32 ch)
{
	return (ch >= 0x0391 && ch <= 0x03ab) || (ch >= 0x03b1 && ch <= 0x03cb);
}

static u32 greek_capital(u32 ch)
{
	u32 plain = ch;

	while (plain && !is_plain_greek(plain))
		plain = lcd44780_stand_in(plain);
	if (plain == 0x03c2)		/* the final ς */
		return 0x03a3;
	return plain >= 0x03b1 ? plain - 0x20 : plain ?: ch;
}

static u32 cyrillic_capital(u32 ch)
{
	if (ch < 0x0430)
		return ch;
	if (ch < 0x0460)		/* а to я, and ѐ to џ */
		return ch - (ch < 0x0450 ? 0x20 : 0x50);

	/* The rest are pairs, each capital first, but the pair Ӏ and ӏ has seven inside it. */
	if (ch == 0x04cf)
		return 0x04c0;
	return ch > 0x04c0 && ch < 0x04cf ? (ch - 1) | 1 : ch & ~1;
}

u32 lcd44780_capital(u32 ch)
{
	switch (lcd44780_script(ch)) {
	case LCD44780_GREEK:
		return greek_capital(ch);
	case LCD44780_CYRILLIC:
		return cyrillic_capital(ch);
	default:
		return ch;
	}
}
