/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SELFTEST_REPORT_H
#define LCDCTL_SELFTEST_REPORT_H

#include "display.h"

/* Where data line @n is on the usual connector. */
#define DATA_PIN(n)	(7 + (n))

enum verdict { PASSED, FAILED, NOTED, SKIPPED };

/* What the machine and the display are. Nothing in it tells whose they are. */
void report_system(const struct display *lcd);

/* One line of the report. Returns whether @verdict is not FAILED. */
__printf(3, 4) bool report(const char *check, enum verdict verdict, const char *fmt, ...);

/* Ends the report, and returns the exit status. */
int report_result(void);

#endif
