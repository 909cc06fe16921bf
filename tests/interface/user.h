/* SPDX-License-Identifier: GPL-2.0-only */
/* What a user of /dev/lcdN does, and sees on the glass. */
#ifndef USER_H
#define USER_H

#include <errno.h>
#include <fcntl.h>
#include <linux/lcd44780.h>

#include "rig.h"

/*
 * The simulated panel as one string, such as "21<df>C|{0004040404000400} +cursor @1,1".
 *
 * Rows lose their trailing blanks. A code that is not ASCII in every ROM is <xx>,
 * and a glyph is its eight rows of dots. Then comes whatever is not as after a
 * probe: +dark +cursor +blink +unlit +tall +lines=N, and the place of a shown cursor.
 */
const char *look(struct rig *rig);

#define EXPECT_LOOK(rig, expected) EXPECT_STREQ(expected, look(rig))

#define FULL_ROW	"0123456789ABCDEF"

/* Glyphs for \e[LG, and the driver's own patterns as look() gives them. */
#define BELL		"040e0e0e1f000400"
#define BOX		"1f1111111111111f"
#define BLANK		"0000000000000000"
#define BACKSLASH	"{0010080402010000}"
#define TILDE		"{0000081502000000}"
#define EURO		"{07081e081e080700}"
#define E_ACUTE		"{02040e111f100e00}"

struct stream {
	const char *bytes;
	size_t length;
	const char *look;
};

#define STREAM(literal, look) { "" literal, sizeof(literal) - 1, look }

/*
 * Writes each stream to a display just reset: whole, then a byte at a time, and
 * in two parts at each byte inside a character. Prints and counts the wrong
 * looks, and adds the broken bus rules.
 */
int play(struct rig *rig, const struct stream *streams, size_t count);

/* A system call's result, or -errno. */
long result(long returned);

int open_again(struct rig *rig, int flags);
/* One write() of all of @text. */
void say(int fd, const char *text);
/* All that read() gives from the start, with | for each newline. */
const char *read_back(int fd);

/* The ioctls return 0 or -errno; the getters a number or -errno. */
int ask(int fd, unsigned long request, void *argument);
long get_number(struct rig *rig, unsigned long request);
int set_number(struct rig *rig, unsigned long request, __u32 number);
int turn_on(struct rig *rig, __u32 modes);
int turn_off(struct rig *rig, __u32 modes);
int set_cursor(struct rig *rig, __u32 row, __u32 col);
int shift_display(struct rig *rig, int count);
int shift_cursor(struct rig *rig, int count);
/* "row,col" */
const char *get_cursor(struct rig *rig);

/* From now on nothing else runs in the guest until the caller sleeps. */
void take_the_cpu(void);

#endif
