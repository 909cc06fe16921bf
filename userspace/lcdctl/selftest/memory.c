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

static u8 pattern(const struct ram *ram, int address, int round)
{
	return (round == 0 ? address : round == 1 ? ~address : address >> 3) & ram->bits;
}

static bool check_round(struct script *script, const struct ram *ram, int round)
{
	const struct lcd44780_step *cells[ADDRESSES] = {};

	script_add(script, INSTRUCTION, HD44780_CONTROL);
	script_add(script, INSTRUCTION, HD44780_INCREMENT);
	for (int line = 0; line < ram->lines; line++) {
		script_add(script, INSTRUCTION, ram->instruction | line * ram->stride);
		for (int cell = 0; cell < ram->length; cell++)
			script_add(script, WRITE, pattern(ram, line * ram->stride + cell, round));
	}
	for (int line = 0; line < ram->lines; line++) {
		script_add(script, INSTRUCTION, ram->instruction | line * ram->stride);
		for (int cell = 0; cell < ram->length; cell++)
			cells[line * ram->stride + cell] = script_add(script, READ, 0);
	}
	if (!script_run(script))
		return report(ram->name, FAILED, "a transfer failed");

	for (int address = 0; address < ADDRESSES; address++) {
		u8 written = pattern(ram, address, round);

		if (cells[address] && (cells[address]->byte & ram->bits) != written)
			return report(ram->name, FAILED, "cell 0x%02x gives 0x%02x for 0x%02x",
				      address, cells[address]->byte, written);
	}
	return true;
}

static void check_ram(struct script *script, const struct ram *ram)
{
	for (int round = 0; round < ROUNDS; round++)
		if (!check_round(script, ram, round))
			return;
	report(ram->name, PASSED, "%d cells", ram->lines * ram->length);
}

/* A clone that does otherwise still works, so that is only noted. */
static void check_wrap(struct script *script, const struct ram *ram)
{
	const struct lcd44780_step *after[MAX_LINES];
	const char *jumps = "";
	int last = ram->length - 1;
	bool usual = true;

	script_add(script, INSTRUCTION, HD44780_INCREMENT);
	for (int line = 0; line < ram->lines; line++) {
		script_add(script, INSTRUCTION, HD44780_DDRAM | (line * ram->stride + last));
		script_add(script, WRITE, ' ');
		after[line] = script_add(script, STATUS, 0);
	}
	if (!script_run(script)) {
		report("counter", FAILED, "a transfer failed");
		return;
	}

	for (int line = 0; line < ram->lines; line++) {
		usual &= after[line]->byte == (line + 1) % ram->lines * ram->stride;
		append_item(&jumps, ", ", "0x%02x to 0x%02x", line * ram->stride + last,
			    after[line]->byte);
	}
	report("counter", usual ? PASSED : NOTED, "%s%s", jumps,
	       usual ? "" : ", unlike the datasheet's");
}

void check_memory(struct script *script)
{
	struct ram ram = display_ram(script->lcd);

	check_ram(script, &ram);
	check_ram(script, &glyph_ram);
	check_wrap(script, &ram);
}
