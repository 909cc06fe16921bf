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
 * @usual_pins: how its commonest board is wired
 * @send: Set the pins to each of @count values in turn, as one message. Return
 *	-EMSGSIZE if the bus may have refused the message, unsent, for its length.
 * @sample: return the levels of the pins
 */
struct lcd44780_expander {
	struct lcd44780_pins usual_pins;
	int (*send)(struct lcd44780_port *port, const u8 *values, unsigned int count);
	int (*sample)(struct lcd44780_port *port);
};

/**
 * struct lcd44780_port - a panel on the eight pins of an expander
 * @bus: for the core. The expander's driver sets the peer.
 * @dev: the expander
 * @expander: its make
 * @pace: the speed of its bus, which the expander's driver sets
 * @pins: the wiring
 * @backlight_on: the backlight pin's level when lit
 * @value: the pins after the last value queued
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
	u8 backlight_on;
	u8 value;
	u8 queued_controllers;
	ktime_t last_strobe[LCD44780_MAX_CONTROLLERS];
	ktime_t queue_end;
	unsigned int length;
	u8 queue[LCD44780_MAX_MESSAGE];
};

/* Fills in a zeroed @port from @dev's properties, and logs what is wrong with them. */
int lcd44780_port_init(struct lcd44780_port *port, struct device *dev,
		       const struct lcd44780_expander *expander);

#endif
