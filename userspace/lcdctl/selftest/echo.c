// SPDX-License-Identifier: GPL-2.0-only
/*
 * selftest: tries each data line at both levels. This works even if a bad wire garbles every
 * instruction: the counter goes round the RAM from wherever it is, and a byte of zeros or ones
 * is the same in either half and on crossed lines.
 */

#include "selftest.h"

/* Just past the last address, even for a controller that takes two writes for one. */
#define FILL_LENGTH	258
#define STALE_READS	4
#define SAMPLES		8

#define HIGH_LINES	0xf0
#define LOW_LINES	0x0f

/* On four lines, D4 to D7 carry the low half of each byte too. */
static u8 lines_of(const struct display *lcd, u8 bits)
{
	return lcd->info.bus_width == 4 ? (bits | bits << 4) & HIGH_LINES : bits;
}

/* Returns the lines that were ever low. */
static u8 try_level(struct echo *echo, struct script *script, u8 fill)
{
	const struct lcd44780_step *data[SAMPLES], *status[SAMPLES];
	u8 low = 0;

	script_add(script, INSTRUCTION, HD44780_DDRAM);
	for (int i = 0; i < FILL_LENGTH; i++)
		script_add(script, WRITE, fill);
	for (int i = 0; i < STALE_READS; i++)
		script_add(script, READ, 0);
	for (int i = 0; i < SAMPLES; i++)
		data[i] = script_add(script, READ, 0);
	for (int i = 0; i < SAMPLES; i++)
		status[i] = script_add(script, STATUS, 0);
	echo->failed |= !script_run(script);

	for (int i = 0; i < SAMPLES; i++) {
		low |= lines_of(script->lcd, ~data[i]->byte);
		echo->high |= lines_of(script->lcd, data[i]->byte);
		echo->wrong |= lines_of(script->lcd, data[i]->byte ^ fill);
		echo->data_is_status &= data[i]->byte == status[i]->byte;
	}
	return low;
}

struct echo fill_and_read(struct script *script)
{
	struct echo echo = { .lines = lines_of(script->lcd, 0xff), .data_is_status = true };
	u8 low = try_level(&echo, script, 0x00);

	low |= try_level(&echo, script, 0xff);
	/* A garbled instruction may have told the controller to leave these to their pull-ups. */
	if (!(low & LOW_LINES))
		echo.lines &= HIGH_LINES;
	echo.constant = echo.lines & ~(echo.high & low);
	echo.wrong &= echo.lines;
	return echo;
}
