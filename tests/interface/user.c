// SPDX-License-Identifier: GPL-2.0-only

#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "rig-internal.h"
#include "user.h"

static void put_code(FILE *out, const uint8_t *cgram, uint8_t code)
{
	if (code < 2 * LCD44780_GLYPHS) {
		const uint8_t *rows = cgram + code % 8 * LCD44780_GLYPH_ROWS;

		fputc('{', out);
		for (int row = 0; row < LCD44780_GLYPH_ROWS; row++)
			fprintf(out, "%02x", rows[row] & 0x1f);
		fputc('}', out);
	} else if (code < ' ' || code == '\\' || code >= '~') {
		fprintf(out, "<%02x>", code);
	} else {
		fputc(code, out);
	}
}

static void put_cells(FILE *out, struct rig *rig)
{
	const char *cells = rig_snapshot(rig, "cells");
	const uint8_t *cgram = rig_cgram(rig, 0);

	for (int row = 0; row < rig->config.rows; row++) {
		const char *codes = cells + row * rig->config.cols;
		int length = rig->config.cols;

		while (length && codes[length - 1] == ' ')
			length--;
		if (row)
			fputc('|', out);
		for (int col = 0; col < length; col++)
			put_code(out, cgram, codes[col]);
	}
}

static int field(const char *state, const char *name)
{
	const char *line = RIG_PATH("\n%s ", name), *found = strstr(state, line);

	if (!found)
		rig_die("no \"%s\" in the state", name);
	return atoi(found + strlen(line));
}

static void put_state(FILE *out, struct rig *rig)
{
	int usual_lines = rig->config.rows == 1 && !rig->config.split ? 1 : 2;
	const char *state = rig_snapshot(rig, "state");

	if (!field(state, "lit"))
		fputs(" +dark", out);
	if (field(state, "cursor"))
		fputs(" +cursor", out);
	if (field(state, "blink"))
		fputs(" +blink", out);
	if (!field(state, "backlight"))
		fputs(" +unlit", out);
	if (field(state, "tall_font") && field(state, "lines") == 1)
		fputs(" +tall", out);
	if (field(state, "lines") != usual_lines)
		fprintf(out, " +lines=%d", field(state, "lines"));
	if (field(state, "cursors"))
		fprintf(out, " @%d,%d", field(state, "cursor_row"), field(state, "cursor_col"));
}

const char *look(struct rig *rig)
{
	size_t size;
	char *text;
	FILE *out = open_memstream(&text, &size);

	put_cells(out, rig);
	put_state(out, rig);
	fclose(out);
	return rig_keep(text);
}

/* Writes @first bytes, and the rest in pieces of @piece. */
static bool plays_right(struct rig *rig, const struct stream *stream, size_t first, size_t piece)
{
	const char *seen;

	say(rig->fd, "\ec");
	for (size_t done = 0, size = first; done < stream->length; done += size, size = piece) {
		if (size > stream->length - done)
			size = stream->length - done;
		if (rig_write(rig, stream->bytes + done, size) != size)
			rig_die("a write failed: %m");
	}

	rig_await_blanks(rig->fd);
	seen = look(rig);
	if (!strcmp(seen, stream->look))
		return true;

	fputs("# \"", stderr);
	for (const char *at = stream->bytes; at < stream->bytes + stream->length; at++)
		fprintf(stderr, *at >= ' ' && *at <= '~' ? "%c" : "\\x%02x", (uint8_t)*at);
	fprintf(stderr, "\" in writes of %zu, then %zu:\n", first, piece);
	fprintf(stderr, "#   expected \"%s\"\n#   got      \"%s\"\n", stream->look, seen);
	return false;
}

int play(struct rig *rig, const struct stream *streams, size_t count)
{
	int wrong = 0;

	for (const struct stream *stream = streams; stream < streams + count; stream++) {
		bool right = plays_right(rig, stream, stream->length, 0) &&
			     plays_right(rig, stream, 1, 1);

		/* Only a cut inside a character leaves something on the glass to take back. */
		for (size_t cut = 1; right && cut < stream->length; cut++)
			if ((stream->bytes[cut] & 0xc0) == 0x80)
				right = plays_right(rig, stream, cut, stream->length);
		wrong += !right;
	}
	return wrong + rig_violations(rig);
}

long result(long returned)
{
	return -rig_errno(returned) ?: returned;
}

int open_again(struct rig *rig, int flags)
{
	return rig_open_stacked(rig->node, flags);
}

void say(int fd, const char *text)
{
	if (write(fd, text, strlen(text)) != strlen(text))
		rig_die("a write failed: %m");
}

const char *read_back(int fd)
{
	char text[1024];
	ssize_t length = pread(fd, text, sizeof(text), 0);

	if (length < 0)
		rig_die("a read failed: %m");
	for (ssize_t i = 0; i < length; i++)
		if (text[i] == '\n')
			text[i] = '|';
	return rig_format("%.*s", (int)length, text);
}

int ask(int fd, unsigned long request, void *argument)
{
	return result(ioctl(fd, request, argument));
}

long get_number(struct rig *rig, unsigned long request)
{
	__u32 number;

	return ask(rig->fd, request, &number) ?: (long)number;
}

int set_number(struct rig *rig, unsigned long request, __u32 number)
{
	return ask(rig->fd, request, &number);
}

int turn_on(struct rig *rig, __u32 modes)
{
	return ask(rig->fd, LCD44780_SET_MODES, &(struct lcd44780_modes){ modes, modes });
}

int turn_off(struct rig *rig, __u32 modes)
{
	return ask(rig->fd, LCD44780_SET_MODES, &(struct lcd44780_modes){ modes, 0 });
}

int set_cursor(struct rig *rig, __u32 row, __u32 col)
{
	return ask(rig->fd, LCD44780_SET_CURSOR, &(struct lcd44780_position){ row, col });
}

int shift_display(struct rig *rig, int count)
{
	struct lcd44780_shift shift = { LCD44780_SHIFT_DISPLAY, count };

	return ask(rig->fd, LCD44780_SHIFT, &shift);
}

int shift_cursor(struct rig *rig, int count)
{
	struct lcd44780_shift shift = { LCD44780_SHIFT_CURSOR, count };

	return ask(rig->fd, LCD44780_SHIFT, &shift);
}

const char *get_cursor(struct rig *rig)
{
	struct lcd44780_position cursor;
	int err = ask(rig->fd, LCD44780_GET_CURSOR, &cursor);

	return err ? strerror(-err) : rig_format("%u,%u", cursor.row, cursor.col);
}

void take_the_cpu(void)
{
	struct sched_param lowest = { .sched_priority = 1 };

	if (sched_setscheduler(0, SCHED_FIFO, &lowest))
		rig_die("cannot run in real time: %m");
}
