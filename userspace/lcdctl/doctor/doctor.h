/* SPDX-License-Identifier: GPL-2.0-only */
/* lcdctl doctor. Throughout, @dir is a device's directory in sysfs. */
#ifndef LCDCTL_DOCTOR_H
#define LCDCTL_DOCTOR_H

#include "advice/advice.h"

/* Print a problem, or what to do about the last one. */
extern unsigned int problems;
#define diagnose(fmt, ...)	(problems++, printf("  problem: " fmt "\n", ##__VA_ARGS__))
#define advise(fmt, ...)	printf("    " fmt "\n", ##__VA_ARGS__)
bool diagnose_any(const char *problem);	/* or NULL; returns whether there is one */

/* Each returns whether it found a problem. A @bound device holds its GPIO lines itself. */
bool check_i2c_address(const char *dir);
bool check_pins(const char *dir, bool bound);

/* Names the likely chip, if the PCF8574's driver seems to have been given another. */
void check_backpack_chip(unsigned int address, bool faulty);

/* If @node is a display that has become no device, explains that and returns true. */
bool check_orphan(const char *node);

/* Explains each saved display that is not up, or why there are no @displays at all. */
void check_missing(unsigned int displays);

/* @name is that of the display, such as "lcd0". */
void check_rgb_backlight(const char *dir, const char *name);

#endif
