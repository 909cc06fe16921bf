/* SPDX-License-Identifier: GPL-2.0-only */
/* What every part of lcdctl uses: strings, files, the command line, questions, a display. */
#ifndef LCDCTL_LIB_H
#define LCDCTL_LIB_H

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/lcd44780.h>
#include <linux/string.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define EXIT_USAGE	2
#define fail(...)		errx(EXIT_FAILURE, __VA_ARGS__)
#define usage_error(...)	errx(EXIT_USAGE, __VA_ARGS__)

#define CLASS_DIR	"/sys/class/lcd44780"
#define ASCII_CODESET	"ANSI_X3.4-1968"
#define DOT_COLS	5

/* A number that was left out. */
#define UNSET		(-1)

/*
 * Every string and list is kept in a pool until the program ends, so nobody has to free one.
 * A loop that may run for ever declares TEMPORARY, which frees what its block has kept.
 */
extern struct kept *pool;
#define TEMPORARY	struct kept *mark_ __cleanup(free_since) = pool
void free_since(struct kept **mark);

/* Takes what malloc() and its like have returned, and exits if that is NULL. */
void *keep(void *memory);

__printf(1, 2) char *format(const char *fmt, ...);
#define append(text, fmt, ...)	(*(text) = format("%s" fmt, *(text), ##__VA_ARGS__))
#define append_item(text, separator, fmt, ...) \
	append(text, "%s" fmt, **(text) ? separator : "", ##__VA_ARGS__)

bool starts_with(const char *text, const char *prefix);
const char *up_to(const char *text, const char *stops);
const char *after_last(const char *text, char separator);
#define last_part(path)	after_last(path, '/')
#define last_line(text)	after_last(text, '\n')

/* A list of strings ends with NULL, and an empty one may be NULL. split() gives no empty parts. */
#define LIST(...)	((const char *const[]) { __VA_ARGS__, NULL })
#define for_each(item, list) \
	for (const char *item, *const *at_ = (list); at_ && (item = *at_); at_++)
int index_in(const char *text, const char *const *list);	/* or UNSET */
#define is_among(text, list)	(index_in(text, list) != UNSET)
void list_add(const char ***list, const char *item);
const char **split(const char *text, const char *separators);

/* A table ends with a row that has no name. find_row() gives NULL if there is no such row. */
#define for_each_row(row, table)	for (__auto_type row = (table); row->name; row++)
#define find_row(table, wanted) ({				\
	__auto_type row_ = (table);				\
								\
	while (row_->name && strcmp(row_->name, wanted))	\
		row_++;						\
	row_->name ? row_ : NULL;				\
})

/* Each exits with a usage error that names @what. A choice is an index into the list. */
int parse_number(const char *what, const char *text, int min, int max);
int parse_choice(const char *what, const char *text, const char *const *choices);

bool exists(const char *dir, const char *name);

/* Up to @size bytes of a file; returns their number, 0 if it is unreadable. */
size_t read_bytes(const char *dir, const char *name, void *buf, size_t size);
#define ATTRIBUTE_SIZE	4096

/* A file's first line, where a link leads, or the last part of that; empty if there is none. */
const char *read_line(const char *dir, const char *name);
const char *real_path(const char *dir, const char *name);
#define read_link(dir, name)	last_part(real_path(dir, name))

/* Writes a line to a file that exists, such as an attribute. Returns 0 or an errno. */
int write_line(const char *dir, const char *name, const char *text);

/* The paths that match, lcd2 before lcd10; and the first of them, or an empty string. */
const char **find_paths(const char *pattern);
const char *first_path(const char *pattern);

/* A whole text file, or NULL if there is none. */
const char *read_file(const char *path);

/* Takes a line off @rest, without the BOM, the CR or the outer blanks that an editor may leave. */
const char *next_line(const char **rest);
#define for_each_line(line, text) \
	for (const char *line, *rest_ = (text) ?: ""; (line = next_line(&rest_));)
#define BYTE_ORDER_MARK	"\xef\xbb\xbf"

struct outcome {
	bool succeeded;
	const char *output;	/* all that it printed, or why it did not start */
};

struct outcome run_program(const char *const *argv);
bool has_program(const char *name);

long long now_ms(void);

/* Blocks @signals, which end with 0, and returns a signalfd for them. */
int catch_signals(const int *signals);

/*
 * Questions go to standard error, so that a report can be redirected. Enter alone gives @usual,
 * and the end of input exits.
 */
const char *ask(const char *question, const char *usual);
bool confirm(bool usual, const char *question);
int ask_number(const char *question, int min, int max, int usual);

/* An option of the command line. The parser checks its value if there are @choices or a @max. */
struct flag_spec {
	char letter;		/* or 0 */
	const char *name;
	const char *value;	/* what --help calls it; NULL if the option takes none */
	const char *help;
	int min, max;
	const char *const *choices;
};

#define FLAGS(...)	((const struct flag_spec[]) { __VA_ARGS__, {} })
#define ANY_NUMBER	INT_MAX

extern struct args {
	const char *device;	/* from --device or LCDCTL_DEVICE; empty for the first display */
	char **operands;	/* ends with NULL */
	int operand_count;
	/* In the order given, with repeats. Ends with one that has no @name. */
	struct given_flag {
		const char *name;
		const char *text;	/* empty if the option takes no value */
		int number;		/* or the index of the choice */
	} *flags;
} args;

struct command {
	const char *name, *operands, *summary;
	int (*run)(void);		/* returns the exit status */
	int max_operands;
	const struct flag_spec *flags;	/* ends with one that has no name */
	void (*more_help)(void);	/* prints the end of its --help */
	bool all_displays;		/* it takes no --device */
	bool runs_program;		/* its options end at the first operand */
};

/* Fills in args, and runs the one of @commands that @argv names, or answers --help or --version. */
int run_command(const struct command *const *commands, int argc, char **argv);

/* The last value of the option @name, or else NULL or @fallback. */
struct given_flag last_given(const char *name, int fallback);
#define flag_text(name)			(last_given(name, 0).text)
#define flag_number(name, fallback)	(last_given(name, fallback).number)

struct display {
	int fd;
	char path[PATH_MAX], sysfs[NAME_MAX];
	struct lcd44780_info info;
	bool failing;		/* the last display_send() failed, and the user was told */
};

/* The name of each LCD44780_MODE_*, by bit number; ends with NULL. */
extern const char *const mode_names[];

struct fault {
	const char *name, *meaning, *cure;
};

/* What the status in the sysfs directory @dir means, or NULL if all is well. */
const struct fault *find_fault(const char *dir);

/* The node of a directory in CLASS_DIR. */
#define node_of(display)	format("/dev/%s", last_part(display))

/* The node of the display with that path, number or label; empty if there is none. */
const char *display_find(const char *name);

/* Returns 0 or an errno, which is ENOTTY if @path is no display. */
int display_try_open(struct display *lcd, const char *path, int access);

/* None of these returns if it fails. @access is O_RDONLY or O_RDWR. */
struct display *display_open(const char *name, int access);
void display_ioctl(const struct display *lcd, unsigned long request, void *arg);
struct lcd44780_view display_view(const struct display *lcd);
u32 display_get(const struct display *lcd, unsigned long request);
void display_set(const struct display *lcd, unsigned long request, u32 value);

/*
 * For a stream of frames: a fault of the panel gets one warning, and the stream goes on.
 * The driver keeps the edit, and shows it when the panel is back.
 */
void display_send(struct display *lcd, struct lcd44780_frame *frame);

/* The whole label, of which @lcd->info may have only the beginning. */
const char *display_label(const struct display *lcd);

/* The columns that can be written, which the wide canvas adds to. */
int display_columns(const struct display *lcd);

/* A frame of the whole glass, with @cell in every place. */
struct lcd44780_frame display_frame(const struct display *lcd, u32 cell);

/* One that brings back the text in sight, the user's glyphs, and the modes in @mask. */
struct lcd44780_frame display_snapshot(const struct display *lcd, u32 mask);

/* One that shows whether the size is right, and what to ask of whoever sees it. */
struct lcd44780_frame display_row_ends(const struct display *lcd);
#define ROW_ENDS_QUESTION	"Does each row run from its number to a > in its last cell?"

enum align { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

/* Fill one row of @frame with @cells, padded or cut to its width. */
void frame_put(struct lcd44780_frame *frame, unsigned int row, const u32 *cells, size_t count,
	       enum align align);

#endif
