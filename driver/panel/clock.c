// SPDX-License-Identifier: GPL-2.0-only

#include <linux/delay.h>
#include <linux/export.h>
#include <linux/hrtimer.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "clock.h"

/* ndelay() counts whole ticks of a 19.2 MHz timer on a Pi, and can come up two short. */
#define DELAY_ERROR_NS	105
/* A shorter wait costs less CPU spent spinning than switching tasks twice. */
#define MIN_SLEEP_NS	(10 * NSEC_PER_USEC)
/* The most that a sleep is cut short by. */
#define MAX_LEAD_NS	(20 * NSEC_PER_USEC)
#define LEAD_RISE_SHIFT	3

/* How long this machine takes to wake a task. Only a hint, so a lost update does no harm. */
static unsigned int lead_ns;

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

/* Follows the quickest wake-ups, since whatever the lead has to spare is spent spinning. */
static void learn_lead(unsigned int lead, s64 latency)
{
	unsigned int seen = clamp_t(s64, latency, 0, MAX_LEAD_NS);

	WRITE_ONCE(lead_ns, seen < lead ? seen : lead + ((seen - lead) >> LEAD_RISE_SHIFT));
}

void lcd44780_wait_until(ktime_t deadline)
{
	unsigned int lead = READ_ONCE(lead_ns);
	ktime_t alarm = ktime_sub_ns(deadline, lead), now = ktime_get();

	while (ktime_sub(alarm, now) >= MIN_SLEEP_NS) {
		/* Waiting for a display is no part of the load average. */
		set_current_state(TASK_IDLE);
		schedule_hrtimeout(&alarm, HRTIMER_MODE_ABS);
		now = ktime_get();
		learn_lead(lead, ktime_sub(now, alarm));
	}
	for (; ktime_before(now, deadline); now = ktime_get())
		cpu_relax();
}
EXPORT_SYMBOL_GPL(lcd44780_wait_until);
