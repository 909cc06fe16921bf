/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SELFTEST_WIRES_H
#define LCDCTL_SELFTEST_WIRES_H

#include "display.h"

/* Reports on the wires to one controller, and returns whether they are sound. */
bool check_wires(const struct display *lcd, unsigned int controller);

#endif
