/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DISPLAY_H
#define LCDCTL_DISPLAY_H

#include <fcntl.h>

#include "sysfs.h"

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

/* The columns that can be written, which the wide canvas adds to. */
int display_columns(const struct display *lcd);

/* A blank frame for the rectangle that --row, --column, --width and --height give. */
struct lcd44780_frame display_field(const struct display *lcd, const struct args *args);

/* A picture that shows whether the size is right, and what to ask of whoever sees it. */
struct lcd44780_frame display_row_ends(const struct display *lcd);
#define ROW_ENDS_QUESTION	"Does each row run from its number to a > in its last cell?"

/* Fill one row of @frame with @cells, padded or cut to its width. */
void frame_put(struct lcd44780_frame *frame, unsigned int row, const u32 *cells, size_t count,
	       enum align align);

#endif
