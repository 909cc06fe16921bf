/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_BYTES_H
#define LCD44780_BYTES_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "panel/bus.h"

struct device;
struct gpio_desc;

#define LCD44780_MAX_RUN	20

/**
 * struct lcd44780_run - bytes for one register, to be sent in one message
 * @data: they are for the data register, not instructions
 * @gap_ns: the least time from each to the next
 * @length: of @bytes
 * @bytes: in order
 */
struct lcd44780_run {
	bool data;
	u32 gap_ns;
	unsigned int length;
	u8 bytes[LCD44780_MAX_RUN];
};

/**
 * struct lcd44780_bytes - a controller with a serial interface of its own
 * @bus: for the core. The bus's driver says where it is.
 * @dev: the controller
 * @send: sends a run
 * @ping: on a bus with acknowledges; succeeds if the controller is there, and tells it nothing
 * @byte_ns: the least time that a byte takes on the wire
 * @lead_ns: the least time from the start of a message to its first byte
 * @max_gap_ns: the longest gap that @send can leave within a message
 * @max_length: of a run
 * @rs: register select, on a bus that needs a line for it
 * @reset: optional
 * @backlight: optional
 * @last_sent: when the last message ended
 * @run: the next message
 *
 * The bus's driver sets the members from @send to @rs.
 */
struct lcd44780_bytes {
	struct lcd44780_bus bus;
	struct device *dev;
	int (*send)(struct lcd44780_bytes *bytes, const struct lcd44780_run *run);
	int (*ping)(struct lcd44780_bytes *bytes);
	u32 byte_ns;
	u32 lead_ns;
	u32 max_gap_ns;
	unsigned int max_length;
	struct gpio_desc *rs;
	struct gpio_desc *reset;
	struct gpio_desc *backlight;
	ktime_t last_sent;
	struct lcd44780_run run;
};

/* Makes a bus from @dev's properties, and logs what is wrong with them. */
struct lcd44780_bytes *devm_lcd44780_bytes(struct device *dev);

#endif
