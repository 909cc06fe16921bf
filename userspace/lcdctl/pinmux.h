/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_PINMUX_H
#define LCDCTL_PINMUX_H

#include "sysfs.h"

/*
 * The device to which the running device tree gives @pin of the GPIO controller whose
 * node is the directory @controller, as "I2S (/soc/i2s@7e203000)"; empty if there is none.
 * The node in the directory @except, which may be NULL, does not count. This needs no
 * privilege, and touches no pin.
 */
struct string pin_owner(const char *controller, u32 pin, const char *except);

#endif
