/* SPDX-License-Identifier: GPL-2.0-only */
/* What a bus module gives the core. */
#ifndef LCD44780_BUS_H
#define LCD44780_BUS_H

#include <linux/bits.h>
#include <linux/ktime.h>
#include <linux/types.h>

#include "text/layout.h"

struct device;
struct lcd44780_bus;
struct lcd44780_chip;

/* A word is a byte for the instruction register, unless it has these flags. */
#define LCD44780_DATA		BIT(8)	/* for the data register: RS high */
#define LCD44780_NIBBLE		BIT(9)	/* one strobe, even on four lines */

/**
 * struct lcd44780_bus_ops - calls are never concurrent, may sleep, and return 0 or an errno
 * @idle: from any state of the lines, take E low, then R/W; drop anything queued
 * @write: send a word once the controller is ready, and mark it busy for @busy_ns
 *	from then. The word may be queued until the next call of another kind.
 * @read: the same for a read, of the data register if @data; returns the byte.
 *	Called only if the bus is readable. R/W may stay high until @write or @flush.
 * @flush: send anything queued, and leave R/W low
 * @backlight: called only if the bus has one
 */
struct lcd44780_bus_ops {
	int (*idle)(struct lcd44780_bus *bus);
	int (*write)(struct lcd44780_bus *bus, unsigned int unit, u16 word, u32 busy_ns);
	int (*read)(struct lcd44780_bus *bus, unsigned int unit, bool data, u32 busy_ns);
	int (*flush)(struct lcd44780_bus *bus);
	int (*backlight)(struct lcd44780_bus *bus, bool on);
};

/**
 * struct lcd44780_bus - the lines to a panel
 * @ops: how to work them
 * @peer: what is at the other end, for the log
 * @width: 4 or 8 data lines
 * @units: enable lines, one for each controller
 * @readable: R/W is wired and allowed to go high
 * @has_backlight: the bus can switch one
 * @bridge: the most unchanged cells that are cheaper to send again than to jump
 * @ready: when each controller can take its next strobe. After a flush the core
 *	may put it off.
 */
struct lcd44780_bus {
	const struct lcd44780_bus_ops *ops;
	const char *peer;
	u8 width;
	u8 units;
	bool readable;
	bool has_backlight;
	u8 bridge;
	ktime_t ready[LCD44780_MAX_UNITS];
};

extern const struct lcd44780_chip lcd44780_hd44780, lcd44780_ks0073, lcd44780_st7036,
				  lcd44780_ws0010;

/* Makes a /dev/lcdN from @dev's properties. @bus is not used once @dev is unbound. */
int devm_lcd44780_register(struct device *dev, struct lcd44780_bus *bus,
			   const struct lcd44780_chip *chip);

#endif
