/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_FINDING_H
#define LCDCTL_FINDING_H

#include "lcdctl.h"

/* Print a finding, or what to do about the last one. */
__printf(1, 2) void diagnose(const char *fmt, ...);
__printf(1, 2) void advise(const char *fmt, ...);

bool found_problems(void);

#endif
