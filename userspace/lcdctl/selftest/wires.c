// SPDX-License-Identifier: GPL-2.0-only
/* selftest: finds the wire at fault, by what the controller answers through it. */

#include <linux/bits.h>

#include "report.h"
#include "script.h"
#include "wires.h"

#define CHECK		"wires"
#define BUS_FAILS	"transfers fail; check the bus and the power"

/* Just past the last address, so that it ends at a cell whether or not the counter skips gaps. */
#define FILL_LENGTH	130
#define SAMPLES		8

/* It is in the second line, and differs from what crossing D6 and D7 would make of it. */
#define TELLING_ADDRESS	0x45

/**
 * struct echo - what comes back from a RAM that was filled with zeros, and then with ones
 * @failed: a transfer did
 * @high: the bits that were ever high
 * @low: those that were ever low
 * @wrong: those that ever differed from what was written
 * @always_busy: the busy flag never fell
 * @data_is_status: a read of RAM always gave the same as one of the status
 */
struct echo {
	bool failed;
	u8 high, low, wrong;
	bool always_busy, data_is_status;
};

#define CGRAM_ADDRESS_BITS	6

/* The counter after a carry into each bit, and after TELLING_ADDRESS, with one crossing undone. */
struct carries {
	struct crossing crossing;
	const struct lcd44780_step *after[CGRAM_ADDRESS_BITS], *telling;
};

static int first_line(const struct display *lcd)
{
	return 8 - lcd->info.bus_width;
}

/* On four lines, D4 to D7 carry the low half of each byte too. */
static u8 lines_of(const struct display *lcd, u8 bits)
{
	return first_line(lcd) ? (bits | bits << 4) & 0xf0 : bits;
}

/*
 * This works even if a bad wire garbles the instruction: the counter goes round the RAM from
 * wherever it is, and these two bytes are the same in either half and on crossed lines.
 */
static struct echo fill_and_read(const struct display *lcd, unsigned int controller)
{
	struct echo echo = { .always_busy = true, .data_is_status = true };
	const struct lcd44780_step *data[2][SAMPLES], *status[2];
	struct script script;

	script_begin(&script, lcd, controller);
	for (int ones = 0; ones < 2; ones++) {
		script_instruction(&script, HD44780_DDRAM);
		for (int i = 0; i < FILL_LENGTH; i++)
			script_write(&script, ones ? 0xff : 0x00);
		/* The first read after a write gives a stale byte. */
		script_read(&script);
		for (int i = 0; i < SAMPLES; i++)
			data[ones][i] = script_read(&script);
		status[ones] = script_status(&script);
	}
	echo.failed = !script_run(&script);

	for (int ones = 0; ones < 2; ones++) {
		for (int i = 0; i < SAMPLES; i++) {
			u8 byte = data[ones][i]->byte;

			echo.high |= lines_of(lcd, byte);
			echo.low |= lines_of(lcd, ~byte);
			echo.wrong |= lines_of(lcd, ones ? ~byte : byte);
			echo.data_is_status &= byte == status[ones]->byte;
		}
		echo.always_busy &= !!(status[ones]->byte & HD44780_BUSY);
	}
	return echo;
}

/* An address comes back the same through crossed lines, but a carry does not. */
static struct carries add_carries(struct script *script)
{
	struct carries carries = { .crossing = script->crossing };

	script_instruction(script, HD44780_INCREMENT);
	for (int bit = 0; bit < CGRAM_ADDRESS_BITS; bit++) {
		script_instruction(script, HD44780_CGRAM | (BIT(bit) - 1));
		script_write(script, 0);
		carries.after[bit] = script_status(script);
	}
	script_instruction(script, HD44780_DDRAM | TELLING_ADDRESS);
	carries.telling = script_status(script);
	return carries;
}

static bool are_right(const struct carries *carries)
{
	for (int bit = 0; bit < CGRAM_ADDRESS_BITS; bit++)
		if (carries->after[bit]->byte != BIT(bit))
			return false;
	return carries->telling->byte == TELLING_ADDRESS;
}

/* Tries line @a against each line above it. */
static bool find_crossing(const struct display *lcd, unsigned int controller, int a,
			  struct crossing *found)
{
	struct carries tries[8];
	struct script script;

	script_begin(&script, lcd, controller);
	for (int b = a + 1; b < 8; b++) {
		script.crossing = (struct crossing) { a, b };
		script_initialise(&script);
		tries[b] = add_carries(&script);
	}
	if (!script_run(&script))
		return false;

	for (int b = a + 1; b < 8; b++) {
		*found = tries[b].crossing;
		if (are_right(&tries[b]))
			return true;
	}
	return false;
}

static struct string name_stuck_lines(u8 lines, u8 high)
{
	struct string text = {};

	for (int line = 0; line < 8; line++)
		if (lines & BIT(line))
			text = format("%s%sD%d (pin %d) is stuck %s", text.text,
				      *text.text ? "; " : "", line, DATA_PIN(line),
				      high & BIT(line) ? "high" : "low");
	return text;
}

/* For a bus on which the RAM does not come back as it was written. */
static bool explain_echo(const struct display *lcd, const struct echo *echo)
{
	u8 all = lines_of(lcd, 0xff), constant = all & ~(echo->high & echo->low);

	if (!echo->high || !echo->low)
		return report(CHECK, FAILED,
			      "nothing answers; check the power, E (pin 6) and R/W (pin 5)");
	if (echo->wrong == constant && __builtin_popcount(constant) <= 2)
		return report(CHECK, FAILED, "%s, or loose",
			      name_stuck_lines(constant, echo->high).text);
	if (echo->data_is_status)
		return report(CHECK, FAILED,
			      "reading RAM gives the status; RS (pin 4) is stuck low, loose or crossed");
	if (echo->always_busy)
		return report(CHECK, FAILED,
			      "the busy flag never falls; check the power, RS (pin 4) and R/W (pin 5)");
	return report(CHECK, FAILED,
		      "RAM does not take what is written; check R/W (pin 5), RS (pin 4) and E (pin 6)");
}

static bool find_fault_of_wires(const struct display *lcd, unsigned int controller)
{
	struct echo echo = fill_and_read(lcd, controller);
	struct crossing crossing;

	if (echo.failed)
		return report(CHECK, FAILED, BUS_FAILS);
	if (echo.wrong)
		return explain_echo(lcd, &echo);
	if (echo.data_is_status)
		return report(CHECK, FAILED,
			      "reading the status gives RAM; RS (pin 4) is stuck high");

	for (int line = first_line(lcd); line < 7; line++)
		if (find_crossing(lcd, controller, line, &crossing))
			return report(CHECK, FAILED, "D%d (pin %d) and D%d (pin %d) are swapped",
				      crossing.a, DATA_PIN(crossing.a), crossing.b,
				      DATA_PIN(crossing.b));
	return report(CHECK, FAILED,
		      "each data line works, but the counter is wrong; check their order");
}

bool check_wires(const struct display *lcd, unsigned int controller)
{
	struct carries carries;
	struct script script;

	script_begin(&script, lcd, controller);
	carries = add_carries(&script);
	if (!script_run(&script))
		return report(CHECK, FAILED, BUS_FAILS);
	if (!are_right(&carries))
		return find_fault_of_wires(lcd, controller);
	return report(CHECK, PASSED, "RS, R/W, E and D%d to D7", first_line(lcd));
}
