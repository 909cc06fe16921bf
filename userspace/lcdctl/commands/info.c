// SPDX-License-Identifier: GPL-2.0-only
/* One list of facts, for people or as JSON. */

#include <locale.h>
#include <wchar.h>

#include "commands.h"

struct report {
	bool json;
	unsigned int facts;
};

static void put_key(struct report *report, const char *key)
{
	if (report->json)
		printf("%s\n  \"%s\": ", report->facts ? "," : "{", key);
	else
		printf("%s%-16s", report->facts ? "\n" : "", key);
	report->facts++;
}

static void put_word(const struct report *report, const char *word)
{
	if (!report->json) {
		fputs(word, stdout);
		return;
	}

	/* A label is any bytes, and JSON must be UTF-8. */
	putchar('"');
	for (int size; *word; word += size < 0 ? 1 : size) {
		wchar_t ch;

		size = mbrtowc(&ch, word, strlen(word), &(mbstate_t) {});
		if (size < 0 || ch > 0x10ffff)
			fputs("\\ufffd", stdout);
		else if (ch < ' ')
			printf("\\u%04x", *word);
		else
			printf("%s%.*s", ch == '"' || ch == '\\' ? "\\" : "", size, word);
	}
	putchar('"');
}

static void put_string(struct report *report, const char *key, const char *value)
{
	put_key(report, key);
	put_word(report, value);
}

static void put_number(struct report *report, const char *key, unsigned int value)
{
	put_key(report, key);
	printf("%u", value);
}

/* Only sysfs has the counters, and a chroot may lack it. */
static void put_counter(struct report *report, const char *key, const struct display *lcd)
{
	struct string count = read_line(lcd->sysfs.text, key);

	put_key(report, key);
	fputs(*count.text ? count.text : report->json ? "null" : "unknown", stdout);
}

static void put_bits(struct report *report, const char *key, u32 bits, const char *const *names)
{
	const char *separator = "";

	put_key(report, key);
	fputs(report->json ? "[" : "", stdout);
	for (int bit = 0; names[bit]; bit++) {
		if (!(bits >> bit & 1))
			continue;
		fputs(separator, stdout);
		put_word(report, names[bit]);
		separator = report->json ? ", " : " ";
	}
	fputs(report->json ? "]" : "", stdout);
}

static int run(const struct args *args)
{
	static const char *const cap_names[] = {
		"read", "backlight", "brightness", "contrast", "tall-font", "line-mode", NULL
	};
	static const char *const counters[] = { "repairs", "refreshes", "timeouts", "bus_errors" };
	struct report report = { .json = flag_text(args, "json") };
	struct lcd44780_position cursor;
	struct display lcd = open_display(args, false);
	struct string status = read_line(lcd.sysfs.text, "status");
	u32 idle_ms;

	display_ioctl(&lcd, LCD44780_GET_CURSOR, &cursor);

	/* For put_word(), whatever the user's locale is. */
	setlocale(LC_CTYPE, "C.UTF-8");
	put_string(&report, "device", lcd.path.text);
	put_string(&report, "label", display_label(&lcd).text);
	put_string(&report, "status", *status.text ? status.text : "unknown");
	put_number(&report, "columns", lcd.info.cols);
	put_number(&report, "rows", lcd.info.rows);
	put_number(&report, "canvas_columns", lcd.info.canvas_cols);
	put_string(&report, "controller", lcd.info.chip);
	put_number(&report, "controllers", lcd.info.controllers);
	put_string(&report, "rom", lcd.info.rom);
	put_number(&report, "bus_width", lcd.info.bus_width);
	put_bits(&report, "capabilities", lcd.info.caps, cap_names);
	put_bits(&report, "modes", display_get(&lcd, LCD44780_GET_MODES), mode_names);
	put_number(&report, "cursor_row", cursor.row);
	put_number(&report, "cursor_column", cursor.col);
	put_number(&report, "offset", display_get(&lcd, LCD44780_GET_OFFSET));
	if (lcd.info.caps & LCD44780_CAP_BRIGHTNESS) {
		put_number(&report, "brightness", display_get(&lcd, LCD44780_GET_BRIGHTNESS));
		put_number(&report, "max_brightness", lcd.info.max_brightness);
	}
	if (lcd.info.caps & LCD44780_CAP_CONTRAST) {
		put_number(&report, "contrast", display_get(&lcd, LCD44780_GET_CONTRAST));
		put_number(&report, "max_contrast", lcd.info.max_contrast);
	}
	if (!ioctl(lcd.fd, LCD44780_GET_LIGHT_IDLE, &idle_ms))
		put_number(&report, "backlight_idle_ms", idle_ms);
	for (size_t i = 0; i < ARRAY_SIZE(counters); i++)
		put_counter(&report, counters[i], &lcd);
	puts(report.json ? "\n}" : "");
	return EXIT_SUCCESS;
}

const struct command info_command = {
	"info", "", "describe the display", run,
	.flags = FLAGS({ 'j', "json", NULL, "print JSON" }),
};
