/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETUP_GPIOCHIP_H
#define LCDCTL_SETUP_GPIOCHIP_H

#include "sysfs.h"

/* These take and give names such as "gpiochip0", and an empty one if there is no such chip. */
struct string find_gpiochip(const char *name_or_label);
struct string header_gpiochip(void);

struct string gpiochip_label(const char *name);
struct string gpiochip_dir(const char *name);

/* Lists them for the user, and returns how many there are. */
size_t print_gpiochips(void);

#endif
