/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETUP_ADAPTER_H
#define LCDCTL_SETUP_ADAPTER_H

#include "plan.h"

/* The sysfs directory of I2C bus @bus. */
struct string adapter_dir(int bus);

/* Whether it is on a Raspberry Pi's pins 3 and 5. */
bool is_header_bus(int bus);

/* The bus with this number or name. Exits if there is none. */
int named_bus(const char *name);

/*
 * The bus to search: a Raspberry Pi's, which is turned on if need be, or the only one, or else
 * the user's choice. UNSET if there is none.
 */
int choose_bus(bool may_ask);

/* Numbers change from boot to boot, so a plan names its adapter. UNSET if that is not there. */
void plan_set_bus(struct plan *plan, int bus);
int plan_bus(const struct plan *plan);

#endif
