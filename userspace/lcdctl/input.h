/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_INPUT_H
#define LCDCTL_INPUT_H

#include <iconv.h>

#include "lcdctl.h"

#define LINE_CELLS	4096

/* Characters that LCD44780_COMMIT takes, one to a cell. */
struct line {
	size_t count;
	bool cut;		/* there were more than LINE_CELLS */
	u32 cells[LINE_CELLS];
};

void line_add(struct line *line, u32 ch);

struct input {
	const char *name;	/* for messages */
	unsigned int line;	/* the number of the last one read */
	bool damaged;		/* a byte was invalid, and the user was told */

	int fd;			/* or -1 to read @words */
	char *const *words;
	size_t word_offset;
	const char *encoding;
	iconv_t decoder;
	char bytes[256];
	size_t byte_count;
	bool after_cr, ended;
};

/* Read @words, with spaces between them; without any, --file or standard input. */
void input_open(struct input *in, const struct args *args, char *const *words);

/* Returns false, and an empty @line, at the end. */
bool input_line(struct input *in, struct line *line);

/* Returns the exit status that the input deserves. */
int input_close(struct input *in);

#endif
