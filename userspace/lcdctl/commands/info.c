// SPDX-License-Identifier: GPL-2.0-only
/* One list of facts, for people or as JSON. */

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

	putchar('"');
	for (; *word; word++) {
		if (*word == '"' || *word == '\\')
			printf("\\%c", *word);
		else if ((u8)*word < ' ')
			printf("\\u%04x", *word);
		else
			putchar(*word);
	}
	putchar('"');
}

static void put_string(struct report *report, const char *key, const char *value)
{
	put_key(report, key);
	put_word(report, value);
}

static void put_number(struct report *report, const char *key, unsigned long long value)
{
	put_key(report, key);
	printf("%llu", value);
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
	struct display lcd;

	display_open(&lcd, args->device, O_RDONLY);
	display_ioctl(&lcd, LCD44780_GET_CURSOR, &cursor);

	put_string(&report, "device", lcd.path.text);
	put_string(&report, "label", lcd.info.label);
	put_string(&report, "status", read_line(lcd.sysfs.text, "status").text);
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
	for (size_t i = 0; i < ARRAY_SIZE(counters); i++)
		put_number(&report, counters[i],
			   strtoull(read_line(lcd.sysfs.text, counters[i]).text, NULL, 10));
	puts(report.json ? "\n}" : "");
	return EXIT_SUCCESS;
}

const struct command info_command = {
	"info", "", "describe the display", run,
	.flags = FLAGS({ 'j', "json", NULL, "print JSON" }),
};
