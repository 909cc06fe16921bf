/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETUP_CONFIGFS_H
#define LCDCTL_SETUP_CONFIGFS_H

#include "plan.h"

/* Says why, if it fails. */
bool configfs_add(const struct plan *plan);
void configfs_remove(const char *name);

/* The name of the device that was made for the plan @name; empty if there is none. */
struct string configfs_device(const char *name);

/* Removes the displays of a setup that was killed before it could record them. */
void configfs_remove_unrecorded(void);

#endif
