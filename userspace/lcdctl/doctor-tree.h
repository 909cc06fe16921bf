/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_TREE_H
#define LCDCTL_DOCTOR_TREE_H

#include "sysfs.h"

/* The module that drives the device in the sysfs directory @dir; NULL if it is no display. */
const char *driver_for(const char *dir);

/* Explains each display of the device tree that has become no device, and counts them. */
unsigned int check_orphans(void);

/* For a display in @dir whose class device is @name, such as "lcd0". */
void check_rgb_backlight(const char *dir, const char *name);

#endif
