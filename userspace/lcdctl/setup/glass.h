/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETUP_GLASS_H
#define LCDCTL_SETUP_GLASS_H

#include "plan.h"

/* Gives @plan what nobody has said and nobody will be asked. Exits if the supply is unknown. */
void assume_the_rest(struct plan *plan);

/*
 * Brings the display up, and settles the rest by asking what it shows. @doubts_light: the
 * backlight's polarity is a guess. Returns false, with the display down, if nothing is seen.
 */
bool settle_on_glass(struct plan *plan, bool doubts_light);

void ask_supply(struct plan *plan);
void greet(const struct plan *plan);

#endif
