/* SPDX-License-Identifier: GPL-2.0-only */
/* Causes, each with its cure, that doctor lists and that a failed setup ends with. */
#ifndef LCDCTL_ADVICE_H
#define LCDCTL_ADVICE_H

#include "hardware/hardware.h"

#define CHECK_THE_WIRES	"check the wires: power, ground, SDA and SCL"

/* For a module that is not loaded. */
struct string module_advice(const char *module);

/* For a plan whose I2C bus is not found. */
struct string bus_advice(const struct plan *plan);

/* For one who may not write to a display of that group. */
struct string group_advice(const char *group, const char *user);

/* Each of these is empty if it finds nothing wrong. @display is a directory of CLASS_DIR. */
struct string stray_file_advice(void);
struct string place_advice(const struct plan *plan);
struct string light_advice(const char *display);

#endif
