// SPDX-License-Identifier: GPL-2.0-only
/* rom: a chart of raw codes on the panel, and how each ROM would show it. */

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "display.h"
#include "draw.h"
#include "rom.h"

/* A00 has Greek here and A02 accented letters, so a glance tells them apart. */
#define TELLTALE_CODE	0xe0
#define CODES		0x100
#define LABEL_COLS	3
#define PAGE_SECONDS	3

static const struct lcd44780_rom *const *const families[] = {
	lcd44780_hd44780_roms, lcd44780_ks0073_roms, lcd44780_st7036_roms, lcd44780_ws0010_roms,
};

/* Label each row with its first code. Returns the first code of the next page. */
static unsigned int fill_page(struct lcd44780_frame *frame, unsigned int code)
{
	unsigned int label = frame->width > LABEL_COLS ? LABEL_COLS : 0;
	unsigned int per_row = 1;

	while (label + 2 * per_row <= frame->width)
		per_row *= 2;

	for (unsigned int row = 0; row < frame->height; row++) {
		struct string hex = format("%02X ", code);
		u32 cells[LCD44780_MAX_CELLS];
		unsigned int count;

		for (count = 0; count < label + per_row && code < CODES; count++)
			cells[count] = count < label ? (u8)hex.text[count] : LCD44780_RAW(code++);
		frame_put(frame, row, cells, count, ALIGN_LEFT);
	}
	return code;
}

static void print_page(const struct lcd44780_frame *frame, const struct lcd44780_rom *rom,
		       const char *current)
{
	printf("%s%s\n", rom->name, strcmp(rom->name, current) ? "" : " (as configured)");
	for (unsigned int row = 0; row < frame->height; row++) {
		fputs("  ", stdout);
		for (unsigned int col = 0; col < frame->width; col++) {
			u32 ch = frame->cells[row * frame->width + col];

			if (ch >= LCD44780_RAW_BASE)
				ch = rom->chars[ch - LCD44780_RAW_BASE] ?: ' ';
			put_char(stdout, ch);
		}
		putchar('\n');
	}
}

static void print_family(const struct lcd44780_frame *frame, const char *current)
{
	for (size_t i = 0; i < ARRAY_SIZE(families); i++) {
		if (!lcd44780_rom_find(families[i], current))
			continue;
		for (const struct lcd44780_rom *const *rom = families[i]; *rom; rom++)
			print_page(frame, *rom, current);
		break;
	}
	fflush(stdout);
}

static unsigned int parse_code(const char *text)
{
	char *end;
	unsigned long code = strtoul(text, &end, 16);

	if (end == text || *end || code >= CODES)
		usage_error("the code must be hex from 00 to ff, not '%s'", text);
	return code;
}

int cmd_rom(const struct args *args)
{
	unsigned int code = args->all ? ' ' : TELLTALE_CODE;
	struct lcd44780_frame frame;
	struct display lcd;

	if (args->operand_count)
		code = parse_code(args->operands[0]);
	display_open(&lcd, args->device, O_RDWR);
	frame = display_field(&lcd, args);

	for (;;) {
		code = fill_page(&frame, code);
		display_ioctl(&lcd, LCD44780_COMMIT, &frame);
		print_family(&frame, lcd.info.rom);
		if (!args->all || code == CODES)
			break;
		sleep(PAGE_SECONDS);
	}
	puts("Give the overlay the one that looks like your panel, as rom=NAME.");
	return EXIT_SUCCESS;
}
