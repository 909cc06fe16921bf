/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETUP_OPTIONS_H
#define LCDCTL_SETUP_OPTIONS_H

#include "plan.h"

#define MAX_SETTINGS	16

/**
 * struct options - the command line of setup
 * @given: the settings that it gives
 * @settings: the same as words, by the number of their flag, to be laid over a record
 * @bus: a number or a name, or NULL
 * @add: look for a display that has no record
 * @restore: bring up those that have one
 * @undo: forget them
 * @yes: ask nothing, and write to a chip that may be no display's
 * @may_ask: there is a terminal, and neither --yes nor --dry-run
 */
struct options {
	struct plan given;
	const char *settings[MAX_SETTINGS];
	const char *bus;
	bool add, restore, undo, yes, may_ask;
};

/* @words end with NULL. Exits after --help, or on a mistake. */
void parse_options(struct options *options, char **words);
void apply_settings(const struct options *options, struct plan *plan);

#endif
