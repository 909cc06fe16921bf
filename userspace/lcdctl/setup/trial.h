/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETUP_TRIAL_H
#define LCDCTL_SETUP_TRIAL_H

#include "options.h"

/*
 * Tries one guess at the display. If it holds, completes @plan and leaves the display up. With
 * nobody to ask, any guess that the driver accepts holds. Exits if the flags do not suit it.
 */
bool try_plan(struct plan *plan, const struct options *options, bool doubts_light);

#endif
