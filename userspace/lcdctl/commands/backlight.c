// SPDX-License-Identifier: GPL-2.0-only

#include "commands.h"

/* The seconds of @flag, or 0 if it is not given. No time is rounded down to 0, which is never. */
static u32 milliseconds(const char *flag, double least)
{
	const char *text = flag_text(flag);
	char *end;
	double ms;

	if (!text)
		return 0;
	ms = strtod(text, &end) * 1000;
	if (end == text || *end || !(ms >= least * 1000 && ms <= LCD44780_MAX_LIGHT_MS))
		usage_error("--%s must be seconds from %g to %d, not '%s'", flag, least,
			    LCD44780_MAX_LIGHT_MS / 1000, text);
	return ms > 0 && ms < 1 ? 1 : ms + 0.5;
}

/* Sets the level, if @value is one, and returns whether the light is to be on. */
static bool take_value(const struct display *lcd, const char *value)
{
	if (*value < '0' || *value > '9')
		return parse_choice("the backlight", value, off_on);
	if (lcd->info.caps & LCD44780_CAP_BRIGHTNESS) {
		display_set(lcd, LCD44780_SET_BRIGHTNESS,
			    parse_level(value, lcd->info.max_brightness));
		return true;
	}
	if (!is_among(value, LIST("0", "0%", "1", "100%")))
		fail("the backlight of %s does not dim; say on or off", lcd->path);
	return *value == '1';
}

static int run(void)
{
	struct lcd44780_modes light = { .mask = LCD44780_MODE_BACKLIGHT };
	u32 for_ms = milliseconds("for", 0.001), idle_ms = milliseconds("idle", 0);
	bool timed = flag_text("for"), idles = flag_text("idle");
	const char *value = args.operands[0];
	struct display *lcd = open_display(value || timed || idles);
	bool dims = lcd->info.caps & LCD44780_CAP_BRIGHTNESS;

	if (!(lcd->info.caps & LCD44780_CAP_BACKLIGHT))
		fail("%s has no backlight control; %s", lcd->path,
		     dims ? "it is an OLED, and 'lcdctl contrast' sets its brightness" :
			    "give the overlay its pin_bl");

	if (!value && !timed && !idles) {
		fputs(off_on[!!(display_get(lcd, LCD44780_GET_MODES) & light.mask)], stdout);
		if (dims)
			printf(" %u", display_get(lcd, LCD44780_GET_BRIGHTNESS));
		putchar('\n');
		return EXIT_SUCCESS;
	}

	light.bits = !value || take_value(lcd, value) ? light.mask : 0;
	if (timed && !light.bits)
		usage_error("--for switches the light on, so it cannot go with '%s'", value);
	if (idles)
		display_set(lcd, LCD44780_SET_LIGHT_IDLE, idle_ms);
	if (timed)
		display_set(lcd, LCD44780_LIGHT_FOR, for_ms);
	else if (value)
		display_ioctl(lcd, LCD44780_SET_MODES, &light);
	return EXIT_SUCCESS;
}

const struct command backlight_command = {
	"backlight", "[on|off | LEVEL[%]]", "switch or dim the light", run, 1,
	.flags = FLAGS({ 0, "for", "SECONDS", "light it now, and put it out after that time" },
		       { 0, "idle", "SECONDS", "out when idle for that long; 0 is never" }),
};
