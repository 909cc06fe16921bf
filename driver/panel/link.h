/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_LINK_H
#define LCD44780_LINK_H

#include <linux/bits.h>
#include <linux/ktime.h>
#include <linux/types.h>

#include "bus.h"
#include "chip.h"

/* lcd44780_send() takes a word: an instruction, unless it has one of these flags. */
#define LCD44780_DATA		BIT(8)	/* a byte for the data register */
#define LCD44780_ONE_STROBE	BIT(9)	/* on a 4-bit bus, only the high half is sent */

/*
 * A check sends nothing. It reads the status, and expects the address counter
 * to be where the word's set-address instruction would put it. A loose check
 * also accepts the start of any line. Both are skipped unless link->checking.
 */
#define LCD44780_CHECK		BIT(10)
#define LCD44780_LOOSE		BIT(11)

/* An address in every line mode, which neither a dead bus nor swapped halves can imitate. */
#define LCD44780_TELLING_ADDRESS	0x05

/* 50 kHz: no oscillator that works at all is slower. */
#define LCD44780_SLOWEST_PERIOD_NS	20000

/* What pull-ups make of data lines that nothing drives. */
#define LCD44780_UNDRIVEN		0xff

/**
 * enum lcd44780_fault - why a pass failed
 * @LCD44780_NO_FAULT: it did not
 * @LCD44780_BUS_ERROR: a transfer failed
 * @LCD44780_NO_ACK: a transfer was not acknowledged
 * @LCD44780_SILENT: the status never changes, as if no panel were there
 * @LCD44780_STUCK: the status never changes, and says busy
 * @LCD44780_ALL_ONES: no panel is there, or its R/W is tied low
 * @LCD44780_NONSENSE: something answers, but not with the address that it was given
 * @LCD44780_GARBLED: a check failed
 * @LCD44780_WEAK_ACK: it did not, but bytes were taken without an acknowledge
 */
enum lcd44780_fault {
	LCD44780_NO_FAULT,
	LCD44780_BUS_ERROR,
	LCD44780_NO_ACK,
	LCD44780_SILENT,
	LCD44780_STUCK,
	LCD44780_ALL_ONES,
	LCD44780_NONSENSE,
	LCD44780_GARBLED,
	LCD44780_WEAK_ACK,
};

static inline bool lcd44780_is_bus_fault(enum lcd44780_fault fault)
{
	return fault == LCD44780_BUS_ERROR || fault == LCD44780_NO_ACK;
}

/**
 * struct lcd44780_link - single transfers to a panel's controllers, each at the right time
 * @bus: the way there
 * @chip: the controllers' make
 * @board: their circuit
 * @period_ns: the oscillator period from which each controller's waits are reckoned
 * @busy_ns: how long each one needs after its last transfer
 * @answer: the status that each one gave at its last check
 * @ready_at: the end of the power-on reset
 * @checking: the bus may be read, and the panel's answers are trusted
 * @cautious: measured timing has lost bytes, so never go faster than the board's
 * @forgiving: an acknowledge was missed, so writes allow for more to be
 * @forgave: another has been, since the panel was last sent everything
 * @fault: the first since lcd44780_begin(). Later transfers are skipped.
 * @timeouts: times that the busy flag never fell; read without a lock
 */
struct lcd44780_link {
	struct lcd44780_bus *bus;
	const struct lcd44780_chip *chip;
	struct lcd44780_board board;
	u32 period_ns[LCD44780_MAX_CONTROLLERS];
	u32 busy_ns[LCD44780_MAX_CONTROLLERS];
	u8 answer[LCD44780_MAX_CONTROLLERS];
	ktime_t ready_at;
	bool checking;
	bool cautious;
	bool forgiving;
	bool forgave;
	enum lcd44780_fault fault;
	unsigned long timeouts;
};

/* Transfers go between these two. None returns an error: lcd44780_end() gives the first. */
void lcd44780_begin(struct lcd44780_link *link);
enum lcd44780_fault lcd44780_end(struct lcd44780_link *link);

void lcd44780_send(struct lcd44780_link *link, unsigned int ctl, u16 word);
u8 lcd44780_read_status(struct lcd44780_link *link, unsigned int ctl);
u8 lcd44780_read_data(struct lcd44780_link *link, unsigned int ctl);
void lcd44780_send_queued(struct lcd44780_link *link);
void lcd44780_set_backlight(struct lcd44780_link *link, u8 light);
void lcd44780_pulse_reset(struct lcd44780_link *link);
void lcd44780_fail(struct lcd44780_link *link, enum lcd44780_fault fault);

/* Waits out any power-on reset, then puts the lines at rest from whatever state they are in. */
void lcd44780_idle_lines(struct lcd44780_link *link);

/* Makes the next transfer wait @ns longer than the last one needs. */
void lcd44780_hold_off(struct lcd44780_link *link, unsigned int ctl, u32 ns);

/* The panel has just been sent everything. If it acknowledged all that, stops forgiving. */
void lcd44780_review_acks(struct lcd44780_link *link);

/* When everything sent so far will have reached the panel. */
ktime_t lcd44780_sent_by(struct lcd44780_link *link);

u32 lcd44780_board_period_ns(const struct lcd44780_link *link);

/*
 * Reads the status until it is not busy, or gives up and returns a busy one.
 * Sets @busy_at to the last time at which the controller was certainly busy.
 */
u8 lcd44780_poll_busy(struct lcd44780_link *link, unsigned int ctl, ktime_t *busy_at);

#endif
