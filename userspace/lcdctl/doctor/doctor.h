/* SPDX-License-Identifier: GPL-2.0-only */
/* lcdctl doctor. Throughout, @dir is a device's directory in sysfs. */
#ifndef LCDCTL_DOCTOR_H
#define LCDCTL_DOCTOR_H

#include "advice/advice.h"

/* Print a problem, or what to do about the last one. */
extern unsigned int problems;
#define diagnose(fmt, ...)	(problems++, printf("  problem: " fmt "\n", ##__VA_ARGS__))
#define advise(fmt, ...)	printf("    " fmt "\n", ##__VA_ARGS__)

/* Each returns whether it found a problem. A @bound device holds its GPIO lines itself. */
bool check_i2c_address(const char *dir);
bool check_pins(const char *dir, bool bound);

/* Names the likely chip, if the PCF8574's driver seems to have been given another. */
void check_backpack_chip(const char *dir, bool faulty);

/* Explains each display of the device tree that has become no device, and counts them. */
unsigned int check_orphans(void);

/* Explains each saved display that is not up, or why there are no @displays at all. */
void check_missing(unsigned int displays);

/* @name is that of the display, such as "lcd0". */
void check_rgb_backlight(const char *dir, const char *name);

#endif
