// SPDX-License-Identifier: GPL-2.0-only
/* selftest: finds the wire at fault, by what the controller answers through it. */

#include "selftest.h"

#define CHECK		"wires"
#define BUS_FAILS	"transfers fail; check the bus and the power"
#define CONTROL_LINES	"RS (pin 4), R/W (pin 5) and E (pin 6)"

/* Where data line @n is on the usual connector. */
#define DATA_PIN(n)	(7 + (n))

/* It is in the second line, and differs from what crossing D6 and D7 would make of it. */
#define TELLING_ADDRESS	0x45

#define CGRAM_ADDRESS_BITS	6

/* The counter after a carry into each bit, and after TELLING_ADDRESS. */
struct carries {
	const struct lcd44780_step *after[CGRAM_ADDRESS_BITS], *telling;
};

/* An address comes back the same through crossed lines, but a carry does not. */
static struct carries add_carries(struct script *script)
{
	struct carries carries;

	script_add(script, INSTRUCTION, HD44780_INCREMENT);
	for (int bit = 0; bit < CGRAM_ADDRESS_BITS; bit++) {
		script_add(script, INSTRUCTION, HD44780_CGRAM | (BIT(bit) - 1));
		script_add(script, WRITE, 0);
		carries.after[bit] = script_add(script, STATUS, 0);
	}
	script_add(script, INSTRUCTION, HD44780_DDRAM | TELLING_ADDRESS);
	carries.telling = script_add(script, STATUS, 0);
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
static bool find_crossing(struct script *script, int a, struct crossing *found)
{
	struct carries tries[8];

	for (int b = a + 1; b < 8; b++) {
		script->crossing = (struct crossing) { a, b };
		script_initialise(script);
		tries[b] = add_carries(script);
	}
	if (!script_run(script))
		return false;

	for (int b = a + 1; b < 8; b++) {
		*found = (struct crossing) { a, b };
		if (are_right(&tries[b]))
			return true;
	}
	return false;
}

const char *name_stuck_lines(u8 lines, u8 high)
{
	const char *text = "";

	for (int line = 0; line < 8; line++)
		if (lines & BIT(line))
			append_item(&text, "; ", "D%d (pin %d) is stuck %s", line, DATA_PIN(line),
				    high & BIT(line) ? "high" : "low");
	return format("%s, or loose", text);
}

const char *name_crossing(struct crossing lines)
{
	return format("D%d (pin %d) and D%d (pin %d) are swapped", lines.a, DATA_PIN(lines.a),
		      lines.b, DATA_PIN(lines.b));
}

/* A control line's faults look much alike, so only the proven ones are pinned on one wire. */
static bool find_fault_of_wires(struct script *script)
{
	struct echo echo = fill_and_read(script);
	struct crossing crossing;

	if (echo.failed)
		return report(CHECK, FAILED, BUS_FAILS);
	if (echo.constant == echo.lines)
		return report(CHECK, FAILED, "nothing answers; check the power, " CONTROL_LINES);
	if (echo.data_is_status && !echo.wrong)
		return report(CHECK, FAILED, "the status reads as RAM; RS (pin 4) is stuck high");
	if (echo.data_is_status)
		return report(CHECK, FAILED,
			      "RAM reads as the status; RS (pin 4) is stuck low, loose or crossed");
	if (echo.constant && echo.wrong == echo.constant && __builtin_popcount(echo.constant) <= 2)
		return report(CHECK, FAILED, "%s", name_stuck_lines(echo.constant, echo.high));

	for (int line = first_line(script->lcd); line < 7; line++)
		if (find_crossing(script, line, &crossing))
			return report(CHECK, FAILED, "%s", name_crossing(crossing));
	if (echo.wrong)
		return report(CHECK, FAILED, "RAM does not keep its bytes; check " CONTROL_LINES);
	return report(CHECK, FAILED,
		      "each data line works, but the counter is wrong; check their order");
}

bool check_wires(struct script *script)
{
	struct carries carries = add_carries(script);

	if (!script_run(script))
		return report(CHECK, FAILED, BUS_FAILS);
	if (!are_right(&carries))
		return find_fault_of_wires(script);
	return report(CHECK, PASSED, "RS, R/W, E and D%d to D7", first_line(script->lcd));
}
