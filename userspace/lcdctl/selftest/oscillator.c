// SPDX-License-Identifier: GPL-2.0-only
/* selftest: the controller's speed, from how long it is busy with Home. */

#include "selftest.h"

#define CHECK		"oscillator"

/* At 50 kHz, the slowest that the driver allows for, Home takes 8.2 ms. */
#define LONGEST_US	9000
#define PROBES		30

/* What is known of Home's duration, in microseconds. */
struct bounds {
	int busy_wait;			/* the longest wait after which it was busy */
	int at_least, at_most;		/* certainly */
	int last_busy, first_ready;	/* probably */
};

/* Home begins as its transfer ends, and the flag is sampled about halfway through a read. */
static void take_probe(struct bounds *bounds, const struct lcd44780_step *home,
		       const struct lcd44780_step *status)
{
	int probably = (status->start_us + status->end_us) / 2 - home->end_us;

	if (status->byte & HD44780_STATUS_BUSY) {
		bounds->busy_wait = max(bounds->busy_wait, status->wait_us);
		bounds->at_least = max(bounds->at_least, status->start_us - home->end_us);
		bounds->last_busy = max(bounds->last_busy, probably);
	} else {
		bounds->at_most = min(bounds->at_most, status->end_us - home->start_us);
		bounds->first_ready = min(bounds->first_ready, probably);
	}
}

/* A read over I2C takes too long to poll with, so each Home gets one, after a longer wait. */
static bool sweep(struct bounds *bounds, struct script *script, int first_us, int step_us)
{
	for (int i = 0; i <= PROBES; i++) {
		script_add(script, INSTRUCTION, HD44780_HOME);
		script->next_wait_us = first_us + i * step_us;
		script_add(script, STATUS, 0);
		script->next_wait_us = LONGEST_US;
	}
	if (!script_run(script))
		return false;

	for (unsigned int i = 0; i <= PROBES; i++)
		take_probe(bounds, &script->steps[2 * i], &script->steps[2 * i + 1]);
	return true;
}

static int kilohertz(int home_us)
{
	return HD44780_HOME_CLOCKS * 1000 / home_us;
}

void measure_oscillator(struct script *script)
{
	struct bounds bounds = { .at_most = INT_MAX, .first_ready = INT_MAX };
	int coarse_us = LONGEST_US / PROBES;

	if (!sweep(&bounds, script, 0, coarse_us) ||
	    !sweep(&bounds, script, bounds.busy_wait, coarse_us / PROBES))
		report(CHECK, FAILED, "a transfer failed");
	else if (bounds.at_most == INT_MAX)
		report(CHECK, FAILED, "slower than %d kHz", kilohertz(LONGEST_US));
	else if (!bounds.at_least || bounds.last_busy < STEP_WAIT_US)
		/* Some clones take no longer over Home than over any instruction. */
		report(CHECK, NOTED, "cannot tell; Home is over within %d us, too soon to be timed",
		       bounds.at_most);
	else
		report(CHECK, PASSED, "about %d kHz (between %d and %d)",
		       kilohertz((bounds.last_busy + bounds.first_ready) / 2),
		       kilohertz(bounds.at_most), kilohertz(bounds.at_least) + 1);
}
