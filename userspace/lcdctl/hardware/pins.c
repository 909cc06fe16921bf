// SPDX-License-Identifier: GPL-2.0-only
/* Which pin carries which of a panel's signals. */

#include <ctype.h>

#include "hardware.h"

#define MAX_PIN	1023

const char *const signal_names[SIGNALS] = {
	"rs", "rw", "en", "en2", "d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7", "bl", "reset",
};

int find_signal(const char *name)
{
	for (int signal = 0; signal < SIGNALS; signal++)
		if (!strcmp(signal_names[signal], name))
			return signal;
	return UNSET;
}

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
	struct string copy = format("%s", text);
	char *rest = *text ? copy.text : NULL;

	for (int signal = 0; signal < SIGNALS; signal++)
		pins->of[signal] = UNSET;

	while (rest) {
		char *number = strsep(&rest, ","), *end;
		int signal = find_signal(strsep(&number, "="));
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

struct string pins_text(const struct pins *pins)
{
	struct string text = {};

	for (int signal = 0; signal < SIGNALS; signal++)
		if (has_pin(pins, signal))
			append(&text, "%s%s=%d", *text.text ? "," : "", signal_names[signal],
			       pins->of[signal]);
	return text;
}

static int count_pins(const struct pins *pins, int first, int last)
{
	int count = 0;

	for (int signal = first; signal <= last; signal++)
		count += has_pin(pins, signal);
	return count;
}

const char *check_panel_pins(const struct pins *pins, int ports)
{
	int low_lines = count_pins(pins, PIN_D0, PIN_D3);

	if (!has_pin(pins, PIN_RS) || !has_pin(pins, PIN_EN) ||
	    count_pins(pins, PIN_D4, PIN_D7) < 4)
		return "the pins must include rs, en and d4 to d7";
	if (low_lines && (ports || low_lines < 4))
		return "d0 to d3 go together, and only on GPIO pins";
	if (has_pin(pins, PIN_RESET))
		return "a parallel panel has no reset pin";

	for (int signal = 0; ports && signal < SIGNALS; signal++)
		if (pins->of[signal] >= ports)
			return "the expander has no such pin";
	return NULL;
}
