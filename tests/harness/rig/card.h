/* SPDX-License-Identifier: GPL-2.0-only */
/* Test cards: text for every cell of a panel of any size. No two cards have a cell in common. */
#ifndef CARD_H
#define CARD_H

#include <kselftest_harness.h>

#include "rig.h"

/* Every ROM has these at their ASCII codes. Their number is prime, so rows differ too. */
static inline char card_cell(const struct rig *rig, int card, int row, int col)
{
	static const char signs[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz123456789";

	return signs[(card + row * rig->config.cols + col) % (sizeof(signs) - 1)];
}

static inline const char *card_rows(const struct rig *rig, int card, char separator)
{
	char text[4 * 81], *at = text;

	for (int row = 0; row < rig->config.rows; row++) {
		for (int col = 0; col < rig->config.cols; col++)
			*at++ = card_cell(rig, card, row, col);
		*at++ = separator;
	}
	return rig_format("%.*s", (int)(at - text - 1), text);
}

static inline void card_write(struct rig *rig, int card)
{
	rig_print(rig, "\e[H%s", card_rows(rig, card, '\n'));
}

/* As rig_glass() would give it. */
static inline const char *card_glass(const struct rig *rig, int card)
{
	return card_rows(rig, card, '|');
}

/* On a readable bus a repair would hide a mistake, so none may have been needed. */
static inline void expect_card_shows(struct __test_metadata *_metadata, struct rig *rig, int card)
{
	card_write(rig, card);
	EXPECT_STREQ(card_glass(rig, card), rig_glass(rig));
	EXPECT_EQ(0, rig_violations(rig));
	EXPECT_EQ(0, rig_attr_number(rig, "repairs"));
}

/*
 * After a message has broken off, a backpack that may not be read has unknown levels. The one
 * byte that lowers E may then move RS and the data with it, but no other rule may be broken.
 */
static inline void expect_rules_kept_despite_breaks(struct __test_metadata *_metadata,
						    struct rig *rig)
{
	long long blind_bytes = rig->config.readable ? 0 : rig_attr_number(rig, "bus_errors");

	EXPECT_GE(2 * blind_bytes, rig_counter(rig, "hold"));
	EXPECT_EQ(rig_counter(rig, "hold"), rig_violations(rig));
}

/* Ends a table's loop at the first entry that fails, and names it. */
#define STOP_IF_FAILED(...) do {		\
	if (!__test_passed(_metadata))		\
		rig_die(__VA_ARGS__);		\
} while (0)

#endif
