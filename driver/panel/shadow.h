/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_SHADOW_H
#define LCD44780_SHADOW_H

#include <linux/types.h>

#include "image.h"
#include "link.h"

/* An index names a byte of a controller's RAM: the cells of DDRAM in order, then CGRAM. */
#define LCD44780_CGRAM_START	LCD44780_DDRAM_SIZE
#define LCD44780_RAM_SIZE	(LCD44780_DDRAM_SIZE + LCD44780_CGRAM_SIZE)

/* Enough for 40 cells or 40 shifts, at two words each with their checks, and a few more. */
#define LCD44780_PLAN_SIZE	84

/**
 * struct lcd44780_controller - what one controller holds, or will once @plan is sent
 * @ram: by index; above 0xff where unknown
 * @address: the set-address instruction that matches its address counter, or 0 if
 *	unknown. With LCD44780_LOOSE, the counter has just passed the end of a line.
 * @control: its display control instruction, or 0 if unknown
 * @offset: its display shift
 * @touched: this pass has sent it something
 * @unchecked: it has been sent words since the last check
 * @fetched: the last transfer was a read, which fetched the next byte
 * @plan: words for lcd44780_send()
 * @plan_length: how many
 */
struct lcd44780_controller {
	u16 ram[LCD44780_RAM_SIZE];
	u16 address;
	u8 control;
	u8 offset;
	bool touched;
	bool unchecked;
	bool fetched;
	u16 plan[LCD44780_PLAN_SIZE];
	unsigned int plan_length;
};

/**
 * struct lcd44780_shadow - the driver's record of what the controllers hold
 * @link: the way to them
 * @image: what they should hold
 * @controllers: what they do hold
 */
struct lcd44780_shadow {
	struct lcd44780_link *link;
	const struct lcd44780_image *image;
	struct lcd44780_controller controllers[LCD44780_MAX_CONTROLLERS];
};

/* Starts a pass, as lcd44780_begin() does. */
void lcd44780_shadow_begin(struct lcd44780_shadow *shadow);

/* Sends the difference between the image and what the controllers hold, and checks it. */
void lcd44780_shadow_update(struct lcd44780_shadow *shadow);
bool lcd44780_shadow_differs(const struct lcd44780_shadow *shadow);

/* These record what happened to the controllers behind the shadow's back. They send nothing. */
void lcd44780_shadow_forget_ram(struct lcd44780_shadow *shadow);
void lcd44780_shadow_forget_address(struct lcd44780_shadow *shadow);
void lcd44780_shadow_forget_control(struct lcd44780_shadow *shadow);
void lcd44780_shadow_note_dark(struct lcd44780_shadow *shadow);
void lcd44780_shadow_note_home(struct lcd44780_shadow *shadow);

/*
 * Parts of an update, for passes that need their own order. None ends with a
 * check: the next change of address makes one, as does lcd44780_shadow_check().
 */
void lcd44780_shadow_hide_cursor(struct lcd44780_shadow *shadow);
void lcd44780_shadow_go_dark(struct lcd44780_shadow *shadow);
void lcd44780_shadow_show(struct lcd44780_shadow *shadow);
void lcd44780_shadow_shift(struct lcd44780_shadow *shadow);
void lcd44780_shadow_place_cursor(struct lcd44780_shadow *shadow);
void lcd44780_shadow_resend(struct lcd44780_shadow *shadow, unsigned int index);
void lcd44780_shadow_check(struct lcd44780_shadow *shadow);

/* Checks at an address that a dead bus could not have given. It may move the cursor. */
void lcd44780_shadow_prove(struct lcd44780_shadow *shadow);

/* Whether sending @index next would need a set-address instruction first. */
bool lcd44780_shadow_must_seek(const struct lcd44780_shadow *shadow, unsigned int index);

bool lcd44780_shadow_counter_may_be_zero(const struct lcd44780_shadow *shadow, unsigned int ctl);

/* Reads a byte from the controller itself. */
u8 lcd44780_shadow_read(struct lcd44780_shadow *shadow, unsigned int ctl, unsigned int index);

#endif
