/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_I2C_H
#define LCDCTL_DOCTOR_I2C_H

#include "sysfs.h"

/* Whether nothing answers for the device in the sysfs directory @dir, which it then explains. */
bool check_i2c_address(const char *dir);

/* Names the likely chip, if the PCF8574's driver seems to have been given another. */
void check_backpack_chip(const char *dir, bool faulty);

#endif
