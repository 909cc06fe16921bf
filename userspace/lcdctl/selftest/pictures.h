/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SELFTEST_PICTURES_H
#define LCDCTL_SELFTEST_PICTURES_H

#include "display.h"

/* Shows test pictures, asks what is seen, and reports on that. */
void check_pictures(const struct display *lcd);

#endif
