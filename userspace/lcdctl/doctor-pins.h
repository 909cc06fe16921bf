/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_PINS_H
#define LCDCTL_DOCTOR_PINS_H

#include "sysfs.h"

/*
 * Looks at the GPIO lines of the device in the sysfs directory @dir, and says if it found a
 * problem. A @bound device holds its lines itself, so only the device tree can show a clash.
 */
bool check_pins(const char *dir, bool bound);

#endif
