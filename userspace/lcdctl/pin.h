/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_PIN_H
#define LCDCTL_PIN_H

#include "sysfs.h"

struct pin_state {
	bool used;
	struct string consumer;
};

/* Ask libgpiod about a line of /dev/@chip. Returns false, with errno set, if it cannot. */
bool query_pin(const char *chip, unsigned int offset, struct pin_state *state);

#endif
