// SPDX-License-Identifier: GPL-2.0-only
/* What several small commands share. */

#include "commands.h"

const char *const align_names[] = { "left", "center", "right", NULL };
const char *const style_names[] = { "auto", "blocks", "braille", "ascii", "text", "svg", NULL };
const char *const off_on[] = { "off", "on", NULL };

int simple_request(const struct args *args, unsigned long request)
{
	struct display lcd;

	display_open(&lcd, args->device, O_RDWR);
	display_ioctl(&lcd, request, NULL);
	return EXIT_SUCCESS;
}

void open_to_set_or_get(struct display *lcd, const struct args *args)
{
	display_open(lcd, args->device, args->operand_count ? O_RDWR : O_RDONLY);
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
