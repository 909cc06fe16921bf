/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_H
#define LCDCTL_H

#include <err.h>
#include <linux/kernel.h>
#include <linux/lcd44780.h>
#include <stdlib.h>

#define EXIT_USAGE	2

#define DOT_COLS	5
#define FULL_BLOCK	0x2588
#define ASCII_CODESET	"ANSI_X3.4-1968"

/* A number that the command line leaves out is UNSET. */
#define UNSET		(-1)

enum align { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };
enum style { STYLE_AUTO, STYLE_BLOCKS, STYLE_BRAILLE, STYLE_ASCII, STYLE_TEXT, STYLE_SVG };

/* The command line. Each command takes only some of the options. */
struct args {
	const char *device, *file, *encoding;
	int row, col, width, height, speed, count;
	enum align align;
	enum style style;
	bool all, ascii, follow, json, release, wrap, help, version;
	const char *given;	/* the letters of the options seen */
	const char *command;
	char **operands;	/* ends with NULL */
	int operand_count;
};

/* args.c */
void parse_args(struct args *args, int argc, char **argv);
const char *option_name(char letter);
void print_options(const char *letters);
int parse_number(const char *what, const char *text, int min, int max);
int parse_choice(const char *what, const char *text, const char *const *choices);

#define usage_error(...)	errx(EXIT_USAGE, __VA_ARGS__)

/* The commands return the exit status. */
int cmd_backlight(const struct args *args);
int cmd_bar(const struct args *args);
int cmd_big(const struct args *args);
int cmd_bridge(const struct args *args);
int cmd_clear(const struct args *args);
int cmd_contrast(const struct args *args);
int cmd_cursor(const struct args *args);
int cmd_doctor(const struct args *args);
int cmd_glyph(const struct args *args);
int cmd_home(const struct args *args);
int cmd_info(const struct args *args);
int cmd_marquee(const struct args *args);
int cmd_mode(const struct args *args);
int cmd_print(const struct args *args);
int cmd_repair(const struct args *args);
int cmd_rom(const struct args *args);
int cmd_selftest(const struct args *args);
int cmd_setup(const struct args *args);
int cmd_shift(const struct args *args);
int cmd_show(const struct args *args);
int cmd_watch(const struct args *args);

#endif
