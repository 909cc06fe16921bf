// SPDX-License-Identifier: GPL-2.0-only
/* gpiod-lines.h over libgpiod 2. */

#include <errno.h>
#include <gpiod.h>
#include <stdio.h>
#include <stdlib.h>

#include "gpiod-lines.h"
#include "rig.h"

#define MAX_LINES 8

struct lines {
	struct gpiod_line_request *request;
	unsigned int first, count;
};

static struct gpiod_chip *open_chip(const char *path)
{
	struct gpiod_chip *chip = gpiod_chip_open(path);

	if (!chip)
		rig_die("cannot open %s: %m", path);
	return chip;
}

struct line_info line_info(const char *path, unsigned int offset)
{
	struct gpiod_chip *chip = open_chip(path);
	struct gpiod_line_info *line = gpiod_chip_get_line_info(chip, offset);
	struct line_info info;

	if (!line)
		rig_die("no line %u: %m", offset);

	info.used = gpiod_line_info_is_used(line);
	info.output = gpiod_line_info_get_direction(line) == GPIOD_LINE_DIRECTION_OUTPUT;
	info.active_low = gpiod_line_info_is_active_low(line);
	snprintf(info.name, sizeof(info.name), "%s", gpiod_line_info_get_name(line) ?: "");
	snprintf(info.consumer, sizeof(info.consumer), "%s",
		 gpiod_line_info_get_consumer(line) ?: "");
	gpiod_line_info_free(line);
	gpiod_chip_close(chip);
	return info;
}

static struct gpiod_line_config *configure(const struct lines *lines,
					   enum gpiod_line_direction direction, unsigned int value)
{
	struct gpiod_line_settings *settings = gpiod_line_settings_new();
	struct gpiod_line_config *config = gpiod_line_config_new();

	gpiod_line_settings_set_direction(settings, direction);
	for (unsigned int i = 0; i < lines->count; i++) {
		unsigned int offset = lines->first + i;

		gpiod_line_settings_set_output_value(settings, value >> i & 1);
		if (gpiod_line_config_add_line_settings(config, &offset, 1, settings))
			rig_die("cannot set up line %u: %m", offset);
	}
	gpiod_line_settings_free(settings);
	return config;
}

struct lines *lines_take(const char *path, unsigned int first, unsigned int count)
{
	struct gpiod_request_config *request = gpiod_request_config_new();
	struct lines *lines = malloc(sizeof(*lines));
	struct gpiod_chip *chip = open_chip(path);
	struct gpiod_line_config *config;
	int err;

	lines->first = first;
	lines->count = count;
	config = configure(lines, GPIOD_LINE_DIRECTION_OUTPUT, 0);
	gpiod_request_config_set_consumer(request, LINES_CONSUMER);
	lines->request = gpiod_chip_request_lines(chip, request, config);
	err = errno;

	gpiod_line_config_free(config);
	gpiod_request_config_free(request);
	gpiod_chip_close(chip);
	if (lines->request)
		return lines;

	free(lines);
	errno = err;
	return NULL;
}

void lines_release(struct lines *lines)
{
	gpiod_line_request_release(lines->request);
	free(lines);
}

static int reconfigure(struct lines *lines, enum gpiod_line_direction direction, unsigned int value)
{
	struct gpiod_line_config *config = configure(lines, direction, value);
	int result = gpiod_line_request_reconfigure_lines(lines->request, config);

	gpiod_line_config_free(config);
	return result;
}

int lines_output(struct lines *lines, unsigned int value)
{
	return reconfigure(lines, GPIOD_LINE_DIRECTION_OUTPUT, value);
}

int lines_input(struct lines *lines)
{
	return reconfigure(lines, GPIOD_LINE_DIRECTION_INPUT, 0);
}

int lines_write(struct lines *lines, unsigned int value)
{
	enum gpiod_line_value values[MAX_LINES];

	for (unsigned int i = 0; i < lines->count; i++)
		values[i] = value >> i & 1;
	return gpiod_line_request_set_values(lines->request, values);
}

int lines_read(struct lines *lines)
{
	enum gpiod_line_value values[MAX_LINES];
	int value = 0;

	if (gpiod_line_request_get_values(lines->request, values))
		return -1;
	for (unsigned int i = 0; i < lines->count; i++)
		value |= values[i] << i;
	return value;
}
