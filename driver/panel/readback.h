/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_READBACK_H
#define LCD44780_READBACK_H

#include <linux/lcd44780.h>

#include "panel.h"

/* For a bus that may be read. Both check their arguments. */
int lcd44780_readback_status(struct lcd44780_panel *panel, struct lcd44780_chip_status *status);
int lcd44780_readback_ram(struct lcd44780_panel *panel, struct lcd44780_ram *ram);

#endif
