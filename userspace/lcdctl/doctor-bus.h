/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_BUS_H
#define LCDCTL_DOCTOR_BUS_H

#include "lcdctl.h"

/* Each looks at the device in the sysfs directory @dir, and says if it found a problem. */
bool check_pins(const char *dir);
bool check_i2c_address(const char *dir);

#endif
