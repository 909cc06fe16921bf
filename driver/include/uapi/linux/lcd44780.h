/* SPDX-License-Identifier: GPL-2.0-only WITH Linux-syscall-note */
/*
 * The ioctls of /dev/lcdN, an HD44780 character display.
 *
 * Every structure has one layout on 32 and 64 bits. Padding and unknown flags
 * must be zero. A bad argument gives EINVAL, and a feature that the display
 * lacks gives EOPNOTSUPP; neither changes anything. A request that changes the
 * display needs a descriptor open for writing (EBADF), and waits for the panel
 * as write() does, unless the descriptor is O_NONBLOCK.
 *
 * Rows and columns count from 0.
 */
#ifndef _UAPI_LINUX_LCD44780_H
#define _UAPI_LINUX_LCD44780_H

#include <linux/ioctl.h>
#include <linux/types.h>

#define LCD44780_MAX_CELLS	160
#define LCD44780_NAME_SIZE	32
#define LCD44780_GLYPHS		8
#define LCD44780_GLYPH_ROWS	8
#define LCD44780_TALL_ROWS	11
#define LCD44780_DDRAM_SIZE	80
#define LCD44780_CGRAM_SIZE	64

/*
 * A cell holds a Unicode character. As on the Linux console, U+F000 to U+F0FF
 * stand for the chip's own codes: 0 to 7 are the glyphs, the rest is ROM.
 */
#define LCD44780_RAW_BASE	0xf000
#define LCD44780_RAW(code)	(LCD44780_RAW_BASE + (code))

#define LCD44780_CAP_READ	0x0001U	/* READ_STATUS, READ_RAM */
#define LCD44780_CAP_BACKLIGHT	0x0002U	/* MODE_BACKLIGHT has an effect */
#define LCD44780_CAP_BRIGHTNESS	0x0004U	/* GET_ and SET_BRIGHTNESS */
#define LCD44780_CAP_CONTRAST	0x0008U	/* GET_ and SET_CONTRAST */
#define LCD44780_CAP_TALL_FONT	0x0010U	/* MODE_TALL_FONT, with one line */
#define LCD44780_CAP_LINE_MODE	0x0020U	/* MODE_ONE_LINE can be changed */

/**
 * struct lcd44780_info - what a display is and can do
 * @caps: LCD44780_CAP_*
 * @rows: visible rows
 * @cols: visible columns
 * @canvas_cols: columns of a row under LCD44780_MODE_WIDE
 * @shift_period: shifts after which the display is back where it started
 * @controllers: 1, or 2 on a panel with two enable lines
 * @bus_width: 4 or 8 data lines
 * @max_contrast: highest contrast, or 0
 * @max_brightness: highest brightness, or 0
 * @padding: reads as zero
 * @chip: the controller, such as "hd44780"
 * @rom: its character ROM, such as "a00"
 * @label: the device tree's label, or empty
 */
struct lcd44780_info {
	__u32 caps;
	__u32 rows;
	__u32 cols;
	__u32 canvas_cols;
	__u32 shift_period;
	__u32 controllers;
	__u32 bus_width;
	__u32 max_contrast;
	__u32 max_brightness;
	__u32 padding[7];
	char chip[LCD44780_NAME_SIZE];
	char rom[LCD44780_NAME_SIZE];
	char label[LCD44780_NAME_SIZE];
};

/**
 * struct lcd44780_position - a cell of the canvas
 * @row: below lcd44780_info.rows
 * @col: below lcd44780_info.cols, or .canvas_cols under LCD44780_MODE_WIDE
 */
struct lcd44780_position {
	__u32 row;
	__u32 col;
};

#define LCD44780_MODE_DISPLAY	0x0001U	/* the text is shown */
#define LCD44780_MODE_CURSOR	0x0002U	/* underline at the cursor */
#define LCD44780_MODE_BLINK	0x0004U	/* blinking block at the cursor */
#define LCD44780_MODE_BACKLIGHT	0x0008U
#define LCD44780_MODE_LEFTWARD	0x0010U	/* text moves the cursor left */
#define LCD44780_MODE_AUTOSHIFT	0x0020U	/* the display follows the text */
#define LCD44780_MODE_TALL_FONT	0x0040U	/* 5x10 dots, four glyphs */
#define LCD44780_MODE_ONE_LINE	0x0080U	/* the chip drives one line */
#define LCD44780_MODE_WRAP	0x0100U	/* long rows go on in the next */
#define LCD44780_MODE_SCROLL	0x0200U	/* the last row scrolls up */
#define LCD44780_MODE_WIDE	0x0400U	/* rows span the whole canvas */

/**
 * struct lcd44780_modes - a change to some modes
 * @mask: the LCD44780_MODE_* to change
 * @bits: those of @mask to turn on
 */
struct lcd44780_modes {
	__u32 mask;
	__u32 bits;
};

#define LCD44780_SHIFT_DISPLAY	0
#define LCD44780_SHIFT_CURSOR	1

/**
 * struct lcd44780_shift - a move of the text or of the cursor
 * @target: LCD44780_SHIFT_DISPLAY, or LCD44780_SHIFT_CURSOR, which runs on
 *	from row to row and from the last cell to the first
 * @count: cells to the right; negative for the left
 */
struct lcd44780_shift {
	__u32 target;
	__s32 count;
};

#define LCD44780_GLYPH_DEFINED	0x0001U

/**
 * struct lcd44780_glyph - a character of the user's own drawing
 * @slot: 0 to 7; in the tall font 0, 2, 4 or 6
 * @flags: LCD44780_GLYPH_DEFINED, ignored going in; GET_GLYPH sets it if the
 *	slot is the user's, and otherwise gives blank rows
 * @rows: top first, bit 4 the left dot; the last three are for the tall font
 * @padding: zero
 */
struct lcd44780_glyph {
	__u32 slot;
	__u32 flags;
	__u8 rows[LCD44780_TALL_ROWS];
	__u8 padding[5];
};

#define LCD44780_FRAME_CURSOR	0x0001U
#define LCD44780_FRAME_CAPITALS	0x0002U

/**
 * struct lcd44780_frame - changes that reach the panel together or not at all
 * @flags: LCD44780_FRAME_CURSOR to apply @cursor, which is otherwise ignored.
 *	LCD44780_FRAME_CAPITALS to show the Greek or Cyrillic of @cells in capitals, as
 *	for a window on a longer text whose small letters would find too few slots.
 * @glyph_mask: bit n defines slot n from @glyphs[n]
 * @origin: top left cell of the rectangle that @cells fills
 * @height: its rows, 0 for no cells
 * @width: its columns, 0 for no cells
 * @cursor: where the cursor goes
 * @modes: applied first, so that a frame may turn the wide canvas on
 * @padding: zero
 * @glyphs: 5x8 patterns; a tall glyph runs on into the odd slot after it
 * @cells: @height times @width characters, row by row; controls, surrogates
 *	and characters of no width are refused
 */
struct lcd44780_frame {
	__u32 flags;
	__u32 glyph_mask;
	struct lcd44780_position origin;
	__u32 height;
	__u32 width;
	struct lcd44780_position cursor;
	struct lcd44780_modes modes;
	__u32 padding[6];
	__u8 glyphs[LCD44780_GLYPHS][LCD44780_GLYPH_ROWS];
	__u32 cells[LCD44780_MAX_CELLS];
};

#define LCD44780_VIEW_CURSOR	0x0001U

/**
 * struct lcd44780_view - what the driver puts on the glass, at one instant
 * @flags: LCD44780_VIEW_CURSOR if the cursor's cell is in sight
 * @modes: LCD44780_MODE_*; TALL_FONT only while it has an effect
 * @cursor: the cursor's place on the glass, after the shift
 * @padding: reads as zero
 * @glyphs: CGRAM, with the patterns that the driver loaded for accents
 * @codes: the chip's code in each visible cell, row by row
 * @chars: the character that each code looks like; LCD44780_RAW() for a user's
 *	glyph or a code with no Unicode likeness
 */
struct lcd44780_view {
	__u32 flags;
	__u32 modes;
	struct lcd44780_position cursor;
	__u32 padding[4];
	__u8 glyphs[LCD44780_GLYPHS][LCD44780_GLYPH_ROWS];
	__u8 codes[LCD44780_MAX_CELLS];
	__u32 chars[LCD44780_MAX_CELLS];
};

/**
 * struct lcd44780_chip_status - the status register, read from the chip
 * @controller: which one to ask
 * @busy: ignored going in; the busy flag
 * @address: ignored going in; the address counter
 * @padding: zero
 */
struct lcd44780_chip_status {
	__u32 controller;
	__u32 busy;
	__u32 address;
	__u32 padding;
};

#define LCD44780_RAM_DISPLAY	0
#define LCD44780_RAM_GLYPHS	1

/**
 * struct lcd44780_ram - memory, read from the chip
 * @controller: which one to ask
 * @ram: LCD44780_RAM_DISPLAY or LCD44780_RAM_GLYPHS
 * @address: the chip's address of the first byte
 * @length: bytes to read, at least 1; DDRAM runs on from one line to the next
 * @data: the result
 */
struct lcd44780_ram {
	__u32 controller;
	__u32 ram;
	__u32 address;
	__u32 length;
	__u8 data[LCD44780_DDRAM_SIZE];
};

#define LCD44780_IOC_MAGIC	0xbc

#define LCD44780_GET_INFO	_IOR(LCD44780_IOC_MAGIC, 0x00, struct lcd44780_info)
#define LCD44780_GET_VIEW	_IOR(LCD44780_IOC_MAGIC, 0x01, struct lcd44780_view)
#define LCD44780_COMMIT		_IOW(LCD44780_IOC_MAGIC, 0x02, struct lcd44780_frame)

/* Both zero the cursor and the offset; CLEAR also blanks the canvas. */
#define LCD44780_CLEAR		_IO(LCD44780_IOC_MAGIC, 0x03)
#define LCD44780_HOME		_IO(LCD44780_IOC_MAGIC, 0x04)

#define LCD44780_GET_CURSOR	_IOR(LCD44780_IOC_MAGIC, 0x05, struct lcd44780_position)
#define LCD44780_SET_CURSOR	_IOW(LCD44780_IOC_MAGIC, 0x06, struct lcd44780_position)
#define LCD44780_GET_MODES	_IOR(LCD44780_IOC_MAGIC, 0x07, __u32)
#define LCD44780_SET_MODES	_IOW(LCD44780_IOC_MAGIC, 0x08, struct lcd44780_modes)

/* The offset is the column at the left edge, below lcd44780_info.shift_period. */
#define LCD44780_SHIFT		_IOW(LCD44780_IOC_MAGIC, 0x09, struct lcd44780_shift)
#define LCD44780_GET_OFFSET	_IOR(LCD44780_IOC_MAGIC, 0x0a, __u32)
#define LCD44780_SET_OFFSET	_IOW(LCD44780_IOC_MAGIC, 0x0b, __u32)

/* A released slot goes back to the driver, which loads accents into it. */
#define LCD44780_GET_GLYPH	_IOWR(LCD44780_IOC_MAGIC, 0x0c, struct lcd44780_glyph)
#define LCD44780_SET_GLYPH	_IOW(LCD44780_IOC_MAGIC, 0x0d, struct lcd44780_glyph)
#define LCD44780_RELEASE_GLYPH	_IOW(LCD44780_IOC_MAGIC, 0x0e, __u32)

#define LCD44780_GET_CONTRAST	_IOR(LCD44780_IOC_MAGIC, 0x0f, __u32)
#define LCD44780_SET_CONTRAST	_IOW(LCD44780_IOC_MAGIC, 0x10, __u32)
#define LCD44780_GET_BRIGHTNESS	_IOR(LCD44780_IOC_MAGIC, 0x11, __u32)
#define LCD44780_SET_BRIGHTNESS	_IOW(LCD44780_IOC_MAGIC, 0x12, __u32)

#define LCD44780_READ_STATUS	_IOWR(LCD44780_IOC_MAGIC, 0x13, struct lcd44780_chip_status)
#define LCD44780_READ_RAM	_IOWR(LCD44780_IOC_MAGIC, 0x14, struct lcd44780_ram)

/* Set the chip up and send it everything again. */
#define LCD44780_REPAIR		_IO(LCD44780_IOC_MAGIC, 0x15)

/*
 * The backlight's timers, in milliseconds. LIGHT_FOR switches it on now and off after that
 * time. With an idle time it is dark while no text has changed, and no key has been pressed,
 * for that long; 0 is never.
 */
#define LCD44780_MAX_LIGHT_MS	86400000
#define LCD44780_LIGHT_FOR	_IOW(LCD44780_IOC_MAGIC, 0x16, __u32)
#define LCD44780_GET_LIGHT_IDLE	_IOR(LCD44780_IOC_MAGIC, 0x17, __u32)
#define LCD44780_SET_LIGHT_IDLE	_IOW(LCD44780_IOC_MAGIC, 0x18, __u32)

#endif /* _UAPI_LINUX_LCD44780_H */
