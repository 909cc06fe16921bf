// SPDX-License-Identifier: GPL-2.0-only
/* What the simulated panel holds, through its files in debugfs. */

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "rig-internal.h"

#define SIM_FILE(rig, name) RIG_PATH("/sys/kernel/debug/lcd44780-sim/%s/%s", (rig)->sim, name)

/* Piece @index of a file that is made of equal pieces, and a NUL. */
static char *load_piece(struct rig *rig, const char *name, size_t index, size_t piece)
{
	size_t size;
	char *bytes = rig_load(SIM_FILE(rig, name), &size);

	if (index >= size / piece)
		rig_die("%s has no part %zu", name, index);
	memmove(bytes, bytes + index * piece, piece);
	bytes[piece] = '\0';
	return rig_keep(bytes);
}

static int trimmed_length(const char *row, int cols)
{
	while (cols && row[cols - 1] == ' ')
		cols--;
	return cols;
}

const char *rig_row(struct rig *rig, int row)
{
	return load_piece(rig, "cells", row, rig->config.cols);
}

const char *rig_text(struct rig *rig, int row)
{
	char *text = load_piece(rig, "cells", row, rig->config.cols);

	text[trimmed_length(text, rig->config.cols)] = '\0';
	return text;
}

const char *rig_glass(struct rig *rig)
{
	size_t size, length, cols = rig->config.cols;
	char *cells = rig_load(SIM_FILE(rig, "cells"), &size), *text;
	FILE *out = open_memstream(&text, &length);

	for (size_t start = 0; start + cols <= size; start += cols) {
		if (start)
			fputc('|', out);
		fwrite(cells + start, 1, trimmed_length(cells + start, cols), out);
	}
	fclose(out);
	free(cells);
	return rig_keep(text);
}

static const char *hex(const char *bytes, size_t count)
{
	size_t length;
	char *text;
	FILE *out = open_memstream(&text, &length);

	for (size_t i = 0; i < count; i++)
		fprintf(out, "%s%02x", i ? " " : "", (uint8_t)bytes[i]);
	fclose(out);
	return rig_keep(text);
}

const char *rig_hex(struct rig *rig, int row, int count)
{
	if (count > rig->config.cols)
		rig_die("a row has no %d cells", count);
	return hex(rig_row(rig, row), count);
}

const uint8_t *rig_ddram(struct rig *rig, int chip)
{
	return (const uint8_t *)load_piece(rig, "ddram", chip, 128);
}

const uint8_t *rig_cgram(struct rig *rig, int chip)
{
	return (const uint8_t *)load_piece(rig, "cgram", chip, 64);
}

static long long load_field(struct rig *rig, const char *file, const char *name)
{
	char *text = rig_load(SIM_FILE(rig, file), NULL);
	size_t length = strlen(name);

	for (char *line = text; *line; line = strchr(line, '\n') + 1) {
		if (!strncmp(line, name, length) && line[length] == ' ') {
			long long value = atoll(line + length);

			free(text);
			return value;
		}
	}
	rig_die("no \"%s\" in %s", name, file);
}

long long rig_state(struct rig *rig, const char *field)
{
	return load_field(rig, "state", field);
}

long long rig_counter(struct rig *rig, const char *name)
{
	return load_field(rig, "counters", name);
}

/* The rules come first in the file, and then their total. */
long long rig_violations(struct rig *rig)
{
	char *text = rig_load(SIM_FILE(rig, "counters"), NULL), name[32];
	long long count;
	int used;

	for (char *at = text; sscanf(at, "%31s %lld%n", name, &count, &used) == 2; at += used) {
		if (!strcmp(name, "violations")) {
			free(text);
			return count;
		}
		if (count)
			fprintf(stderr, "# %s: %s %lld\n", rig->sim, name, count);
	}
	rig_die("no total in the counters");
}

const char *rig_snapshot(struct rig *rig, const char *file)
{
	return rig_read_file(SIM_FILE(rig, file));
}

const char *rig_settings(struct rig *rig)
{
	static const char * const passing[] = {
		"levels", "driven", "port", "busy", "address", "in_cgram",
	};
	char *rest = strdupa(rig_snapshot(rig, "state"));
	char *line, *kept = strdupa(rest), *end = kept;

	while ((line = strsep(&rest, "\n"))) {
		bool lasting = *line;

		for (size_t i = 0; i < sizeof(passing) / sizeof(*passing); i++)
			lasting &= !strstr(line, passing[i]);
		if (lasting)
			end += sprintf(end, "%s,", line);
	}
	return rig_format("%s", kept);
}

void rig_reset(struct rig *rig)
{
	rig_control(rig, "reset-counters");
}

/* A line is "TIME CHIP I|D BYTE". */
const char *rig_log(struct rig *rig)
{
	char *log = rig_load(SIM_FILE(rig, "log"), NULL), *text;
	size_t length;
	FILE *out = open_memstream(&text, &length);

	for (char *line = log; *line; line = strchr(line, '\n') + 1) {
		const char *chip = strchr(line, ' ') + 1;

		fprintf(out, "%s%c%.2s", line == log ? "" : " ",
			*chip == '0' ? chip[2] : tolower(chip[2]), chip + 4);
	}
	fclose(out);
	free(log);
	return rig_keep(text);
}

const char *rig_port_log(struct rig *rig)
{
	size_t size;
	char *bytes = rig_load(SIM_FILE(rig, "port"), &size);
	const char *text = hex(bytes, size);

	free(bytes);
	return text;
}

void rig_control(struct rig *rig, const char *format, ...)
{
	char command[128];
	va_list args;
	int err;

	va_start(args, format);
	vsnprintf(command, sizeof(command), format, args);
	va_end(args);

	err = rig_write_file(SIM_FILE(rig, "control"), command);
	if (err)
		rig_die("\"%s\": %s", command, strerror(-err));
}
