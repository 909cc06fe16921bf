/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_SYNC_H
#define LCD44780_SYNC_H

#include <linux/types.h>

#include "controller.h"
#include "text/render.h"

/* At worst every other cell takes an address, a byte and a check. */
#define LCD44780_PLAN_SIZE	(2 * LCD44780_DDRAM_SIZE)

/**
 * struct lcd44780_shadow - what one controller holds, or will once @plan is sent
 * @ram: DDRAM, then CGRAM; above 0xff where unknown
 * @address: the set-address instruction for its address counter, perhaps LCD44780_LOOSE
 * @control: its display control instruction, or 0 if unknown
 * @offset: its display shift
 * @touched: this pass has sent it something
 * @unchecked: words were planned since the last check
 * @plan: words for lcd44780_send()
 * @plan_length: how many
 */
struct lcd44780_shadow {
	u16 ram[LCD44780_DDRAM_SIZE + LCD44780_CGRAM_SIZE];
	u16 address;
	u8 control;
	u8 offset;
	bool touched;
	bool unchecked;
	u16 plan[LCD44780_PLAN_SIZE];
	unsigned int plan_length;
};

/**
 * struct lcd44780_sync - makes the controllers hold an image
 * @ctl: the controllers
 * @image: what they should hold; the caller changes it between passes
 * @shadow: what they do hold
 */
struct lcd44780_sync {
	struct lcd44780_controller *ctl;
	const struct lcd44780_image *image;
	struct lcd44780_shadow shadow[LCD44780_MAX_UNITS];
};

/* Sends the difference. */
void lcd44780_sync_update(struct lcd44780_sync *sync);

/* Sends everything, to controllers that were just recovered or, if @dark, restarted. */
void lcd44780_sync_repaint(struct lcd44780_sync *sync, bool dark);

/* For work that moves the address counter about. The next pass shows the cursor again. */
void lcd44780_sync_hide_cursor(struct lcd44780_sync *sync);

/* A hidden cursor is left where the last write ended; this puts it in its place. */
void lcd44780_sync_place_cursor(struct lcd44780_sync *sync);

/* Reads from the chip itself, at an index into lcd44780_shadow.ram. */
void lcd44780_sync_read(struct lcd44780_sync *sync, unsigned int unit, unsigned int index,
			u8 *data, unsigned int length);

#endif
