/* SPDX-License-Identifier: GPL-2.0-only */
/* The commands, and what the small ones share. */
#ifndef LCDCTL_COMMANDS_H
#define LCDCTL_COMMANDS_H

#include "hardware/hardware.h"
#include "lib/lib.h"
#include "picture/picture.h"
#include "text/text.h"

extern const struct command print_command, marquee_command, bar_command, big_command,
	glyph_command, clear_command, home_command, cursor_command, shift_command,
	backlight_command, contrast_command, mode_command, repair_command, info_command,
	show_command, watch_command, bridge_command, rom_command, setup_command, selftest_command,
	doctor_command;

#define PLACE_FLAGS \
	{ 'r', "row", "ROW", "the top row to use (default 0)", 0, INT_MAX }, \
	{ 'c', "column", "COLUMN", "the leftmost column to use (default 0)", 0, INT_MAX }
#define FIELD_FLAGS	PLACE_FLAGS, \
	{ 'w', "width", "N", "columns to use (default: up to the right edge)", 1, INT_MAX }
#define HEIGHT_FLAG \
	{ 'H', "height", "N", "rows to use; those left over are blanked", 1, INT_MAX }
#define ASCII_FLAG	{ 'T', "ascii", NULL, "transliterate the text into ASCII" }
#define ALIGN_FLAG	{ 'a', "align", "SIDE", "", .choices = align_names }
#define STYLE_FLAG	{ 'S', "style", "STYLE", "", .choices = style_names }

extern const char *const align_names[], *const style_names[], *const off_on[];

/* The display that --device names. A command that only looks needs no right to write. */
struct display *open_display(bool to_write);

/* What it shows now. */
struct glass glass_of(const struct display *lcd);

/* A level up to @max, or a percentage of it. */
u32 parse_level(const char *text, u32 max);

/* As input_line(), with what @lcd cannot show spelt out. It warns of a line that is cut short. */
bool read_text(struct input *in, struct line *line, const struct display *lcd);

/* What --align says, or else the edge at which such a line begins. */
enum align line_alignment(bool leftward);

/* A blank frame for the field. @height and @width stand in for flags; UNSET reaches the edge. */
struct lcd44780_frame field_frame(const struct display *lcd, int height, int width);

#define ALL_SLOTS	0xff
#define TALL_SLOTS	0x55

/* A bit for each slot that the user's glyphs leave to the driver. */
u8 spare_slots(const struct display *lcd);

/* As display_send(), but exits if the user's glyphs leave no slots for its part @blocks. */
void send_blocks(struct display *lcd, struct lcd44780_frame *frame, const wchar_t *blocks);

#endif
