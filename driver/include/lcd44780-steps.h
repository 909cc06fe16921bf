/* SPDX-License-Identifier: GPL-2.0-only */
/* What lcdctl selftest and the file lcd44780-lcdN in debugfs exchange. It is no stable ABI. */
#ifndef LCD44780_STEPS_H
#define LCD44780_STEPS_H

#include <linux/types.h>

#define LCD44780_MAX_STEPS		340
#define LCD44780_MAX_STEP_WAIT_US	12000

#define LCD44780_STEP_DATA		0x01	/* RS is high */
#define LCD44780_STEP_READ		0x02
#define LCD44780_STEP_ONE_STROBE	0x04	/* on four lines, write only the high half */
#define LCD44780_STEP_SECOND		0x08	/* for the second controller */
#define LCD44780_STEP_FLAGS		0x0f

/**
 * struct lcd44780_step - one transfer
 * @flags: LCD44780_STEP_*
 * @byte: what to write, or what was read
 * @wait_us: the least time since the step before
 * @start_us: comes back as the time at which it began, counted from the first
 * @end_us: and that at which it had ended
 */
struct lcd44780_step {
	__u8 flags;
	__u8 byte;
	__u16 wait_us;
	__u32 start_us;
	__u32 end_us;
};

#endif
