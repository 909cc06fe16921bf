/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETUP_BACKPACK_H
#define LCDCTL_SETUP_BACKPACK_H

#include "pins.h"

/* Whether a panel behind the PCF8574 answers when it is taken to have these pins. */
bool panel_answers(int fd, const struct pins *pins);

/* Looks for the pins with which it does. Fails if its R/W is grounded. */
bool find_backpack_pins(int fd, struct pins *pins);

/* True if the backlight's pin is at the base of an NPN transistor, and so lights it when high. */
bool light_is_active_high(int fd, const struct pins *pins);

#endif
