// SPDX-License-Identifier: GPL-2.0-only
/* Which pin carries which of a panel's signals. */

#include <ctype.h>

#include "hardware.h"

#define MAX_PIN	1023

const char *const signal_names[SIGNALS + 1] = {
	"rs", "rw", "en", "en2", "d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7", "bl", "reset",
};

bool has_pin(const struct pins *pins, enum signal signal)
{
	return pins->of[signal] != UNSET;
}

bool uses_pin(const struct pins *pins, int pin)
{
	for (int signal = 0; signal < SIGNALS; signal++)
		if (pins->of[signal] == pin)
			return true;
	return false;
}

const char *parse_pins(struct pins *pins, const char *text)
{
	char *rest = *text ? format("%s", text) : NULL;

	for (int signal = 0; signal < SIGNALS; signal++)
		pins->of[signal] = UNSET;

	while (rest) {
		char *number = strsep(&rest, ","), *end;
		int signal = index_in(strsep(&number, "="), signal_names);
		long pin;

		if (signal == UNSET || !number || !isdigit((unsigned char)*number))
			return "must name a wiring, or be like rs=25,en=24,d4=23,d5=17,d6=27,d7=22";
		pin = strtol(number, &end, 10);
		if (*end || pin > MAX_PIN)
			return "must give each signal a number from 0 to 1023";
		if (has_pin(pins, signal) || uses_pin(pins, pin))
			return "must not use a signal or a pin twice";
		pins->of[signal] = pin;
	}
	return NULL;
}

struct pins known_pins(const char *text)
{
	struct pins pins;

	parse_pins(&pins, text);
	return pins;
}

const char *pins_text(const struct pins *pins)
{
	const char *text = "";

	for (int signal = 0; signal < SIGNALS; signal++)
		if (has_pin(pins, signal))
			append_item(&text, ",", "%s=%d", signal_names[signal], pins->of[signal]);
	return text;
}

const char *check_panel_pins(const struct pins *pins, int ports)
{
	u32 low_lines = 0xf << PIN_D0, needed = BIT(PIN_RS) | BIT(PIN_EN) | 0xf << PIN_D4;
	u32 present = 0;
	int highest = 0;

	for (int signal = 0; signal < SIGNALS; signal++) {
		present |= has_pin(pins, signal) << signal;
		highest = max(highest, pins->of[signal]);
	}
	if (needed & ~present)
		return "the pins must include rs, en and d4 to d7";
	if (present & low_lines && (ports || low_lines & ~present))
		return "d0 to d3 go together, and only on GPIO pins";
	if (has_pin(pins, PIN_RESET))
		return "a parallel panel has no reset pin";
	return ports && highest >= ports ? "the expander has no such pin" : NULL;
}
