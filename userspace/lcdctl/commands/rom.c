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
	const char *hex = format("%02X ", code);
	unsigned int per_row = 1, count;
	u32 cells[LCD44780_MAX_CELLS];

	while (label + 2 * per_row <= frame->width)
		per_row *= 2;

	for (count = 0; count < label + per_row && code < CODES; count++)
		cells[count] = count < label ? (u8)hex[count] : LCD44780_RAW(code++);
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

/* How each ROM of @chip would show @frame. */
static void print_pages(const struct lcd44780_frame *frame, const struct display *lcd,
			const struct chip *chip)
{
	for (const struct lcd44780_rom *const *rom = chip->roms; *rom; rom++) {
		fputs((*rom)->name, stdout);
		if (chip != display_chip(lcd))
			printf(", if the chip is really the %s", chip->name);
		else if (*rom == display_rom(lcd))
			fputs(" (as configured)", stdout);

		for (unsigned int i = 0; i < frame->height * frame->width; i++) {
			fputs(i % frame->width ? "" : "\n  ", stdout);
			print_cell(*rom, frame->cells[i]);
		}
		putchar('\n');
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

static void show_telltales(const struct display *lcd, struct lcd44780_frame *frame)
{
	for (unsigned int row = 0; row < frame->height && row < ARRAY_SIZE(telltale_rows); row++)
		fill_row(frame, row, telltale_rows[row]);
	display_ioctl(lcd, LCD44780_COMMIT, frame);
	print_pages(frame, lcd, display_chip(lcd));

	/* Many a clone passes for an HD44780 until its ROM gives it away. */
	for_each_row(chip, chips)
		if (chip->roms != display_chip(lcd)->roms &&
		    (chip == chips || chip->roms != chip[-1].roms))
			print_pages(frame, lcd, chip);
}

static void show_pages(const struct display *lcd, struct lcd44780_frame *frame, unsigned int code)
{
	for (;;) {
		for (unsigned int row = 0; row < frame->height; row++)
			code = fill_row(frame, row, code);
		display_ioctl(lcd, LCD44780_COMMIT, frame);
		print_pages(frame, lcd, display_chip(lcd));
		if (!flag_text("all") || code == CODES)
			break;
		sleep(PAGE_SECONDS);
	}
}

static int run(void)
{
	unsigned int code = args.operand_count ? parse_code(args.operands[0]) : ' ';
	struct display *lcd = open_display(true);
	struct lcd44780_frame frame = field_frame(lcd, UNSET, UNSET);

	if (args.operand_count || flag_text("all"))
		show_pages(lcd, &frame, code);
	else
		show_telltales(lcd, &frame);
	puts("Give the overlay the one that looks like your panel, as rom=NAME.");
	return EXIT_SUCCESS;
}

const struct command rom_command = {
	"rom", "[CODE]", "chart the ROM, to tell which one it is", run, 1,
	.flags = FLAGS({ 'A', "all", NULL, "go on through the rest of the ROM, page by page" }),
};
