// SPDX-License-Identifier: GPL-2.0-only

#include "commands.h"

static int run(const struct args *args)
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

const struct command backlight_command = {
	"backlight", "[on|off | LEVEL[%]]", "switch or dim the light", run, 1,
};
