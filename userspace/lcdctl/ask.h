/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_ASK_H
#define LCDCTL_ASK_H

#include "sysfs.h"

/* Questions go to standard error, so that a report can be redirected. The end of input exits. */
__printf(1, 2) struct string ask(const char *fmt, ...);
__printf(2, 3) bool confirm(bool usual, const char *fmt, ...);
int ask_number(const char *question, int min, int max, int usual);

#endif
