// SPDX-License-Identifier: GPL-2.0-only
/*
 * Getting a controller into a known state. It may be reading eight lines or
 * four, and may hold the first half of a byte, and none of that can be asked.
 */

#include <linux/kernel.h>

#include "instructions.h"
#include "setup.h"

#define FUNCTION_8BIT		(HD44780_FUNCTION | HD44780_FUNCTION_8BIT)
#define FIRST_FUNCTION_NS	(4100 * NSEC_PER_USEC)
#define SECOND_FUNCTION_NS	(100 * NSEC_PER_USEC)

/* It has no bit in common with LCD44780_TELLING_ADDRESS. */
#define OTHER_ADDRESS		0x0a

static void strobe(struct lcd44780_link *link, unsigned int ctl, u8 byte)
{
	lcd44780_send(link, ctl, LCD44780_ONE_STROBE | byte);
}

static u32 home_ns(const struct lcd44780_link *link, unsigned int ctl)
{
	return link->period_ns[ctl] * HD44780_HOME_CLOCKS;
}

void lcd44780_allow_for_clear(struct lcd44780_link *link)
{
	u32 clear_ns = link->chip->clear_us * NSEC_PER_USEC;

	/* On a bus of whole bytes, no byte can turn into another. */
	if (link->bus->kind == LCD44780_BUS_BYTES)
		return;

	for (unsigned int ctl = 0; ctl < link->bus->controllers; ctl++)
		link->busy_ns[ctl] = max3(link->busy_ns[ctl], home_ns(link, ctl), clear_ns);
}

/* The datasheet's "initializing by instruction", which also stands in for a failed reset. */
static void resync_by_the_book(struct lcd44780_link *link, unsigned int ctl)
{
	strobe(link, ctl, FUNCTION_8BIT);
	/* If a zero was pending, that strobe has completed a Home. */
	lcd44780_hold_off(link, ctl, max_t(u32, FIRST_FUNCTION_NS, home_ns(link, ctl)));
	strobe(link, ctl, FUNCTION_8BIT);
	lcd44780_hold_off(link, ctl, SECOND_FUNCTION_NS);
	strobe(link, ctl, FUNCTION_8BIT);
	if (link->bus->kind == LCD44780_BUS_4BIT)
		strobe(link, ctl, HD44780_FUNCTION);
}

/*
 * The datasheet's way changes the line mode of a healthy controller for a
 * moment. These four strobes do not. Brackets show the bytes that they make:
 *
 *   the controller is    8   3   8   2
 *   in step              [83]    [82]     two harmless addresses
 *   holding half, x    [x8] [38]    [2]   8-bit mode, then 4-bit mode
 *   in 8-bit mode       [8] [3] [8] [2]   4-bit mode
 *
 * No instruction that ends in 8 is a slow one, so none of them needs a long wait.
 */
static void resync_4bit(struct lcd44780_link *link, unsigned int ctl)
{
	strobe(link, ctl, HD44780_DDRAM);
	strobe(link, ctl, FUNCTION_8BIT);
	strobe(link, ctl, HD44780_DDRAM);
	strobe(link, ctl, HD44780_FUNCTION);
}

/* The 8 completes any pending half. A controller in 4-bit mode makes 0x33 of the rest. */
static void resync_8bit(struct lcd44780_link *link, unsigned int ctl, u8 function)
{
	strobe(link, ctl, HD44780_DDRAM);
	for (int i = 0; i < 3; i++)
		strobe(link, ctl, function);
}

static void configure(struct lcd44780_link *link, unsigned int ctl,
		      const struct lcd44780_setup *setup)
{
	lcd44780_send(link, ctl, setup->function);
	if (link->chip->configure)
		link->chip->configure(link, ctl, setup);
}

void lcd44780_set_up(struct lcd44780_link *link, const struct lcd44780_setup *setup)
{
	for (unsigned int ctl = 0; ctl < link->bus->controllers; ctl++) {
		if (link->chip->resync)
			link->chip->resync(link, ctl, setup);
		else if (link->bus->kind == LCD44780_BUS_4BIT)
			resync_4bit(link, ctl);
		else if (link->bus->kind == LCD44780_BUS_8BIT)
			resync_8bit(link, ctl, setup->function);

		configure(link, ctl, setup);
		lcd44780_send(link, ctl, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);
	}
}

void lcd44780_initialise(struct lcd44780_link *link, const struct lcd44780_setup *setup)
{
	lcd44780_pulse_reset(link);
	for (unsigned int ctl = 0; ctl < link->bus->controllers; ctl++) {
		if (link->chip->resync)
			link->chip->resync(link, ctl, setup);
		else if (link->bus->kind != LCD44780_BUS_BYTES)
			resync_by_the_book(link, ctl);

		configure(link, ctl, setup);
		lcd44780_send(link, ctl, HD44780_CONTROL);
		lcd44780_send(link, ctl, HD44780_CLEAR);
		lcd44780_send(link, ctl, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);
		/* A WS0010, whatever it is called, may have ignored the first while it was lit. */
		lcd44780_send(link, ctl, setup->function);
	}
}

/* Tells why a controller gave @status when it should have given the telling address. */
static enum lcd44780_fault diagnose(struct lcd44780_link *link, unsigned int ctl, u8 status)
{
	if (status == LCD44780_UNDRIVEN)
		return LCD44780_ALL_ONES;

	lcd44780_send(link, ctl, HD44780_DDRAM | OTHER_ADDRESS);
	if (lcd44780_read_status(link, ctl) != status)
		return LCD44780_NONSENSE;
	if (status & HD44780_STATUS_BUSY)
		return LCD44780_STUCK;
	return link->bus->pulled_up ? LCD44780_NONSENSE : LCD44780_SILENT;
}

void lcd44780_handshake(struct lcd44780_link *link)
{
	if (!link->checking)
		return;

	for (unsigned int ctl = 0; ctl < link->bus->controllers; ctl++) {
		ktime_t busy_at;
		u8 status;

		lcd44780_send(link, ctl, HD44780_DDRAM | LCD44780_TELLING_ADDRESS);
		status = lcd44780_poll_busy(link, ctl, &busy_at);
		if (status == LCD44780_TELLING_ADDRESS)
			continue;

		lcd44780_fail(link, diagnose(link, ctl, status));
		/* If R/W is tied low, the controller took the read for an instruction. */
		link->busy_ns[ctl] = link->period_ns[ctl] * HD44780_INSTRUCTION_CLOCKS;
		return;
	}
}
