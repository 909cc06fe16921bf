/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SELFTEST_MEMORY_H
#define LCDCTL_SELFTEST_MEMORY_H

#include "display.h"

/* Reports on one controller's two RAMs, and on its address counter at the end of each line. */
void check_memory(const struct display *lcd, unsigned int controller);

#endif
