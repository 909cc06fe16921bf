// SPDX-License-Identifier: GPL-2.0-only

#include <linux/delay.h>
#include <linux/export.h>
#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "clock.h"

/* ndelay() counts whole ticks of a 19.2 MHz timer on a Pi, and can come up two short. */
#define DELAY_ERROR_NS	105
/* A shorter wait costs less CPU spent spinning than switching tasks twice. */
#define MIN_SLEEP_NS	(10 * NSEC_PER_USEC)

ktime_t lcd44780_now(void)
{
	return ktime_get();
}
EXPORT_SYMBOL_GPL(lcd44780_now);

void lcd44780_spin(unsigned int ns)
{
	ndelay(ns + DELAY_ERROR_NS);
}
EXPORT_SYMBOL_GPL(lcd44780_spin);

void lcd44780_wait_until(ktime_t deadline)
{
	ktime_t now;

	while (ktime_before(now = ktime_get(), deadline)) {
		if (ktime_sub(deadline, now) < MIN_SLEEP_NS) {
			cpu_relax();
			continue;
		}
		/* Waiting for a display is no part of the load average. */
		set_current_state(TASK_IDLE);
		schedule_hrtimeout(&deadline, HRTIMER_MODE_ABS);
	}
}
EXPORT_SYMBOL_GPL(lcd44780_wait_until);
