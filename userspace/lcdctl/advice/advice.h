/* SPDX-License-Identifier: GPL-2.0-only */
/* Causes, each with its cure, that doctor lists and that a failed setup ends with. */
#ifndef LCDCTL_ADVICE_H
#define LCDCTL_ADVICE_H

#include "hardware/hardware.h"

#define CHECK_THE_WIRES	"check the wires: power, ground, SDA and SCL"

/* For the errno of a failed open_bus(). */
const char *bus_node_advice(void);

/* For a module that is not loaded. */
const char *module_advice(const char *module);

/* For a plan whose I2C bus is not found. */
const char *bus_advice(const struct plan *plan);

/* For one who may not write to a display of that group. */
const char *group_advice(const char *group, const char *user);

/* Each of these is NULL if it finds nothing wrong. @display is a directory of CLASS_DIR. */
const char *stray_file_advice(void);
const char *place_advice(const struct plan *plan);
const char *light_advice(const char *display);

#endif
