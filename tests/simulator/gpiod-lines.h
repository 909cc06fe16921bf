/* SPDX-License-Identifier: GPL-2.0-only */
/* As much of libgpiod as the tests need, over either of its two APIs. Errors abort. */
#ifndef GPIOD_LINES_H
#define GPIOD_LINES_H

#include <stdbool.h>

#define LINES_CONSUMER "gpiod-test"

/* Neighbouring lines of a chip; bit 0 of a value is the first. */
struct lines;

struct line_info {
	bool used, output, active_low;
	char name[32], consumer[32];
};

struct line_info line_info(const char *chip, unsigned int line);
/* As outputs, low. Returns NULL, with errno set, if one is in use. */
struct lines *lines_take(const char *chip, unsigned int first, unsigned int count);
void lines_release(struct lines *lines);

/* These return a negative number, with errno set, if the chip fails. */
int lines_output(struct lines *lines, unsigned int value);
int lines_input(struct lines *lines);
int lines_write(struct lines *lines, unsigned int value);
int lines_read(struct lines *lines);

#endif
