// SPDX-License-Identifier: GPL-2.0-only
/* How doctor words what it finds. */

#include <stdarg.h>
#include <stdio.h>

#include "finding.h"

static unsigned int problems;

void diagnose(const char *fmt, ...)
{
	va_list ap;

	problems++;
	fputs("  problem: ", stdout);
	va_start(ap, fmt);
	vprintf(fmt, ap);
	va_end(ap);
	putchar('\n');
}

void advise(const char *fmt, ...)
{
	va_list ap;

	fputs("    ", stdout);
	va_start(ap, fmt);
	vprintf(fmt, ap);
	va_end(ap);
	putchar('\n');
}

bool found_problems(void)
{
	return problems;
}
