// SPDX-License-Identifier: GPL-2.0-only
/* All that lcdctl needs of libgpiod, for both of its APIs. */

#include <gpiod.h>

#include "pin.h"

#if GPIOD_MAJOR >= 2

static bool query_line(struct gpiod_chip *chip, unsigned int offset, struct pin_state *state)
{
	struct gpiod_line_info *info = gpiod_chip_get_line_info(chip, offset);

	if (!info)
		return false;
	state->used = gpiod_line_info_is_used(info);
	state->consumer = format("%s", gpiod_line_info_get_consumer(info) ?: "");
	gpiod_line_info_free(info);
	return true;
}

#else

static bool query_line(struct gpiod_chip *chip, unsigned int offset, struct pin_state *state)
{
	struct gpiod_line *line = gpiod_chip_get_line(chip, offset);

	if (!line)
		return false;
	state->used = gpiod_line_is_used(line);
	state->consumer = format("%s", gpiod_line_consumer(line) ?: "");
	return true;
}

#endif

bool query_pin(const char *name, unsigned int offset, struct pin_state *state)
{
	struct gpiod_chip *chip = gpiod_chip_open(format("/dev/%s", name).text);
	bool known;

	if (!chip)
		return false;
	known = query_line(chip, offset, state);
	gpiod_chip_close(chip);
	return known;
}
