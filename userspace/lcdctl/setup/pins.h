/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETUP_PINS_H
#define LCDCTL_SETUP_PINS_H

#include "sysfs.h"

enum signal {
	PIN_RS, PIN_RW, PIN_EN, PIN_EN2,
	PIN_D0, PIN_D3 = PIN_D0 + 3, PIN_D4, PIN_D7 = PIN_D4 + 3,
	PIN_BL, PIN_RESET, SIGNALS
};

/* For each signal, a GPIO line, a port of an expander, or UNSET. */
struct pins {
	int of[SIGNALS];
};

/* As in the overlays' pin_NAME parameters. */
extern const char *const signal_names[SIGNALS];

/* Takes "rs=0,en=2,...". Returns what is wrong with it, or NULL. */
const char *parse_pins(struct pins *pins, const char *text);

/* The same, for a text that is known to be right. */
struct pins known_pins(const char *text);
struct string pins_text(const struct pins *pins);
bool uses_pin(const struct pins *pins, int pin);

/* What keeps these from driving a parallel panel, or NULL. @ports is 0 for GPIO lines. */
const char *check_panel_pins(const struct pins *pins, int ports);

static inline bool has_pin(const struct pins *pins, enum signal signal)
{
	return pins->of[signal] != UNSET;
}

#endif
