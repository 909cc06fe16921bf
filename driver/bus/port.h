/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_PORT_H
#define LCD44780_PORT_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "pace.h"
#include "panel/bus.h"
#include "pins.h"

struct device;
struct lcd44780_port;

/**
 * struct lcd44780_expander - one make of expander
 * @name: for sysfs
 * @pinout: its pins
 * @reads_panel: a high pin is also an input, so the panel can be read through it
 * @starts_at_random: its pins have any levels after power-on, and cannot be read
 * @send: Set the panel's port to each of @count values in turn, as one message. Return
 *	-EMSGSIZE if the bus may have refused the message, unsent, for its length.
 * @sample: optional; return the levels of that port, or -ENODATA if they cannot be known
 * @send_other: on an expander with two ports, set the other one
 * @configure: optional; write every register again. The panel's port has just been set.
 * @check: optional; fail if the expander has been reset since it was configured
 * @release: optional; as in struct lcd44780_bus_ops
 */
struct lcd44780_expander {
	const char *name;
	struct lcd44780_pinout pinout;
	bool reads_panel;
	bool starts_at_random;
	int (*send)(struct lcd44780_port *port, const u8 *values, unsigned int count);
	int (*sample)(struct lcd44780_port *port);
	int (*send_other)(struct lcd44780_port *port, u8 value);
	int (*configure)(struct lcd44780_port *port);
	int (*check)(struct lcd44780_port *port);
	void (*release)(struct lcd44780_port *port);
};

/**
 * struct lcd44780_port - a panel on one port, of eight pins, of an expander
 * @bus: for the core. The expander's driver says where it is.
 * @dev: the expander
 * @expander: its make
 * @pace: the speed of its bus, which the expander's driver sets
 * @pins: the wiring
 * @first_pin: of the panel's port: 0, or 8 if that is the second
 * @value: all the expander's pins, after the last value queued
 * @written: the lines have been used since they were last idle, so power has not been off
 * @unchecked: something has been sent since the expander was last checked
 * @queued_controllers: a bit for each controller that @queue strobes
 * @last_strobe: when each enable line last fell, or will once @queue is sent
 * @queue_end: the earliest that the last value queued can reach the pins
 * @length: of @queue
 * @queue: the next message
 */
struct lcd44780_port {
	struct lcd44780_bus bus;
	struct device *dev;
	const struct lcd44780_expander *expander;
	struct lcd44780_pace pace;
	struct lcd44780_pins pins;
	u8 first_pin;
	u16 value;
	bool written;
	bool unchecked;
	u8 queued_controllers;
	ktime_t last_strobe[LCD44780_MAX_CONTROLLERS];
	ktime_t queue_end;
	unsigned int length;
	u8 queue[LCD44780_MAX_MESSAGE];
};

/* The part of @pins that is not on the panel's port. */
static inline u8 lcd44780_other_port(const struct lcd44780_port *port, u16 pins)
{
	return pins >> (LCD44780_PORT_PINS - port->first_pin);
}

/* Fills in a zeroed @port from @dev's properties, and logs what is wrong with them. */
int lcd44780_port_init(struct lcd44780_port *port, struct device *dev,
		       const struct lcd44780_expander *expander);

#endif
