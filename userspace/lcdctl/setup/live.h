/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETUP_LIVE_H
#define LCDCTL_SETUP_LIVE_H

#include "plan.h"

/* The /dev/lcdN that is in the place of @plan, whoever made it; empty if there is none. */
struct string live_path(const struct plan *plan);

/* False if the display can start only with the next boot. */
bool live_is_possible(const struct plan *plan);

/* Brings the display up, in place of an earlier try. Says why, if it fails. */
bool live_start(const struct plan *plan);

/* Returns false if the display stays, because the firmware made it. */
bool live_stop(const struct plan *plan);

#endif
