// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Pertelian protocol. The byte after 0xfe is an instruction of the HD44780,
 * except that the two codes for Home switch the light. Any other byte is data.
 */

#include "bridge.h"
#include "panel/instructions.h"

#define ESCAPE		0xfe
#define LIGHT_OFF	HD44780_HOME
#define LIGHT_ON	(HD44780_HOME | 1)

/* The driver has no use for these on their own. */
#define ENTRY_SHIFT	0x01
#define SHIFT		0x10
#define SHIFT_DISPLAY	(HD44780_SHIFT_LEFT - SHIFT)
#define SHIFT_RIGHT	(HD44780_SHIFT_RIGHT - HD44780_SHIFT_LEFT)

#define SECOND_LINE	0x40
#define LINE_LENGTH	40
#define X2040_COLS	20
#define DOTS		0x1f

static void home(struct pertelian *chip)
{
	chip->memory = IN_DDRAM;
	chip->address = 0;
	chip->offset = 0;
}

void pertelian_clear(struct pertelian *chip)
{
	memset(chip->ddram, ' ', sizeof(chip->ddram));
	chip->entry_mode |= HD44780_ENTRY_INCREMENT;
	home(chip);
}

static void set_mode(struct pertelian *chip, u32 mode, bool on)
{
	chip->modes = on ? chip->modes | mode : chip->modes & ~mode;
	chip->known_modes |= mode;
	chip->fresh_modes |= mode;
}

/* In DDRAM, the end of each line leads to the start of the other. */
static void step_address(struct pertelian *chip, int step)
{
	int line = chip->address & SECOND_LINE, place = chip->address - line + step;

	if (chip->memory == IN_CGRAM)
		chip->address = (u8)(chip->address + step) % LCD44780_CGRAM_SIZE;
	else if (place < 0)
		chip->address = (line ^ SECOND_LINE) + LINE_LENGTH - 1;
	else if (place >= LINE_LENGTH)
		chip->address = line ^ SECOND_LINE;
	else
		chip->address = line + place;
}

static void shift_text_left(struct pertelian *chip, int step)
{
	chip->offset = (chip->offset + LINE_LENGTH + step) % LINE_LENGTH;
}

static void take_data(struct pertelian *chip, u8 byte)
{
	int step = chip->entry_mode & HD44780_ENTRY_INCREMENT ? 1 : -1;

	if (chip->memory == IN_CGRAM) {
		chip->cgram[chip->address] = byte & DOTS;
		chip->defined_glyphs |= 1 << chip->address / LCD44780_GLYPH_ROWS;
	} else {
		chip->ddram[chip->address] = byte;
		if (chip->entry_mode & ENTRY_SHIFT)
			shift_text_left(chip, step);
	}
	step_address(chip, step);
}

static void execute(struct pertelian *chip, u8 instruction)
{
	if (instruction & HD44780_DDRAM) {
		chip->memory = IN_DDRAM;
		chip->address = instruction - HD44780_DDRAM;
	} else if (instruction & HD44780_CGRAM) {
		chip->memory = IN_CGRAM;
		chip->address = instruction - HD44780_CGRAM;
	} else if (instruction & HD44780_FUNCTION) {
		/* The bus, the lines and the font are the driver's business. */
	} else if (instruction & SHIFT) {
		int step = instruction & SHIFT_RIGHT ? 1 : -1;

		if (instruction & SHIFT_DISPLAY)
			shift_text_left(chip, -step);
		else
			step_address(chip, step);
	} else if (instruction & HD44780_CONTROL) {
		set_mode(chip, LCD44780_MODE_DISPLAY, instruction & HD44780_CONTROL_DISPLAY);
		set_mode(chip, LCD44780_MODE_CURSOR, instruction & HD44780_CONTROL_CURSOR);
		set_mode(chip, LCD44780_MODE_BLINK, instruction & HD44780_CONTROL_BLINK);
	} else if (instruction & HD44780_ENTRY) {
		chip->entry_mode = instruction;
	} else if (instruction == LIGHT_OFF || instruction == LIGHT_ON) {
		set_mode(chip, LCD44780_MODE_BACKLIGHT, instruction == LIGHT_ON);
	} else if (instruction == HD44780_CLEAR) {
		pertelian_clear(chip);
	}
}

/*
 * The two programs lay out the rows differently, and can be told apart as they start.
 * After the entry mode lcd4linux moves the cursor, and LCDd sends what it takes for Home.
 */
static void take_instruction(struct pertelian *chip, u8 instruction)
{
	bool starting = chip->last_instruction == (HD44780_ENTRY | HD44780_ENTRY_INCREMENT);

	chip->last_instruction = instruction;
	if (starting && instruction == LIGHT_OFF) {
		chip->layout = LIKE_LCDPROC;
		home(chip);
		return;
	}

	if (starting && instruction == SHIFT)
		chip->layout = LIKE_LCD4LINUX;
	execute(chip, instruction);
}

void pertelian_feed(struct pertelian *chip, u8 byte)
{
	/* 0xfe is no valid instruction, so two of them mean that a program died after the first. */
	if (byte != ESCAPE && chip->escaped)
		take_instruction(chip, byte);
	else if (byte != ESCAPE)
		take_data(chip, byte);
	chip->escaped = byte == ESCAPE;
}

/* LCDd goes by the usual panel of the size that it is given, and lcd4linux by a 20x4. */
static u8 address_of(const struct pertelian *chip, const struct lcd44780_info *info,
		     unsigned int row, unsigned int col)
{
	unsigned int width = chip->layout == LIKE_LCD4LINUX ? X2040_COLS : info->cols;
	unsigned int line_cols = info->rows == 1 && width == 16 ? 8 : LINE_LENGTH;
	unsigned int line = row % 2 + col / line_cols;
	unsigned int place = row / 2 * width + col % line_cols;

	return line * SECOND_LINE + (place + chip->offset) % LINE_LENGTH;
}

struct lcd44780_frame pertelian_frame(const struct pertelian *chip,
				      const struct lcd44780_info *info)
{
	struct lcd44780_frame frame = {
		.height = info->rows,
		.width = info->cols,
		.glyph_mask = chip->defined_glyphs,
		.modes = { .mask = chip->fresh_modes, .bits = chip->modes & chip->fresh_modes },
	};

	memcpy(frame.glyphs, chip->cgram, sizeof(frame.glyphs));
	for (unsigned int row = 0; row < info->rows; row++) {
		for (unsigned int col = 0; col < info->cols; col++) {
			u8 address = address_of(chip, info, row, col);

			frame.cells[row * info->cols + col] = LCD44780_RAW(chip->ddram[address]);
			if (chip->memory == IN_DDRAM && chip->address == address) {
				frame.flags = LCD44780_FRAME_CURSOR;
				frame.cursor = (struct lcd44780_position) { row, col };
			}
		}
	}
	return frame;
}
