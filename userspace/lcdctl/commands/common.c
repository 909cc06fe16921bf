// SPDX-License-Identifier: GPL-2.0-only
/* What several small commands share. */

#include <wchar.h>

#include "commands.h"

const char *const align_names[] = { "left", "center", "right", NULL };
const char *const style_names[] = { "auto", "blocks", "braille", "ascii", "text", "svg", NULL };
const char *const off_on[] = { "off", "on", NULL };

struct display open_display(const struct args *args, bool to_write)
{
	struct display lcd;

	display_open(&lcd, args->device, to_write ? O_RDWR : O_RDONLY);
	return lcd;
}

u32 parse_level(const char *text, u32 max)
{
	struct string number = format("%s", text);
	char *sign = strchr(number.text, '%');

	if (!sign || sign[1])
		return parse_number("the level", text, 0, max);
	*sign = '\0';
	return ((__u64)parse_number("the percentage", number.text, 0, 100) * max + 50) / 100;
}

void open_input(struct input *in, const struct args *args, char *const *words)
{
	input_open(in, words, flag_text(args, "file"), flag_text(args, "encoding"));
}

bool read_text(struct input *in, struct line *line, const struct display *lcd,
	       const struct args *args)
{
	if (!input_line(in, line))
		return false;
	spell_line(line, display_rom(lcd), flag_text(args, "ascii"));
	if (line->cut)
		warnx("%s, line %u: only its first %d characters count", in->name, in->line,
		      LINE_CELLS);
	return true;
}

enum align line_alignment(const struct args *args, bool leftward)
{
	return flag_number(args, "align", leftward ? ALIGN_RIGHT : ALIGN_LEFT);
}

static int within(const struct display *lcd, const struct args *args, const char *flag,
		  int fallback, int max)
{
	int value = flag_number(args, flag, fallback);

	if (value > max)
		usage_error("--%s %d does not fit the %ux%u display; the most is %d", flag, value,
			    lcd->info.cols, lcd->info.rows, max);
	return value;
}

struct lcd44780_frame field_frame(const struct display *lcd, const struct args *args, int height,
				  int width)
{
	int rows = lcd->info.rows, visible = lcd->info.cols, cols = display_columns(lcd);
	int row = within(lcd, args, "row", 0, rows - 1);
	int col = within(lcd, args, "column", 0, cols - 1);
	int edge = col < visible ? visible : cols;
	struct lcd44780_frame frame = {
		.origin = { .row = row, .col = col },
		.height = within(lcd, args, "height", height == UNSET ? rows - row : height,
				 rows - row),
		.width = within(lcd, args, "width", width == UNSET ? edge - col : width,
				cols - col),
	};

	for (unsigned int i = 0; i < frame.height * frame.width; i++)
		frame.cells[i] = ' ';
	return frame;
}

u8 spare_slots(const struct display *lcd)
{
	u8 spare = 0;

	for (u32 slot = 0; slot < LCD44780_GLYPHS; slot++) {
		struct lcd44780_glyph glyph = { .slot = slot };

		/* The tall font refuses the odd slots. */
		if (!(ioctl(lcd->fd, LCD44780_GET_GLYPH, &glyph) ? slot % 2 : glyph.flags))
			spare |= BIT(slot);
	}
	return spare;
}

void send_blocks(struct display *lcd, struct lcd44780_frame *frame, const wchar_t *blocks)
{
	int spare = __builtin_popcount(spare_slots(lcd));

	for (; *blocks; blocks++)
		if (wmemchr((wchar_t *)frame->cells, *blocks, LCD44780_MAX_CELLS) && !spare--)
			errx(EXIT_FAILURE, "no glyph slot is free; see 'lcdctl glyph --release'");
	display_send(lcd, LCD44780_COMMIT, frame);
}
