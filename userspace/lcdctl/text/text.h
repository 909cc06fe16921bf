/* SPDX-License-Identifier: GPL-2.0-only */
/* Text on its way to a display: decoded, cleaned, spelt out and put in visual order. */
#ifndef LCDCTL_TEXT_H
#define LCDCTL_TEXT_H

#include <iconv.h>
#include <wchar.h>

#include "lib/lib.h"
#include "rom.h"

#define LINE_CELLS	4096
#define ESC		0x1b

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
	bool damaged;		/* a byte was invalid: the user was told, and the command fails */

	/* Unless @wake_at is 0, a wait for input calls @wake once now_ms() has reached it. */
	void (*wake)(struct input *in);
	long long wake_at;

	int fd;			/* or -1 to read @words */
	char *const *words;
	size_t word_offset;
	const char *encoding;
	iconv_t decoder;
	char bytes[256];
	size_t byte_count;
	bool after_cr, ended;
};

#define INPUT_FLAGS \
	{ 'f', "file", "FILE", "read FILE; - is standard input" }, \
	{ 'e', "encoding", "NAME", "the input's encoding (default: the locale's)" }

/* Read @words, with spaces between them; without any, what INPUT_FLAGS name. */
void input_open(struct input *in, char *const *words);

/* The next character, or WEOF. Every kind of line end comes as a newline. */
wint_t input_char(struct input *in);

/* Returns false, and an empty @line, at the end. */
bool input_line(struct input *in, struct line *line);

/* Calls @wake for as long as @wake_at is set, or until @fd has input. */
void input_wait(struct input *in, int fd);

/*
 * Spells out, in several cells, what @rom and the driver cannot show in one.
 * With @ascii, spells all that it can in ASCII.
 */
void spell_line(struct line *line, const struct lcd44780_rom *rom, bool ascii);

/* Whether the first letter of @line is one that is read from right to left. */
bool bidi_is_leftward(const struct line *line);

/* Puts up to LINE_CELLS of a line's cells in the order that they take on the glass. */
void bidi_reorder(u32 *cells, size_t count, bool leftward);

/* Passes over the escape sequence whose ESC was just read. Returns the character after it. */
wint_t skip_escape(struct input *in);

enum emoji_state {
	EMOJI_NONE,
	EMOJI_PICTURE,		/* after a picture and any modifiers */
	EMOJI_JOINED,		/* after those and a zero-width joiner */
	EMOJI_HALF_FLAG,	/* after the first of two regional indicators */
};

/* Whether @ch, the next character of a line, is a further picture of the same emoji. */
bool emoji_swallows(enum emoji_state *state, u32 ch);

/* Fills @height @rows from all of @in: art, numbers or a piece of a program. Exits if it cannot. */
void read_glyph(struct input *in, u8 *rows, unsigned int height);

#endif
