/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETUP_IDENTIFY_H
#define LCDCTL_SETUP_IDENTIFY_H

#include "catalog.h"

/* None of these may be called for a chip that may be an AiP31068: they all read it. */

/* False if the chip at @address is certainly no display's. This only reads. */
bool may_be_display(int fd, int address);

/* The kind of display that the chip belongs to, or NULL. No register of it is written. */
const struct type *identify(int fd, int address);

/* Whether an expander's chip is what the user says it is. Other types are taken on trust. */
bool is_of_type(int fd, int address, const struct type *type);

#endif
