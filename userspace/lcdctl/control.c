// SPDX-License-Identifier: GPL-2.0-only
/* The commands that set one thing, and print it when given no value. */

#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "display.h"

static const char *const off_on[] = { "off", "on", NULL };

static int simple_request(const struct args *args, unsigned long request)
{
	struct display lcd;

	display_open(&lcd, args->device, O_RDWR);
	display_ioctl(&lcd, request, NULL);
	return EXIT_SUCCESS;
}

static void open_to_set_or_get(struct display *lcd, const struct args *args)
{
	display_open(lcd, args->device, args->operand_count ? O_RDWR : O_RDONLY);
}

int cmd_home(const struct args *args)
{
	return simple_request(args, LCD44780_HOME);
}

int cmd_repair(const struct args *args)
{
	return simple_request(args, LCD44780_REPAIR);
}

int cmd_clear(const struct args *args)
{
	struct args part = *args;
	struct lcd44780_frame frame;
	struct display lcd;

	if (!strpbrk(args->given, "rcwH"))
		return simple_request(args, LCD44780_CLEAR);

	if (part.row != UNSET && part.height == UNSET)
		part.height = 1;
	display_open(&lcd, args->device, O_RDWR);
	frame = display_field(&lcd, &part);
	display_ioctl(&lcd, LCD44780_COMMIT, &frame);
	return EXIT_SUCCESS;
}

int cmd_cursor(const struct args *args)
{
	/* In the order of the two mode bits. */
	static const char *const shapes[] = { "off", "line", "block", "both", NULL };
	const u32 shape_modes = LCD44780_MODE_CURSOR | LCD44780_MODE_BLINK;
	struct lcd44780_frame frame = {};
	char **word = args->operands;
	struct display lcd;

	open_to_set_or_get(&lcd, args);
	if (!*word) {
		u32 modes = display_get(&lcd, LCD44780_GET_MODES) & shape_modes;

		display_ioctl(&lcd, LCD44780_GET_CURSOR, &frame.cursor);
		printf("%u %u %s\n", frame.cursor.row, frame.cursor.col,
		       shapes[modes / LCD44780_MODE_CURSOR]);
		return EXIT_SUCCESS;
	}

	if (args->operand_count >= 2) {
		frame.flags = LCD44780_FRAME_CURSOR;
		frame.cursor.row = parse_number("the row", *word++, 0, lcd.info.rows - 1);
		frame.cursor.col = parse_number("the column", *word++, 0,
						display_columns(&lcd) - 1);
	}
	if (*word) {
		frame.modes.mask = shape_modes;
		frame.modes.bits = parse_choice("the shape", *word, shapes) * LCD44780_MODE_CURSOR;
	}
	display_ioctl(&lcd, LCD44780_COMMIT, &frame);
	return EXIT_SUCCESS;
}

int cmd_shift(const struct args *args)
{
	static const char *const ways[] = { "left", "right", "reset", NULL };
	struct lcd44780_shift shift = { .target = LCD44780_SHIFT_DISPLAY, .count = 1 };
	enum { LEFT, RIGHT, RESET } way;
	struct display lcd;

	open_to_set_or_get(&lcd, args);
	if (!args->operand_count) {
		printf("%u\n", display_get(&lcd, LCD44780_GET_OFFSET));
		return EXIT_SUCCESS;
	}

	way = parse_choice("the direction", args->operands[0], ways);
	if (way == RESET) {
		if (args->operands[1])
			usage_error("'shift reset' takes no count");
		display_set(&lcd, LCD44780_SET_OFFSET, 0);
		return EXIT_SUCCESS;
	}

	if (args->operands[1])
		shift.count = parse_number("the count", args->operands[1], 0, INT_MAX);
	if (way == LEFT)
		shift.count = -shift.count;
	display_ioctl(&lcd, LCD44780_SHIFT, &shift);
	return EXIT_SUCCESS;
}

/* A level up to @max, or a percentage of it. */
static u32 parse_level(const char *text, u32 max)
{
	struct string number = format("%s", text);
	char *sign = strchr(number.text, '%');

	if (!sign || sign[1])
		return parse_number("the level", text, 0, max);
	*sign = '\0';
	return ((__u64)parse_number("the percentage", number.text, 0, 100) * max + 50) / 100;
}

int cmd_backlight(const struct args *args)
{
	struct lcd44780_modes light = { .mask = LCD44780_MODE_BACKLIGHT };
	const char *value = args->operands[0];
	struct display lcd;
	bool dims;

	open_to_set_or_get(&lcd, args);
	dims = lcd.info.caps & LCD44780_CAP_BRIGHTNESS;
	if (!(lcd.info.caps & LCD44780_CAP_BACKLIGHT))
		errx(EXIT_FAILURE, "%s has no backlight control; %s", lcd.path.text,
		     dims ? "it is an OLED, and 'lcdctl contrast' sets its brightness" :
			    "give the overlay its pin_bl");

	if (!value) {
		fputs(off_on[!!(display_get(&lcd, LCD44780_GET_MODES) & light.mask)], stdout);
		if (dims)
			printf(" %u", display_get(&lcd, LCD44780_GET_BRIGHTNESS));
		putchar('\n');
		return EXIT_SUCCESS;
	}

	if (*value < '0' || *value > '9') {
		light.bits = parse_choice("the backlight", value, off_on) ? light.mask : 0;
	} else if (dims) {
		display_set(&lcd, LCD44780_SET_BRIGHTNESS,
			    parse_level(value, lcd.info.max_brightness));
		light.bits = light.mask;
	} else {
		errx(EXIT_FAILURE, "the backlight of %s does not dim; say on or off",
		     lcd.path.text);
	}
	display_ioctl(&lcd, LCD44780_SET_MODES, &light);
	return EXIT_SUCCESS;
}

int cmd_contrast(const struct args *args)
{
	struct display lcd;

	open_to_set_or_get(&lcd, args);
	if (!(lcd.info.caps & LCD44780_CAP_CONTRAST))
		errx(EXIT_FAILURE, "the %s has no contrast setting; turn the trimmer on pin V0",
		     lcd.info.chip);

	if (args->operand_count)
		display_set(&lcd, LCD44780_SET_CONTRAST,
			    parse_level(args->operands[0], lcd.info.max_contrast));
	else
		printf("%u\n", display_get(&lcd, LCD44780_GET_CONTRAST));
	return EXIT_SUCCESS;
}

int cmd_mode(const struct args *args)
{
	struct lcd44780_modes change = {};
	struct display lcd;

	open_to_set_or_get(&lcd, args);
	if (!args->operand_count) {
		u32 modes = display_get(&lcd, LCD44780_GET_MODES);

		for (int bit = 0; mode_names[bit]; bit++)
			printf("%s=%s\n", mode_names[bit], off_on[modes >> bit & 1]);
		return EXIT_SUCCESS;
	}

	for (char **word = args->operands; *word; word++) {
		char *value = *word, *name = strsep(&value, "=");
		u32 mode = 1U << parse_choice("the mode", name, mode_names);

		if (!value)
			usage_error("say %s=on or %s=off", name, name);
		change.mask |= mode;
		change.bits &= ~mode;
		if (parse_choice(name, value, off_on))
			change.bits |= mode;
	}
	display_ioctl(&lcd, LCD44780_SET_MODES, &change);
	return EXIT_SUCCESS;
}
