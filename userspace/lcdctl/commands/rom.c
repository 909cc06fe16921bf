// SPDX-License-Identifier: GPL-2.0-only
/* A chart of raw codes on the panel, and how each ROM would show it. */

#include "commands.h"
#include "unicode.h"

#define CODES		0x100
#define LABEL_COLS	3
#define PAGE_SECONDS	3

/* The first row tells a chip's ROMs apart. The second parts look-alikes on other chips. */
static const u8 telltale_rows[] = { 0xe0, 0x80, 0x10, 0xa0 };

/* Labels the row with its first code. Returns the first code of the next row. */
static unsigned int fill_row(struct lcd44780_frame *frame, unsigned int row, unsigned int code)
{
	unsigned int label = frame->width > LABEL_COLS ? LABEL_COLS : 0;
	struct string hex = format("%02X ", code);
	unsigned int per_row = 1, count;
	u32 cells[LCD44780_MAX_CELLS];

	while (label + 2 * per_row <= frame->width)
		per_row *= 2;

	for (count = 0; count < label + per_row && code < CODES; count++)
		cells[count] = count < label ? (u8)hex.text[count] : LCD44780_RAW(code++);
	frame_put(frame, row, cells, count, ALIGN_LEFT);
	return code;
}

static void print_cell(const struct lcd44780_rom *rom, u32 ch)
{
	if (ch >= LCD44780_RAW_BASE)
		ch = rom->chars[ch - LCD44780_RAW_BASE] ?: ' ';
	put_char(stdout, ch);

	/* A left-to-right mark, lest the terminal reverse the row. */
	if (lcd44780_is_hebrew_letter(ch) && MB_CUR_MAX > 1)
		put_char(stdout, 0x200e);
}

static void print_page(const struct lcd44780_frame *frame, const struct lcd44780_rom *rom)
{
	for (unsigned int row = 0; row < frame->height; row++) {
		fputs("  ", stdout);
		for (unsigned int col = 0; col < frame->width; col++)
			print_cell(rom, frame->cells[row * frame->width + col]);
		putchar('\n');
	}
}

static void print_own_roms(const struct lcd44780_frame *frame, const struct display *lcd)
{
	for (const struct lcd44780_rom *const *rom = display_chip(lcd)->roms; *rom; rom++) {
		printf("%s%s\n", (*rom)->name, *rom == display_rom(lcd) ? " (as configured)" : "");
		print_page(frame, *rom);
	}
	fflush(stdout);
}

/* Many a clone passes for an HD44780 until its ROM gives it away. */
static void print_other_roms(const struct lcd44780_frame *frame, const struct display *lcd)
{
	for_each_row(chip, chips) {
		if (chip->roms == display_chip(lcd)->roms ||
		    (chip > chips && chip->roms == chip[-1].roms))
			continue;
		for (const struct lcd44780_rom *const *rom = chip->roms; *rom; rom++) {
			printf("%s, if the chip is really the %s\n", (*rom)->name, chip->name);
			print_page(frame, *rom);
		}
	}
}

static unsigned int parse_code(const char *text)
{
	char *end;
	unsigned long code = strtoul(text, &end, 16);

	if (end == text || *end || code >= CODES)
		usage_error("the code must be hex from 00 to ff, not '%s'", text);
	return code;
}

static void show_telltales(const struct display *lcd, struct lcd44780_frame *frame)
{
	for (unsigned int row = 0; row < frame->height && row < ARRAY_SIZE(telltale_rows); row++)
		fill_row(frame, row, telltale_rows[row]);
	display_ioctl(lcd, LCD44780_COMMIT, frame);
	print_own_roms(frame, lcd);
	print_other_roms(frame, lcd);
}

static void show_pages(const struct display *lcd, struct lcd44780_frame *frame, unsigned int code,
		       bool all)
{
	for (;;) {
		for (unsigned int row = 0; row < frame->height; row++)
			code = fill_row(frame, row, code);
		display_ioctl(lcd, LCD44780_COMMIT, frame);
		print_own_roms(frame, lcd);
		if (!all || code == CODES)
			break;
		sleep(PAGE_SECONDS);
	}
}

static int run(const struct args *args)
{
	unsigned int code = args->operand_count ? parse_code(args->operands[0]) : ' ';
	struct display lcd = open_display(args, true);
	struct lcd44780_frame frame = field_frame(&lcd, args, UNSET, UNSET);

	if (args->operand_count || flag_text(args, "all"))
		show_pages(&lcd, &frame, code, flag_text(args, "all"));
	else
		show_telltales(&lcd, &frame);
	puts("Give the overlay the one that looks like your panel, as rom=NAME.");
	return EXIT_SUCCESS;
}

const struct command rom_command = {
	"rom", "[CODE]", "chart the ROM, to tell which one it is", run, 1,
	.flags = FLAGS({ 'A', "all", NULL, "go on through the rest of the ROM, page by page" }),
};
