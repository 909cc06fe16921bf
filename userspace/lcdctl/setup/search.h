/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETUP_SEARCH_H
#define LCDCTL_SETUP_SEARCH_H

#include "options.h"

/* Looks for a display on I2C. If it finds one, completes @plan and leaves the display up. */
bool search_i2c(struct plan *plan, const struct options *options);

#endif
