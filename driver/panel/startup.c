// SPDX-License-Identifier: GPL-2.0-only
/*
 * Getting a controller into a known state. It may be reading eight lines or
 * four, and may hold the first half of a byte, and none of that can be asked.
 */

#include <linux/kernel.h>

#include "controller.h"
#include "instructions.h"

#define FUNCTION_8BIT		(HD44780_FUNCTION | HD44780_FUNCTION_8BIT)
#define FIRST_FUNCTION_NS	(4100 * NSEC_PER_USEC)
#define SECOND_FUNCTION_NS	(100 * NSEC_PER_USEC)

/*
 * An HD44780A unshifts at a second Home, unless that comes a multiple of 400
 * clocks after the first. Of two unequal intervals, one is no such multiple.
 */
#define FAULTY_HOME_COUNT	3
#define HOME_STAGGER_NS		(150 * NSEC_PER_USEC)

static void strobe(struct lcd44780_controller *ctl, unsigned int unit, u8 byte)
{
	lcd44780_send(ctl, unit, LCD44780_NIBBLE | byte);
}

static u32 home_ns(const struct lcd44780_controller *ctl, unsigned int unit)
{
	return ctl->period_ns[unit] * HD44780_HOME_CLOCKS;
}

/* Initialising by instruction, which also stands in for a power-on reset that failed. */
static void resync_by_the_book(struct lcd44780_controller *ctl, unsigned int unit)
{
	strobe(ctl, unit, FUNCTION_8BIT);
	/* After a pending zero, that nibble completes a Home. */
	lcd44780_hold_off(ctl, unit, max_t(u32, FIRST_FUNCTION_NS, home_ns(ctl, unit)));
	strobe(ctl, unit, FUNCTION_8BIT);
	lcd44780_hold_off(ctl, unit, SECOND_FUNCTION_NS);
	strobe(ctl, unit, FUNCTION_8BIT);
	if (ctl->bus->width == 4)
		strobe(ctl, unit, HD44780_FUNCTION);
}

/*
 * The book's way changes the line mode of a healthy chip. This one does not:
 *
 *   on four lines   8   3   8   2
 *   healthy         [83]    [82]     two addresses
 *   x pending     [x8] [38]    [2]   8-bit mode, then 4-bit
 *   8-bit mode     [8] [3] [8] [2]   4-bit mode
 *
 * No x8 is a slow instruction. Eight lines need only the first 8 for that.
 */
static void resync_unseen(struct lcd44780_controller *ctl, unsigned int unit, u8 function)
{
	strobe(ctl, unit, HD44780_DDRAM);
	if (ctl->bus->width == 4) {
		strobe(ctl, unit, FUNCTION_8BIT);
		strobe(ctl, unit, HD44780_DDRAM);
		strobe(ctl, unit, HD44780_FUNCTION);
	} else {
		for (int i = 0; i < 3; i++)
			strobe(ctl, unit, function);
	}
}

static void set_up(struct lcd44780_controller *ctl, unsigned int unit,
		   const struct lcd44780_setup *setup, bool restart)
{
	/* Whatever the chip made of the last byte may have been a Clear. */
	lcd44780_hold_off(ctl, unit, max_t(u32, home_ns(ctl, unit),
					   ctl->chip->clear_us * NSEC_PER_USEC));

	if (ctl->chip->resync)
		ctl->chip->resync(ctl, unit);
	else if (restart)
		resync_by_the_book(ctl, unit);
	else
		resync_unseen(ctl, unit, setup->function);

	lcd44780_send(ctl, unit, setup->function);
	if (ctl->chip->configure)
		ctl->chip->configure(ctl, unit, setup);
	if (restart) {
		lcd44780_send(ctl, unit, HD44780_CONTROL);
		lcd44780_send(ctl, unit, HD44780_CLEAR);
	}
	lcd44780_send(ctl, unit, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);
	lcd44780_handshake(ctl, unit);
}

/* The shift cannot be read, and only Home puts it in a known place. */
static void unshift(struct lcd44780_controller *ctl)
{
	unsigned int count = ctl->chip->faulty_home ? FAULTY_HOME_COUNT : 1;
	u32 period_ns[LCD44780_MAX_UNITS] = { };

	for (unsigned int i = 0; i < count; i++) {
		for (unsigned int unit = 0; unit < ctl->bus->units; unit++) {
			u32 measured_ns;

			if (!ctl->can_read)
				lcd44780_set_timing(ctl, unit, 0);
			if (i == FAULTY_HOME_COUNT - 1)
				lcd44780_hold_off(ctl, unit, HOME_STAGGER_NS);
			measured_ns = lcd44780_home(ctl, unit, period_ns[unit]);
			period_ns[unit] = max(period_ns[unit], measured_ns);
		}
	}
	for (unsigned int unit = 0; unit < ctl->bus->units; unit++)
		lcd44780_set_timing(ctl, unit, period_ns[unit]);
}

void lcd44780_recover(struct lcd44780_controller *ctl, const struct lcd44780_setup *setup)
{
	for (unsigned int unit = 0; unit < ctl->bus->units; unit++)
		set_up(ctl, unit, setup, false);
	unshift(ctl);
}

void lcd44780_restart(struct lcd44780_controller *ctl, const struct lcd44780_setup *setup)
{
	for (unsigned int unit = 0; unit < ctl->bus->units; unit++)
		set_up(ctl, unit, setup, true);
	unshift(ctl);
}
