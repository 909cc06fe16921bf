/* SPDX-License-Identifier: GPL-2.0-only */
/* What the panel layer needs from a bus. The three kinds in bus/ each implement it once. */
#ifndef LCD44780_BUS_H
#define LCD44780_BUS_H

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/ktime.h>
#include <linux/types.h>

#define LCD44780_MAX_CONTROLLERS	2

/* A light is 0 for off, or LCD44780_LIGHT_ON with a bit each for red, green and blue. */
#define LCD44780_COLORS		3
#define LCD44780_WHITE		GENMASK(LCD44780_COLORS - 1, 0)
#define LCD44780_LIGHT_ON	BIT(LCD44780_COLORS)

struct lcd44780_bus;

/**
 * enum lcd44780_bus_kind - how a byte reaches the controller
 * @LCD44780_BUS_4BIT: in two strobes of E. The controller can lose count of the halves.
 * @LCD44780_BUS_8BIT: in one strobe of E. Noise can put the controller in 4-bit mode.
 * @LCD44780_BUS_BYTES: whole, over a serial interface that cannot get out of step
 */
enum lcd44780_bus_kind {
	LCD44780_BUS_4BIT,
	LCD44780_BUS_8BIT,
	LCD44780_BUS_BYTES,
};

/**
 * struct lcd44780_transfer - one byte, to or from a controller
 * @controller: which one
 * @byte: what to write
 * @data: for the data register (RS high), not for instructions and status
 * @one_strobe: on a 4-bit bus, send only the high half
 * @forgiving: the controller may take the byte and yet fail to acknowledge it
 * @wait_ns: the least time since this controller's previous transfer
 */
struct lcd44780_transfer {
	u8 controller;
	u8 byte;
	bool data;
	bool one_strobe;
	bool forgiving;
	u32 wait_ns;
};

/* What a forgiving write returns if the controller is there, but did not acknowledge the byte. */
#define LCD44780_ACK_LOST	1

/* Some I2C adapters, the Pi's among them, report a missing acknowledge as EREMOTEIO. */
static inline bool lcd44780_is_no_ack(int err)
{
	return err == -ENXIO || err == -EREMOTEIO;
}

/**
 * struct lcd44780_bus_ops - how to work a bus
 * @idle: From any state, drop what is queued and take E low, then R/W. If E was
 *	high this completes a transfer, so it must honour @wait_ns.
 * @write: Send a byte, or queue it until the next call of another kind.
 * @read: Return a byte. R/W may stay high until the next @write or @flush.
 *	Called only if the bus has may_read set.
 * @flush: Send what is queued, and leave R/W low.
 * @queue_end: When what is queued would reach the panel. NULL if nothing is ever queued.
 * @backlight: Switch the light. Called only if the bus has has_backlight set.
 * @reset: Optional. Pulse the panel's reset line, and wait until it is ready.
 * @release: Optional, and the last call. Leave the bus as its next user will expect
 *	it, without changing the glass or the light.
 *
 * Calls are never concurrent, may sleep, and return a negative errno on failure.
 */
struct lcd44780_bus_ops {
	int (*idle)(struct lcd44780_bus *bus, u32 wait_ns);
	int (*write)(struct lcd44780_bus *bus, const struct lcd44780_transfer *transfer);
	int (*read)(struct lcd44780_bus *bus, const struct lcd44780_transfer *transfer);
	int (*flush)(struct lcd44780_bus *bus);
	ktime_t (*queue_end)(struct lcd44780_bus *bus);
	int (*backlight)(struct lcd44780_bus *bus, u8 light);
	int (*reset)(struct lcd44780_bus *bus);
	void (*release)(struct lcd44780_bus *bus);
};

enum lcd44780_transport {
	LCD44780_ON_GPIO,
	LCD44780_ON_I2C,
	LCD44780_ON_SPI,
};

enum lcd44780_signal {
	LCD44780_SIGNAL_RS,
	LCD44780_SIGNAL_RW,
	LCD44780_SIGNAL_ENABLE,
	LCD44780_SIGNAL_DATA,
	LCD44780_SIGNAL_BACKLIGHT,
	LCD44780_SIGNALS
};

/**
 * struct lcd44780_wiring - where a panel is, for user space and the log
 * @transport: what it is on
 * @interface: what speaks to the controllers, such as "pcf8574"
 * @bus_number: on I2C and SPI
 * @address: on I2C; the chip select on SPI
 * @pins: for each signal, a line of text for each of its pins; NULL if it has none
 * @backlight_active_low: the light is on while its pins are low
 */
struct lcd44780_wiring {
	enum lcd44780_transport transport;
	const char *interface;
	unsigned int bus_number;
	unsigned int address;
	const char *pins[LCD44780_SIGNALS];
	bool backlight_active_low;
};

/**
 * struct lcd44780_keypad - keys that share the panel's bus
 * @was_pressed: whether a key is down, or has been seen down since the last call. It may
 *	sleep, and may run at the same time as the bus's operations.
 */
struct lcd44780_keypad {
	bool (*was_pressed)(struct lcd44780_keypad *keypad);
};

/**
 * struct lcd44780_bus - the way to a panel. Constant once it is registered.
 * @ops: how to work it
 * @keypad: optional
 * @kind: how a byte travels
 * @wiring: where the panel is
 * @controllers: 1, or 2 on a panel with two enable lines
 * @may_read: the device tree allows R/W to go high
 * @pulled_up: the data lines of an unplugged panel are certain to read as ones
 * @has_backlight: the bus can switch one
 * @has_colors: and can switch its red, green and blue apart
 * @max_gap: the most unchanged cells that cost less to send again than to jump over
 */
struct lcd44780_bus {
	const struct lcd44780_bus_ops *ops;
	struct lcd44780_keypad *keypad;
	enum lcd44780_bus_kind kind;
	struct lcd44780_wiring wiring;
	u8 controllers;
	bool may_read;
	bool pulled_up;
	bool has_backlight;
	bool has_colors;
	u8 max_gap;
};

#endif
