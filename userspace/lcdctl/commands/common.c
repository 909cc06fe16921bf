// SPDX-License-Identifier: GPL-2.0-only
/* What several small commands share. */

#include <wchar.h>

#include "commands.h"

const char *const align_names[] = { "left", "center", "right", NULL };
const char *const style_names[] = { "auto", "blocks", "braille", "ascii", "text", "svg", NULL };
const char *const off_on[] = { "off", "on", NULL };

struct display *open_display(bool to_write)
{
	return display_open(args.device, to_write ? O_RDWR : O_RDONLY);
}

struct glass glass_of(const struct display *lcd)
{
	return (struct glass) { last_part(lcd->path), lcd->info, display_view(lcd) };
}

u32 parse_level(const char *text, u32 max)
{
	if (strcmp(strchrnul(text, '%'), "%"))
		return parse_number("the level", text, 0, max);
	return ((u64)parse_number("the percentage", up_to(text, "%"), 0, 100) * max + 50) / 100;
}

bool read_text(struct input *in, struct line *line, const struct display *lcd)
{
	if (!input_line(in, line))
		return false;
	spell_line(line, display_rom(lcd), flag_text("ascii"));
	if (line->cut)
		warnx("%s, line %u: only its first %d characters count", in->name, in->line,
		      LINE_CELLS);
	return true;
}

enum align line_alignment(bool leftward)
{
	return flag_number("align", leftward ? ALIGN_RIGHT : ALIGN_LEFT);
}

static int within(const struct display *lcd, const char *flag, int fallback, int max)
{
	int value = flag_number(flag, fallback == UNSET ? max : fallback);

	if (value > max)
		usage_error("--%s %d does not fit the %ux%u display; the most is %d", flag, value,
			    lcd->info.cols, lcd->info.rows, max);
	return value;
}

struct lcd44780_frame field_frame(const struct display *lcd, int height, int width)
{
	int rows = lcd->info.rows, visible = lcd->info.cols, cols = display_columns(lcd);
	int row = within(lcd, "row", 0, rows - 1), col = within(lcd, "column", 0, cols - 1);
	struct lcd44780_frame frame = { .origin = { .row = row, .col = col } };

	if (width == UNSET && col < visible)
		width = visible - col;
	frame.height = within(lcd, "height", height, rows - row);
	frame.width = within(lcd, "width", width, cols - col);
	memset32(frame.cells, ' ', frame.height * frame.width);
	return frame;
}

u8 spare_slots(const struct display *lcd)
{
	struct lcd44780_frame now = display_snapshot(lcd, LCD44780_MODE_TALL_FONT);

	return ~now.glyph_mask & (now.modes.bits ? TALL_SLOTS : ALL_SLOTS);
}

void send_blocks(struct display *lcd, struct lcd44780_frame *frame, const wchar_t *blocks)
{
	int spare = __builtin_popcount(spare_slots(lcd));

	for (; *blocks; blocks++)
		if (wmemchr((wchar_t *)frame->cells, *blocks, LCD44780_MAX_CELLS) && !spare--)
			fail("no glyph slot is free; see 'lcdctl glyph --release'");
	display_send(lcd, frame);
}
