// SPDX-License-Identifier: GPL-2.0-only
/* selftest: every cell of a controller's memory, and where its counter goes after a line. */

#include "selftest.h"

#define MAX_LINES	4
#define ADDRESSES	0x80
/* Some clones store only the five dots of a glyph's row. */
#define GLYPH_BITS	0x1f

/* A memory, as lines of consecutive addresses. */
struct ram {
	const char *name;
	u8 instruction;			/* the one that sets an address in it */
	int lines, length, stride;	/* @stride is from the start of one line to the next */
	u8 bits;			/* those that a cell must keep */
};

static const struct ram glyph_ram = {
	"glyph RAM", HD44780_CGRAM, 1, LCD44780_CGRAM_SIZE, LCD44780_CGRAM_SIZE, GLYPH_BITS,
};

/* As the driver has set the controller up. */
static struct ram display_ram(const struct display *lcd)
{
	struct ram ram = { "display RAM", HD44780_DDRAM, 2, 40, 0x40, 0xff };
	int length = lcd->info.shift_period;

	if (display_get(lcd, LCD44780_GET_MODES) & LCD44780_MODE_ONE_LINE)
		ram = (struct ram) { ram.name, ram.instruction, 1, 80, ADDRESSES, ram.bits };
	else if (length == 16)
		ram = (struct ram) { ram.name, ram.instruction, 3, length, 0x10, ram.bits };
	else if (length == 20)
		ram = (struct ram) { ram.name, ram.instruction, 4, length, 0x20, ram.bits };

	if (!strcmp(lcd->info.chip, "ws0010"))
		ram.length = ram.stride;
	return ram;
}

/* Over the rounds each bit takes both levels, and no two cells hold the same throughout. */
#define ROUNDS	3

static u8 pattern(int address, int round)
{
	return round == 0 ? address : round == 1 ? ~address : address >> 3;
}

static bool check_round(struct script *script, const struct ram *ram, int round)
{
	const struct lcd44780_step *cells[ADDRESSES] = {};

	script_instruction(script, HD44780_CONTROL);
	script_instruction(script, HD44780_INCREMENT);
	for (int line = 0; line < ram->lines; line++) {
		script_instruction(script, ram->instruction | line * ram->stride);
		for (int cell = 0; cell < ram->length; cell++)
			script_write(script, pattern(line * ram->stride + cell, round) & ram->bits);
	}
	for (int line = 0; line < ram->lines; line++) {
		script_instruction(script, ram->instruction | line * ram->stride);
		for (int cell = 0; cell < ram->length; cell++)
			cells[line * ram->stride + cell] = script_read(script);
	}
	if (!script_run(script))
		return report(ram->name, FAILED, "a transfer failed");

	for (int address = 0; address < ADDRESSES; address++) {
		u8 written = pattern(address, round) & ram->bits;

		if (cells[address] && (cells[address]->byte & ram->bits) != written)
			return report(ram->name, FAILED, "cell 0x%02x gives 0x%02x for 0x%02x",
				      address, cells[address]->byte, written);
	}
	return true;
}

static void check_ram(const struct display *lcd, unsigned int controller, const struct ram *ram)
{
	struct script script;

	for (int round = 0; round < ROUNDS; round++) {
		script_begin(&script, lcd, controller);
		if (!check_round(&script, ram, round))
			return;
	}
	report(ram->name, PASSED, "%d cells", ram->lines * ram->length);
}

/* A clone that does otherwise still works, so that is only noted. */
static void check_wrap(const struct display *lcd, unsigned int controller, const struct ram *ram)
{
	const struct lcd44780_step *after[MAX_LINES];
	struct string jumps = {};
	struct script script;
	bool usual = true;

	script_begin(&script, lcd, controller);
	script_instruction(&script, HD44780_INCREMENT);
	for (int line = 0; line < ram->lines; line++) {
		script_instruction(&script, HD44780_DDRAM | (line * ram->stride + ram->length - 1));
		script_write(&script, ' ');
		after[line] = script_status(&script);
	}
	if (!script_run(&script)) {
		report("counter", FAILED, "a transfer failed");
		return;
	}

	for (int line = 0; line < ram->lines; line++) {
		usual &= after[line]->byte == (line + 1) % ram->lines * ram->stride;
		append(&jumps, "%s0x%02x to 0x%02x", line ? ", " : "",
		       line * ram->stride + ram->length - 1, after[line]->byte);
	}
	report("counter", usual ? PASSED : NOTED, "%s%s", jumps.text,
	       usual ? "" : ", unlike the datasheet's");
}

void check_memory(const struct display *lcd, unsigned int controller)
{
	struct ram ram = display_ram(lcd);

	check_ram(lcd, controller, &ram);
	check_ram(lcd, controller, &glyph_ram);
	check_wrap(lcd, controller, &ram);
}
