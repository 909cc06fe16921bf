// SPDX-License-Identifier: GPL-2.0-only
/* gpiod-lines.h over libgpiod 1.6. */

#include <errno.h>
#include <gpiod.h>
#include <stdio.h>

#include "gpiod-lines.h"
#include "rig.h"

struct lines {
	struct gpiod_chip *chip;
	struct gpiod_line_bulk bulk;
	int values[GPIOD_LINE_BULK_MAX_LINES];
};

static struct gpiod_chip *open_chip(const char *path)
{
	struct gpiod_chip *chip = gpiod_chip_open(path);

	if (!chip)
		rig_die("cannot open %s: %m", path);
	return chip;
}

static struct gpiod_line *get_line(struct gpiod_chip *chip, unsigned int offset)
{
	struct gpiod_line *line = gpiod_chip_get_line(chip, offset);

	if (!line)
		rig_die("no line %u: %m", offset);
	return line;
}

struct line_info line_info(const char *path, unsigned int offset)
{
	struct gpiod_chip *chip = open_chip(path);
	struct gpiod_line *line = get_line(chip, offset);
	struct line_info info = {
		.used = gpiod_line_is_used(line),
		.output = gpiod_line_direction(line) == GPIOD_LINE_DIRECTION_OUTPUT,
		.active_low = gpiod_line_active_state(line) == GPIOD_LINE_ACTIVE_STATE_LOW,
	};

	snprintf(info.name, sizeof(info.name), "%s", gpiod_line_name(line) ?: "");
	snprintf(info.consumer, sizeof(info.consumer), "%s", gpiod_line_consumer(line) ?: "");
	gpiod_chip_close(chip);
	return info;
}

struct lines *lines_take(const char *path, unsigned int first, unsigned int count)
{
	struct lines *lines = calloc(1, sizeof(*lines));
	int err;

	lines->chip = open_chip(path);
	for (unsigned int i = 0; i < count; i++)
		gpiod_line_bulk_add(&lines->bulk, get_line(lines->chip, first + i));
	if (!gpiod_line_request_bulk_output(&lines->bulk, LINES_CONSUMER, lines->values))
		return lines;

	err = errno;
	lines_release(lines);
	errno = err;
	return NULL;
}

void lines_release(struct lines *lines)
{
	gpiod_chip_close(lines->chip);
	free(lines);
}

static const int *spread(struct lines *lines, unsigned int value)
{
	for (unsigned int i = 0; i < lines->bulk.num_lines; i++)
		lines->values[i] = value >> i & 1;
	return lines->values;
}

int lines_output(struct lines *lines, unsigned int value)
{
	return gpiod_line_set_direction_output_bulk(&lines->bulk, spread(lines, value));
}

int lines_input(struct lines *lines)
{
	return gpiod_line_set_direction_input_bulk(&lines->bulk);
}

int lines_write(struct lines *lines, unsigned int value)
{
	return gpiod_line_set_value_bulk(&lines->bulk, spread(lines, value));
}

int lines_read(struct lines *lines)
{
	int value = 0;

	if (gpiod_line_get_value_bulk(&lines->bulk, lines->values))
		return -1;
	for (unsigned int i = 0; i < lines->bulk.num_lines; i++)
		value |= lines->values[i] << i;
	return value;
}
