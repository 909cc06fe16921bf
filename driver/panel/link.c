// SPDX-License-Identifier: GPL-2.0-only
/*
 * Single transfers and their timing.
 *
 * Turning the bus round costs more than the busy flag saves, so no byte is
 * polled for. Each is given the time that the oscillator's period demands, and
 * a check of the address counter shows afterwards that none was lost.
 */

#include <linux/errno.h>
#include <linux/kernel.h>

#include "clock.h"
#include "instructions.h"
#include "link.h"

#define POLL_NS		(20 * NSEC_PER_USEC)

/* Enough for a WS0010, whose 6.2 ms is the slowest, since those often pass for an HD44780. */
#define CLEAR_NS	(10 * NSEC_PER_MSEC)

/* Every line of every line mode starts at a multiple of this. */
#define LINE_ALIGNMENT	0x10

u32 lcd44780_board_period_ns(const struct lcd44780_link *link)
{
	return DIV_ROUND_UP((u32)NSEC_PER_SEC, link->board.clock_hz);
}

static u32 execution_ns(const struct lcd44780_link *link, unsigned int ctl, u16 word)
{
	u32 period = link->period_ns[ctl];

	if (word & LCD44780_DATA)
		return DIV_ROUND_UP(period * HD44780_RAM_HALF_CLOCKS, 2);
	if (word == HD44780_CLEAR)
		return CLEAR_NS;
	if (word == HD44780_HOME)
		return period * HD44780_HOME_CLOCKS;
	return period * HD44780_INSTRUCTION_CLOCKS;
}

void lcd44780_fail(struct lcd44780_link *link, enum lcd44780_fault fault)
{
	if (!link->fault)
		link->fault = fault;
}

/* Records the failure of a bus operation. Returns its result, with 0 in place of an error. */
static int record(struct lcd44780_link *link, int result)
{
	if (result >= 0)
		return result;

	if (lcd44780_is_no_ack(result)) {
		link->fault = LCD44780_NO_ACK;
		link->forgiving = true;
	} else {
		link->fault = LCD44780_BUS_ERROR;
	}
	return 0;
}

void lcd44780_review_acks(struct lcd44780_link *link)
{
	if (!link->fault)
		link->forgiving = link->forgave;
	link->forgave = false;
}

static void write_word(struct lcd44780_link *link, unsigned int ctl, u16 word)
{
	const struct lcd44780_transfer transfer = {
		.controller = ctl,
		.byte = word & 0xff,
		.data = word & LCD44780_DATA,
		.one_strobe = word & LCD44780_ONE_STROBE,
		.forgiving = link->forgiving,
		.wait_ns = link->busy_ns[ctl],
	};

	if (link->fault)
		return;

	link->busy_ns[ctl] = execution_ns(link, ctl, word);
	if (record(link, link->bus->ops->write(link->bus, &transfer)) == LCD44780_ACK_LOST)
		link->forgave = true;
}

static u8 read_register(struct lcd44780_link *link, unsigned int ctl, bool data)
{
	const struct lcd44780_transfer transfer = {
		.controller = ctl,
		.data = data,
		.wait_ns = link->busy_ns[ctl],
	};

	/* The one place that reads, so R/W cannot go high without the device tree's leave. */
	if (link->fault || !link->bus->may_read)
		return 0;

	link->busy_ns[ctl] = data ? execution_ns(link, ctl, LCD44780_DATA) : 0;
	return record(link, link->bus->ops->read(link->bus, &transfer));
}

u8 lcd44780_read_status(struct lcd44780_link *link, unsigned int ctl)
{
	return read_register(link, ctl, false);
}

u8 lcd44780_read_data(struct lcd44780_link *link, unsigned int ctl)
{
	return read_register(link, ctl, true);
}

static void check(struct lcd44780_link *link, unsigned int ctl, u16 word)
{
	u8 mask = word & HD44780_DDRAM ? HD44780_STATUS_ADDRESS : LCD44780_CGRAM_SIZE - 1;
	u8 status = lcd44780_read_status(link, ctl);
	bool at_line_start = (word & LCD44780_LOOSE) && status % LINE_ALIGNMENT == 0;

	link->answer[ctl] = status;
	if ((status & HD44780_STATUS_BUSY) || (((status ^ word) & mask) && !at_line_start))
		lcd44780_fail(link, LCD44780_GARBLED);
}

void lcd44780_send(struct lcd44780_link *link, unsigned int ctl, u16 word)
{
	if (!(word & LCD44780_CHECK))
		write_word(link, ctl, word);
	else if (link->checking)
		check(link, ctl, word);
}

u8 lcd44780_poll_busy(struct lcd44780_link *link, unsigned int ctl, ktime_t *busy_at)
{
	ktime_t deadline = ktime_add_ns(lcd44780_now(),
					LCD44780_SLOWEST_PERIOD_NS * HD44780_HOME_CLOCKS);

	for (;;) {
		ktime_t asked_at = lcd44780_now();
		u8 status = lcd44780_read_status(link, ctl);

		if (!(status & HD44780_STATUS_BUSY) || status == LCD44780_UNDRIVEN)
			return status;

		*busy_at = asked_at;
		if (ktime_after(asked_at, deadline)) {
			WRITE_ONCE(link->timeouts, link->timeouts + 1);
			return status;
		}
		lcd44780_hold_off(link, ctl, POLL_NS);
	}
}

void lcd44780_hold_off(struct lcd44780_link *link, unsigned int ctl, u32 ns)
{
	if (!link->fault)
		link->busy_ns[ctl] += ns;
}

void lcd44780_send_queued(struct lcd44780_link *link)
{
	if (!lcd44780_is_bus_fault(link->fault))
		record(link, link->bus->ops->flush(link->bus));
}

ktime_t lcd44780_sent_by(struct lcd44780_link *link)
{
	if (!link->bus->ops->queue_end)
		return lcd44780_now();
	return link->bus->ops->queue_end(link->bus);
}

void lcd44780_idle_lines(struct lcd44780_link *link)
{
	lcd44780_wait_until(link->ready_at);
	record(link, link->bus->ops->idle(link->bus, max(link->busy_ns[0], link->busy_ns[1])));
}

void lcd44780_set_backlight(struct lcd44780_link *link, u8 light)
{
	if (link->bus->has_backlight && !link->fault)
		record(link, link->bus->ops->backlight(link->bus, light));
}

void lcd44780_pulse_reset(struct lcd44780_link *link)
{
	if (link->bus->ops->reset && !link->fault)
		record(link, link->bus->ops->reset(link->bus));
}

void lcd44780_begin(struct lcd44780_link *link)
{
	link->fault = LCD44780_NO_FAULT;
}

enum lcd44780_fault lcd44780_end(struct lcd44780_link *link)
{
	lcd44780_send_queued(link);
	return link->fault;
}
