/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETUP_RECORD_H
#define LCDCTL_SETUP_RECORD_H

#include "plan.h"

#define MAX_RECORDS	16

struct records {
	struct plan plans[MAX_RECORDS];
	int count;
	bool incomplete;	/* one could not be understood, and the user was told */
};

void load_records(struct records *records);
bool has_record(const char *name);

/* A name that no record has. */
struct string free_record_name(void);

/* Returns whether that changed the file. */
bool save_record(const struct plan *plan);
void remove_record(const struct plan *plan);

#endif
