/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_H
#define LCDCTL_DOCTOR_H

#include "sysfs.h"

/* Print a finding, or what to do about the last one. */
__printf(1, 2) void diagnose(const char *fmt, ...);
__printf(1, 2) void advise(const char *fmt, ...);

/* Each looks at the device in the sysfs directory @dir, and says if it found a problem. */
bool check_pins(const char *dir);
bool check_i2c_address(const char *dir);

struct pin_state {
	bool used;
	struct string consumer;
};

/* Ask libgpiod about a line of /dev/@chip. Returns false, with errno set, if it cannot. */
bool query_pin(const char *chip, unsigned int offset, struct pin_state *state);

#endif
