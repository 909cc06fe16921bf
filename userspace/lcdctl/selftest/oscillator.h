/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SELFTEST_OSCILLATOR_H
#define LCDCTL_SELFTEST_OSCILLATOR_H

#include "display.h"

void measure_oscillator(const struct display *lcd, unsigned int controller);

#endif
