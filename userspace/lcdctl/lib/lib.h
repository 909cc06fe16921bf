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
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define EXIT_USAGE	2
#define usage_error(...)	errx(EXIT_USAGE, __VA_ARGS__)

#define CLASS_DIR	"/sys/class/lcd44780"
#define ASCII_CODESET	"ANSI_X3.4-1968"
#define DOT_COLS	5

/* A number that was left out. */
#define UNSET		(-1)

/* A string by value, so that nobody has to free it. One that does not fit ends the program. */
struct string {
	char text[PATH_MAX];
};

__printf(1, 2) struct string format(const char *fmt, ...);
struct string vformat(const char *fmt, va_list ap);
__printf(2, 3) void append(struct string *string, const char *fmt, ...);
bool starts_with(const char *text, const char *prefix);
const char *last_part(const char *path);
const char *last_line(const char *text);

/* Cuts @text up, and passes over empty parts. */
#define for_each_part(part, text, separators) \
	for (char *rest_, *part = strtok_r(text, separators, &rest_); part; \
	     part = strtok_r(NULL, separators, &rest_))

/* Each exits with a usage error that names @what. A choice is an index; @choices end with NULL. */
int parse_number(const char *what, const char *text, int min, int max);
int parse_choice(const char *what, const char *text, const char *const *choices);

bool exists(const char *dir, const char *name);

/* Up to @size bytes of a file; returns their number, 0 if it is unreadable. */
size_t read_bytes(const char *dir, const char *name, void *buf, size_t size);

/* A file's first line, or the last part of a link's target; empty if there is none. */
struct string read_line(const char *dir, const char *name);
struct string read_link(const char *dir, const char *name);

/* Writes a line to a file that exists, such as an attribute. Returns 0 or an errno. */
int write_line(const char *dir, const char *name, const char *text);

/* The paths that match, lcd2 before lcd10. The loop frees them, however it is left. */
#define for_each_path(path, pattern) \
	for (char *path, **paths_ __cleanup(free_paths) = find_paths(pattern), **at_ = paths_; \
	     (path = *at_); at_++)
char **find_paths(const char *pattern);
void free_paths(char ***paths);

/* The first of them, or an empty string. */
struct string first_path(const char *pattern);

/* Returns whether it succeeded. @output gets all that it printed, or why it did not start. */
bool run_program(const char *const *argv, struct string *output);
#define ARGV(...)	((const char *const[]) { __VA_ARGS__, NULL })
bool has_program(const char *name);

long long now_ms(void);

/* Blocks @signals, which end with 0, and returns a signalfd for them. */
int catch_signals(const int *signals);

/* Questions go to standard error, so that a report can be redirected. The end of input exits. */
__printf(1, 2) struct string ask(const char *fmt, ...);
__printf(2, 3) bool confirm(bool usual, const char *fmt, ...);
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

struct args {
	const char *device;	/* from --device or LCDCTL_DEVICE, or NULL */
	char **operands;	/* ends with NULL */
	int operand_count;
	/* In the order given, with repeats. Ends with one that has no @name. */
	struct given_flag {
		const char *name;
		const char *text;	/* empty if the option takes no value */
		int number;		/* or the index of the choice */
	} *flags;
};

struct command {
	const char *name, *operands, *summary;
	int (*run)(const struct args *args);	/* returns the exit status */
	int max_operands;
	const struct flag_spec *flags;	/* ends with one that has no name */
	void (*more_help)(void);	/* prints the end of its --help */
	bool all_displays;		/* it takes no --device */
	bool runs_program;		/* its options end at the first operand */
};

#define for_each_row(row, table)	for (__auto_type row = (table); row->name; row++)

/* Runs the one of @commands that @argv names, or answers --help or --version. */
int run_command(const struct command *const *commands, int argc, char **argv);

/* The last value of the option @name, or else NULL or @fallback. */
const char *flag_text(const struct args *args, const char *name);
int flag_number(const struct args *args, const char *name, int fallback);

struct display {
	int fd;
	struct string path;
	struct string sysfs;
	struct lcd44780_info info;
	bool failing;		/* the last display_send() failed, and the user was told */
};

/* The name of each LCD44780_MODE_*, by bit number; ends with NULL. */
extern const char *const mode_names[];

struct fault {
	const char *status, *meaning, *cure;
};

/* What the status in the sysfs directory @dir means, or NULL if all is well. */
const struct fault *find_fault(const char *dir);

/* The node of a directory in CLASS_DIR. */
struct string node_of(const char *display);

/* The node of the display with that path, number or label; empty if there is none. */
struct string display_find(const char *name);

/* Returns 0 or an errno, which is ENOTTY if @path is no display. */
int display_try_open(struct display *lcd, struct string path, int access);

/* None of these returns if it fails. @access is O_RDONLY or O_RDWR. */
struct string display_path(const char *name);
void display_open(struct display *lcd, const char *name, int access);
void display_ioctl(const struct display *lcd, unsigned long request, void *arg);
u32 display_get(const struct display *lcd, unsigned long request);
void display_set(const struct display *lcd, unsigned long request, u32 value);

/*
 * For a stream of frames: a fault of the panel gets one warning, and the stream goes on.
 * The driver keeps the edit, and shows it when the panel is back.
 */
void display_send(struct display *lcd, unsigned long request, void *arg);

/* The whole label, of which @lcd->info may have only the beginning. */
struct string display_label(const struct display *lcd);

/* The columns that can be written, which the wide canvas adds to. */
int display_columns(const struct display *lcd);

/* A picture that shows whether the size is right, and what to ask of whoever sees it. */
struct lcd44780_frame display_row_ends(const struct display *lcd);
#define ROW_ENDS_QUESTION	"Does each row run from its number to a > in its last cell?"

enum align { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

/* Fill one row of @frame with @cells, padded or cut to its width. */
void frame_put(struct lcd44780_frame *frame, unsigned int row, const u32 *cells, size_t count,
	       enum align align);

#endif
