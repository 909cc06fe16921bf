/* SPDX-License-Identifier: GPL-2.0-only */
/* The parts of the bridge: its port, the keys, and the display that it poses as. */
#ifndef LCDCTL_BRIDGE_H
#define LCDCTL_BRIDGE_H

#include "lib/lib.h"

/* What the bridge offers to other programs. */
struct endpoint {
	int fd;			/* gives what they write to @tty; does not block */
	const char *tty, *keys;
};

/* Makes @dir/tty and @dir/keys, and tells systemd once they are there. Exits if it cannot. */
void endpoint_open(struct endpoint *endpoint, const char *dir);
void endpoint_remove(const struct endpoint *endpoint);

/* Opens the input device of the keys on @lcd's board. Returns -1, with errno, if it cannot. */
int keys_open(const struct display *lcd);

/* Passes the waiting key presses on to whoever reads @fifo. False once the keys have gone. */
bool keys_forward(int fd, const char *fifo);

#define PERTELIAN_ADDRESSES	0x80

/* A Pertelian X2040: an HD44780 behind a serial line. */
struct pertelian {
	u8 ddram[PERTELIAN_ADDRESSES];
	u8 cgram[LCD44780_CGRAM_SIZE];
	u8 address;
	enum { IN_DDRAM, IN_CGRAM } memory;
	u8 entry_mode;
	u8 offset;		/* the display shift */
	u8 defined_glyphs;	/* a bit for each slot that was written to */
	u32 modes;		/* LCD44780_MODE_* */
	u32 known_modes;	/* those that the program has set */
	u32 fresh_modes;	/* those that it has set since the last frame */
	enum { LIKE_LCDPROC, LIKE_LCD4LINUX } layout;
	u8 last_instruction;
	bool escaped;		/* the next byte is an instruction */
};

/* One that is all zeros is ready after this. */
void pertelian_clear(struct pertelian *chip);
void pertelian_feed(struct pertelian *chip, u8 byte);

/* What its glass would show if it had the size of @info, with the modes in fresh_modes. */
struct lcd44780_frame pertelian_frame(const struct pertelian *chip,
				      const struct lcd44780_info *info);

#endif
