// SPDX-License-Identifier: GPL-2.0-only
/*
 * Home has two uses. The display shift cannot be read, and only Home puts it in
 * a known place. And Home is slow enough to be timed with the busy flag, which
 * gives the speed of the oscillator.
 */

#include <linux/kernel.h>

#include "clock.h"
#include "home.h"
#include "instructions.h"

/*
 * An HD44780A unshifts at a second Home, unless that comes a multiple of 400
 * clocks after the first. Of two intervals that differ a little, one is no such
 * multiple. Sharp's manual describes this defect and the lost cells.
 */
#define FAULTY_HOME_COUNT	3
#define STAGGER_NS		(150 * NSEC_PER_USEC)

#define SLOWEST_HOME_NS		(LCD44780_SLOWEST_PERIOD_NS * HD44780_HOME_CLOCKS)
#define SLOW_TRANSFER_NS	(300 * NSEC_PER_USEC)

/* Supply and temperature move the oscillator between measurements: allow a sixteenth. */
#define DRIFT_DIVISOR		16

void lcd44780_plan_homes(struct lcd44780_homing *homing, const struct lcd44780_chip *chip,
			 unsigned int offset)
{
	bool repeat = chip->home_defects == LCD44780_HOME_FAULTY ||
		      (chip->home_defects == LCD44780_HOME_SUSPECT && offset);

	*homing = (struct lcd44780_homing) { .left = repeat ? FAULTY_HOME_COUNT : 1 };
}

unsigned int lcd44780_fragile_cell(const struct lcd44780_lines *lines, unsigned int n)
{
	static const u8 with_one_line[LCD44780_FRAGILE_CELLS] = { 0x43, 0x47, 0x4b, 0x4f };
	static const u8 with_two_lines[LCD44780_FRAGILE_CELLS] = { 0x23, 0x27, 0x63, 0x67 };

	return lcd44780_lines_cell(lines, lines->count == 1 ? with_one_line[n] : with_two_lines[n]);
}

static void wait_until_free(struct lcd44780_link *link, unsigned int ctl, u32 extra_ns)
{
	lcd44780_send_queued(link);
	if (link->fault)
		return;

	lcd44780_wait_until(ktime_add_ns(lcd44780_now(), link->busy_ns[ctl] + extra_ns));
	link->busy_ns[ctl] = 0;
}

/*
 * Sends Home, and sets @took_ns to a time within which it was done. Returns the
 * longest that the oscillator's period can be, or 0 if it cannot tell.
 */
static u32 time_home(struct lcd44780_link *link, unsigned int ctl, u32 *took_ns)
{
	u32 shortest_ns = (u32)NSEC_PER_SEC / link->chip->max_hz;
	u32 board_ns = lcd44780_board_period_ns(link), first_poll_ns, period_ns;
	ktime_t before, after, busy_at = 0;

	wait_until_free(link, ctl, 0);
	before = lcd44780_now();
	lcd44780_send(link, ctl, HD44780_HOME);
	lcd44780_send_queued(link);
	after = lcd44780_now();
	if (link->fault)
		return 0;

	/*
	 * A chip that is done before even the fastest could be does not count clocks
	 * as we do. A slow bus can only tell whether it is slower than the board's.
	 */
	if (ktime_sub(after, before) < SLOW_TRANSFER_NS)
		first_poll_ns = shortest_ns * HD44780_HOME_CLOCKS * 7 / 8;
	else
		first_poll_ns = board_ns * HD44780_HOME_CLOCKS;
	lcd44780_wait_until(ktime_add_ns(after, first_poll_ns));
	link->busy_ns[ctl] = 0;
	if (lcd44780_poll_busy(link, ctl, &busy_at) & HD44780_STATUS_BUSY)
		lcd44780_fail(link, LCD44780_GARBLED);
	*took_ns = min_t(s64, ktime_sub(lcd44780_now(), after), SLOWEST_HOME_NS);
	if (!busy_at)
		return 0;

	period_ns = min_t(s64, ktime_sub(lcd44780_now(), before), SLOWEST_HOME_NS);
	period_ns = DIV_ROUND_UP(period_ns, HD44780_HOME_CLOCKS);
	period_ns = max(period_ns + period_ns / DRIFT_DIVISOR, shortest_ns);

	if (link->cautious)
		return max(period_ns, board_ns);
	/*
	 * A slow bus or a busy CPU makes Home look longer than it was. So believe
	 * in a chip slower than the board's only if it was seen to be busy that long.
	 */
	if (ktime_sub(busy_at, after) < board_ns * HD44780_HOME_CLOCKS)
		return min(period_ns, board_ns);
	return period_ns;
}

static void send_first(struct lcd44780_link *link, unsigned int ctl, u32 *took_ns)
{
	u32 measured_ns = 0;

	if (link->checking)
		measured_ns = time_home(link, ctl, took_ns);
	else
		lcd44780_send(link, ctl, HD44780_HOME);
	link->period_ns[ctl] = measured_ns ?: lcd44780_board_period_ns(link);
}

void lcd44780_home_and_measure(struct lcd44780_link *link, struct lcd44780_homing *homing)
{
	homing->left--;
	homing->sent++;

	for (unsigned int ctl = 0; ctl < link->bus->controllers; ctl++) {
		if (homing->sent == 1) {
			send_first(link, ctl, &homing->took_ns[ctl]);
			continue;
		}

		if (homing->sent == FAULTY_HOME_COUNT)
			wait_until_free(link, ctl, STAGGER_NS);
		lcd44780_send(link, ctl, HD44780_HOME);
		link->busy_ns[ctl] = max(link->busy_ns[ctl], homing->took_ns[ctl]);
	}
}
