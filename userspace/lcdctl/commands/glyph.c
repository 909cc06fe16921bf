// SPDX-License-Identifier: GPL-2.0-only
/* Characters of the user's own drawing, from ASCII art or numbers. */

#include "commands.h"

static u32 parse_slot(const char *text, unsigned int height)
{
	u32 slot = parse_number("the slot", text, 0, LCD44780_GLYPHS - 1);

	if (height == LCD44780_TALL_ROWS && slot % 2)
		usage_error("the tall font has only the slots 0, 2, 4 and 6");
	return slot;
}

static void release(const struct display *lcd, char *const *words, unsigned int height)
{
	u32 slots = 0;

	for (; *words; words++) {
		if (strcmp(*words, "all"))
			slots |= 1 << parse_slot(*words, height);
		else
			slots |= height == LCD44780_TALL_ROWS ? TALL_SLOTS : ALL_SLOTS;
	}
	for (u32 slot = 0; slot < LCD44780_GLYPHS; slot++)
		if (slots >> slot & 1)
			display_set(lcd, LCD44780_RELEASE_GLYPH, slot);
}

static void print_art(const struct display *lcd, u32 slot, unsigned int height)
{
	struct lcd44780_glyph glyph = { .slot = slot };

	display_ioctl(lcd, LCD44780_GET_GLYPH, &glyph);
	if (!(glyph.flags & LCD44780_GLYPH_DEFINED))
		fail("slot %u is free; to define it, give its rows or --file", slot);

	for (unsigned int row = 0; row < height; row++) {
		for (int bit = DOT_COLS - 1; bit >= 0; bit--)
			putchar(glyph.rows[row] >> bit & 1 ? '#' : '.');
		putchar('\n');
	}
}

static int run(void)
{
	bool file = flag_text("file"), releasing = flag_text("release");
	bool place = flag_text("row") || flag_text("column");
	bool define = file || args.operand_count > 1;
	struct lcd44780_frame frame = {};
	struct display *lcd;
	unsigned int height;
	struct input in;
	u32 slot;

	if (!args.operand_count)
		usage_error("give a slot from 0 to 7; see 'lcdctl glyph --help'");
	if (releasing && (file || place))
		usage_error("--release takes only slots");

	lcd = open_display(define || place || releasing);
	height = dot_rows_of(display_view(lcd).modes);
	if (releasing) {
		release(lcd, args.operands, height);
		return EXIT_SUCCESS;
	}

	slot = parse_slot(args.operands[0], height);
	if (!define && !place) {
		print_art(lcd, slot, height);
		return EXIT_SUCCESS;
	}

	if (place) {
		frame = field_frame(lcd, 1, 1);
		frame.cells[0] = LCD44780_RAW(slot);
	}
	if (define) {
		input_open(&in, args.operands + 1);
		read_glyph(&in, (u8 *)frame.glyphs + slot * LCD44780_GLYPH_ROWS, height);
		frame.glyph_mask = (height == LCD44780_TALL_ROWS ? 3 : 1) << slot;
	}
	display_ioctl(lcd, LCD44780_COMMIT, &frame);
	return EXIT_SUCCESS;
}

const struct command glyph_command = {
	"glyph", "SLOT [ROW...]", "define, print or release a glyph of your own", run, ANY_NUMBER,
	.flags = FLAGS(PLACE_FLAGS, INPUT_FLAGS,
		       { 'R', "release", NULL, "give the slots, or all, back to the driver" }),
};
