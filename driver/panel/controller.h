/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_CONTROLLER_H
#define LCD44780_CONTROLLER_H

#include <linux/types.h>

#include "bus.h"
#include "chip.h"

/*
 * More flags for the words of lcd44780_send(). A check reads the status and
 * expects the address of the word's set-address instruction. A loose one also
 * accepts the start of any line. Both do nothing unless the bus can be read.
 */
#define LCD44780_CHECK		BIT(10)
#define LCD44780_LOOSE		BIT(11)

/* An address in every line mode, that neither a dead bus nor swapped nibbles can imitate. */
#define LCD44780_TELLING_ADDRESS	0x05

enum lcd44780_status {
	LCD44780_OK,
	LCD44780_ABSENT,
	LCD44780_STUCK,
	LCD44780_RW_TIED_LOW,
	LCD44780_GARBLED,
	LCD44780_BUS_ERROR,
};

/**
 * struct lcd44780_controller - the panel's controllers, as the bus reaches them
 * @bus: the way there
 * @chip: their make
 * @board: their circuit
 * @period_ns: the oscillator period that each one's waits are reckoned from
 * @cautious: measured timing has failed, so never go faster than the board's
 * @can_read: the bus is readable and R/W does reach the panel
 * @fault: the first since lcd44780_begin(); later transfers are skipped
 * @bus_error: the errno behind LCD44780_BUS_ERROR
 * @timeouts: times that the busy flag never fell
 */
struct lcd44780_controller {
	struct lcd44780_bus *bus;
	const struct lcd44780_chip *chip;
	struct lcd44780_board board;
	u32 period_ns[LCD44780_MAX_UNITS];
	bool cautious;
	bool can_read;
	enum lcd44780_status fault;
	int bus_error;
	unsigned long timeouts;
};

/* Transfers go between these two, and are checked once, at the end. */
void lcd44780_begin(struct lcd44780_controller *ctl);
enum lcd44780_status lcd44780_end(struct lcd44780_controller *ctl);

void lcd44780_send(struct lcd44780_controller *ctl, unsigned int unit, u16 word);
u8 lcd44780_receive(struct lcd44780_controller *ctl, unsigned int unit, bool data);
void lcd44780_set_backlight(struct lcd44780_controller *ctl, bool on);

/* Lines to rest, and timing to what is safe with an oscillator not yet measured. */
void lcd44780_take_bus(struct lcd44780_controller *ctl);

/*
 * Bring the controllers from any state to @setup, unshifted. Recovering changes
 * nothing else that can be seen; restarting leaves the display off and blank.
 */
void lcd44780_recover(struct lcd44780_controller *ctl, const struct lcd44780_setup *setup);
void lcd44780_restart(struct lcd44780_controller *ctl, const struct lcd44780_setup *setup);

/* For startup.c */
void lcd44780_hold_off(struct lcd44780_controller *ctl, unsigned int unit, u32 ns);
void lcd44780_handshake(struct lcd44780_controller *ctl, unsigned int unit);
u32 lcd44780_home(struct lcd44780_controller *ctl, unsigned int unit, u32 known_ns);
void lcd44780_set_timing(struct lcd44780_controller *ctl, unsigned int unit, u32 measured_ns);

#endif
