// SPDX-License-Identifier: GPL-2.0-only
/*
 * Single transfers and their timing.
 *
 * Turning the bus round costs more than a busy flag saves, so no byte is polled
 * for. Where the bus can be read, the flag times a Home instead, which gives the
 * oscillator, and the address counter shows afterwards that nothing was lost.
 */

#include <linux/kernel.h>

#include "clock.h"
#include "controller.h"
#include "instructions.h"

/* 50 kHz: no oscillator that works at all is slower. */
#define SLOWEST_PERIOD_NS	20000
#define POLL_NS			(20 * NSEC_PER_USEC)
/* Supply and temperature move the oscillator between measurements: allow a sixteenth. */
#define DRIFT_DIVISOR		16
/* What the pull-ups give when nothing drives the data lines. */
#define UNDRIVEN		0xff

static u32 board_period_ns(const struct lcd44780_controller *ctl)
{
	return DIV_ROUND_UP((u32)NSEC_PER_SEC, ctl->board.clock_hz);
}

static u32 busy_ns(const struct lcd44780_controller *ctl, unsigned int unit, u16 word)
{
	u32 period = ctl->period_ns[unit];

	if (word & LCD44780_DATA)
		return DIV_ROUND_UP(period * HD44780_RAM_HALF_CLOCKS, 2);
	if (word == HD44780_CLEAR)
		return max_t(u32, period * HD44780_HOME_CLOCKS,
			     ctl->chip->clear_us * NSEC_PER_USEC);
	return period * (word == HD44780_HOME ? HD44780_HOME_CLOCKS : HD44780_INSTRUCTION_CLOCKS);
}

static void fail(struct lcd44780_controller *ctl, enum lcd44780_status fault)
{
	if (!ctl->fault)
		ctl->fault = fault;
}

/* Passes on a bus operation's result, or 0 in place of an error. */
static int checked(struct lcd44780_controller *ctl, int result)
{
	if (result >= 0)
		return result;

	ctl->fault = LCD44780_BUS_ERROR;
	ctl->bus_error = result;
	return 0;
}

static void bus_write(struct lcd44780_controller *ctl, unsigned int unit, u16 word, u32 ns)
{
	if (!ctl->fault)
		checked(ctl, ctl->bus->ops->write(ctl->bus, unit, word, ns));
}

static u8 bus_read(struct lcd44780_controller *ctl, unsigned int unit, bool data, u32 ns)
{
	if (ctl->fault || !ctl->bus->readable)
		return 0;
	return checked(ctl, ctl->bus->ops->read(ctl->bus, unit, data, ns));
}

static void bus_flush(struct lcd44780_controller *ctl)
{
	if (ctl->fault != LCD44780_BUS_ERROR)
		checked(ctl, ctl->bus->ops->flush(ctl->bus));
}

void lcd44780_begin(struct lcd44780_controller *ctl)
{
	ctl->fault = LCD44780_OK;
	ctl->can_read = ctl->bus->readable;
}

enum lcd44780_status lcd44780_end(struct lcd44780_controller *ctl)
{
	bus_flush(ctl);
	if (ctl->can_read != ctl->bus->readable)
		fail(ctl, LCD44780_RW_TIED_LOW);
	return ctl->fault;
}

void lcd44780_take_bus(struct lcd44780_controller *ctl)
{
	checked(ctl, ctl->bus->ops->idle(ctl->bus));
	for (unsigned int unit = 0; unit < ctl->bus->units; unit++)
		ctl->period_ns[unit] = ctl->can_read ? SLOWEST_PERIOD_NS : board_period_ns(ctl);
}

void lcd44780_set_backlight(struct lcd44780_controller *ctl, bool on)
{
	if (ctl->bus->has_backlight && !ctl->fault)
		checked(ctl, ctl->bus->ops->backlight(ctl->bus, on));
}

/* Makes the next transfer wait @ns longer than the last one asked for. */
void lcd44780_hold_off(struct lcd44780_controller *ctl, unsigned int unit, u32 ns)
{
	bus_flush(ctl);
	if (!ctl->fault)
		ctl->bus->ready[unit] = ktime_add_ns(ctl->bus->ready[unit], ns);
}

static void check(struct lcd44780_controller *ctl, unsigned int unit, u16 word)
{
	u8 mask = word & HD44780_DDRAM ? HD44780_STATUS_ADDRESS : LCD44780_CGRAM_SIZE - 1;
	u8 status = bus_read(ctl, unit, false, 0);
	bool at_line_start = (word & LCD44780_LOOSE) && status % 0x10 == 0;

	if ((status & HD44780_STATUS_BUSY) || (((status ^ word) & mask) && !at_line_start))
		fail(ctl, LCD44780_GARBLED);
}

void lcd44780_send(struct lcd44780_controller *ctl, unsigned int unit, u16 word)
{
	if (!(word & LCD44780_CHECK))
		bus_write(ctl, unit, word, busy_ns(ctl, unit, word));
	else if (ctl->can_read)
		check(ctl, unit, word);
}

u8 lcd44780_receive(struct lcd44780_controller *ctl, unsigned int unit, bool data)
{
	return bus_read(ctl, unit, data, data ? busy_ns(ctl, unit, LCD44780_DATA) : 0);
}

/* Returns the first status that is not busy. The flag was still up at @busy_at, if that is set. */
static u8 poll(struct lcd44780_controller *ctl, unsigned int unit, ktime_t *busy_at)
{
	ktime_t deadline = ktime_add_ns(lcd44780_now(), SLOWEST_PERIOD_NS * HD44780_HOME_CLOCKS);

	for (;;) {
		ktime_t asked = max(lcd44780_now(), ctl->bus->ready[unit]);
		u8 status = bus_read(ctl, unit, false, POLL_NS);

		if (!(status & HD44780_STATUS_BUSY) || status == UNDRIVEN)
			return status;

		*busy_at = asked;
		if (ktime_after(asked, deadline)) {
			WRITE_ONCE(ctl->timeouts, ctl->timeouts + 1);
			fail(ctl, LCD44780_STUCK);
		}
	}
}

/* Finds out whether a chip that has just been set up is there to be read. */
void lcd44780_handshake(struct lcd44780_controller *ctl, unsigned int unit)
{
	ktime_t busy_at;
	u8 status;

	if (!ctl->can_read)
		return;

	lcd44780_send(ctl, unit, HD44780_DDRAM | LCD44780_TELLING_ADDRESS);
	status = poll(ctl, unit, &busy_at);
	if (status == UNDRIVEN) {
		/* With R/W tied low that read was a write, and text can still be shown. */
		lcd44780_hold_off(ctl, unit, busy_ns(ctl, unit, HD44780_DDRAM));
		ctl->can_read = false;
	} else if (status != LCD44780_TELLING_ADDRESS) {
		fail(ctl, LCD44780_ABSENT);
	}
}

/*
 * Sends Home. Returns the longest that the oscillator's period can be, or 0 if
 * that is unknown or well below @known_ns.
 */
u32 lcd44780_home(struct lcd44780_controller *ctl, unsigned int unit, u32 known_ns)
{
	u32 shortest_ns = max((u32)NSEC_PER_SEC / ctl->chip->max_hz, known_ns);
	/* A chip that is done sooner than its fastest does not take the usual count of clocks. */
	u32 soonest_ns = shortest_ns * HD44780_HOME_CLOCKS * 7 / 8;
	u32 board_ns = board_period_ns(ctl), period;
	ktime_t before, after, busy_at = 0;

	if (!ctl->can_read) {
		lcd44780_send(ctl, unit, HD44780_HOME);
		return 0;
	}

	bus_flush(ctl);
	lcd44780_wait_until(ctl->bus->ready[unit]);
	before = lcd44780_now();
	bus_write(ctl, unit, HD44780_HOME, soonest_ns);
	bus_flush(ctl);
	after = lcd44780_now();

	if (poll(ctl, unit, &busy_at) == UNDRIVEN)
		fail(ctl, LCD44780_GARBLED);
	if (!busy_at)
		return 0;

	period = min_t(s64, ktime_sub(lcd44780_now(), before),
		       SLOWEST_PERIOD_NS * HD44780_HOME_CLOCKS);
	period = DIV_ROUND_UP(period, HD44780_HOME_CLOCKS);
	period += period / DRIFT_DIVISOR;

	if (ctl->cautious)
		return max(period, board_ns);
	/* A slow bus or a busy CPU inflates the figure: go below the board's only on proof. */
	if (ktime_sub(busy_at, after) < board_ns * HD44780_HOME_CLOCKS)
		return min(period, board_ns);
	return period;
}

void lcd44780_set_timing(struct lcd44780_controller *ctl, unsigned int unit, u32 measured_ns)
{
	ctl->period_ns[unit] = measured_ns ?: board_period_ns(ctl);
}
