// SPDX-License-Identifier: GPL-2.0-only
/* One list of facts, for people or as JSON. */

#include <locale.h>
#include <wchar.h>

#include "commands.h"

/* @value is JSON already, if that is asked for. */
static void put(const char *key, const char *value)
{
	static int facts;

	if (flag_text("json"))
		printf("%s\n  \"%s\": %s", facts++ ? "," : "{", key, value);
	else
		printf("%-16s%s\n", key, value);
}

static void put_number(const char *key, unsigned int value)
{
	put(key, format("%u", value));
}

/* A label is any bytes, and JSON must be UTF-8. */
static const char *quoted(const char *word)
{
	const char *text = "";

	if (!flag_text("json"))
		return word;
	for (int size; *word; word += size < 0 ? 1 : size) {
		wchar_t ch;

		size = mbrtowc(&ch, word, strlen(word), &(mbstate_t) {});
		if (size < 0 || ch > 0x10ffff)
			append(&text, "\\ufffd");
		else if (ch < ' ')
			append(&text, "\\u%04x", *word);
		else
			append(&text, "%s%.*s", ch == '"' || ch == '\\' ? "\\" : "", size, word);
	}
	return format("\"%s\"", text);
}

static void put_bits(const char *key, u32 bits, const char *const *names)
{
	const char *list = "", *separator = flag_text("json") ? ", " : " ";

	for (int bit = 0; names[bit]; bit++)
		if (bits >> bit & 1)
			append_item(&list, separator, "%s", quoted(names[bit]));
	put(key, flag_text("json") ? format("[%s]", list) : list);
}

static int run(void)
{
	struct display *lcd = open_display(false);
	const char *status = read_line(lcd->sysfs, "status");
	const char *unknown = flag_text("json") ? "null" : "unknown";
	struct lcd44780_position cursor;
	u32 idle_ms;

	display_ioctl(lcd, LCD44780_GET_CURSOR, &cursor);

	/* For quoted(), whatever the user's locale is. */
	setlocale(LC_CTYPE, "C.UTF-8");
	put("device", quoted(lcd->path));
	put("label", quoted(display_label(lcd)));
	put("status", quoted(*status ? status : "unknown"));
	put_number("columns", lcd->info.cols);
	put_number("rows", lcd->info.rows);
	put_number("canvas_columns", lcd->info.canvas_cols);
	put("controller", quoted(lcd->info.chip));
	put_number("controllers", lcd->info.controllers);
	put("rom", quoted(lcd->info.rom));
	put_number("bus_width", lcd->info.bus_width);
	put_bits("capabilities", lcd->info.caps,
		 LIST("read", "backlight", "brightness", "contrast", "tall-font", "line-mode"));
	put_bits("modes", display_get(lcd, LCD44780_GET_MODES), mode_names);
	put_number("cursor_row", cursor.row);
	put_number("cursor_column", cursor.col);
	put_number("offset", display_get(lcd, LCD44780_GET_OFFSET));
	if (lcd->info.caps & LCD44780_CAP_BRIGHTNESS) {
		put_number("brightness", display_get(lcd, LCD44780_GET_BRIGHTNESS));
		put_number("max_brightness", lcd->info.max_brightness);
	}
	if (lcd->info.caps & LCD44780_CAP_CONTRAST) {
		put_number("contrast", display_get(lcd, LCD44780_GET_CONTRAST));
		put_number("max_contrast", lcd->info.max_contrast);
	}
	if (!ioctl(lcd->fd, LCD44780_GET_LIGHT_IDLE, &idle_ms))
		put_number("backlight_idle_ms", idle_ms);
	/* Only sysfs has the counters, and a chroot may lack it. */
	for_each(key, LIST("repairs", "refreshes", "timeouts", "bus_errors")) {
		const char *count = read_line(lcd->sysfs, key);

		put(key, *count ? count : unknown);
	}
	fputs(flag_text("json") ? "\n}\n" : "", stdout);
	return EXIT_SUCCESS;
}

const struct command info_command = {
	"info", "", "describe the display", run,
	.flags = FLAGS({ 'j', "json", NULL, "print JSON" }),
};
