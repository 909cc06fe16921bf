/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETUP_OVERLAY_H
#define LCDCTL_SETUP_OVERLAY_H

#include "plan.h"

#define MAX_PARAMETERS	32

struct overlay {
	const char *name;
	struct string parameters[MAX_PARAMETERS];
	int count;
};

/* The Raspberry Pi overlay for @plan, with the parameters that differ from its defaults. */
void plan_overlay(const struct plan *plan, struct overlay *overlay);

#endif
