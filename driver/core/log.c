// SPDX-License-Identifier: GPL-2.0-only
/* One line in the kernel log for each spell of trouble with the panel. */

#include <linux/lockdep.h>

#include "log.h"

#define LOG_INTERVAL	(60 * HZ)
#define LOG_BURST	3

enum severity { WELL, STILL_SHOWING, OUTAGE };

static const char *const complaints[] = {
	[LCD44780_BUS_ERROR] = "cannot be reached",
	[LCD44780_NO_ACK] = "does not answer",
	[LCD44780_SILENT] = "does not answer",
	[LCD44780_STUCK] = "stays busy",
	[LCD44780_ALL_ONES] =
		"reads as all ones: it is unplugged, or R/W is tied low despite hit,bus-readable",
	[LCD44780_NONSENSE] = "gives answers that make no sense",
	[LCD44780_GARBLED] = "keeps losing bytes, or miscounts them",
	[LCD44780_WEAK_ACK] = "does not acknowledge every byte: the pull-ups may be too strong",
};

void lcd44780_log_trouble(struct lcd44780 *lcd)
{
	enum lcd44780_fault fault = lcd->panel.fault;
	const struct lcd44780_wiring *wiring = &lcd->panel.link.bus->wiring;
	char place[sizeof(" at I2C address 0x3ff")] = "";
	int err = lcd44780_fault_errno(fault);
	enum severity severity = WELL;

	lockdep_assert_held(&lcd->bus_lock);

	if (fault)
		severity = err ? OUTAGE : STILL_SHOWING;

	if (severity == WELL || severity == lcd->log.severity) {
		lcd->log.severity = severity;
		return;
	}
	if (!__ratelimit(&lcd->log.limit)) {
		/* There may never be another pass to say it. */
		queue_delayed_work(system_freezable_wq, &lcd->log.work, LOG_INTERVAL);
		return;
	}

	lcd->log.severity = severity;
	if (wiring->transport == LCD44780_ON_I2C)
		scnprintf(place, sizeof(place), " at I2C address 0x%02x", wiring->address);
	if (err)
		dev_err(lcd->dev.parent, "%s: the panel%s %s (%pe)\n", dev_name(&lcd->dev), place,
			complaints[fault], ERR_PTR(err));
	else
		dev_warn(lcd->dev.parent, "%s: the panel%s %s%s\n", dev_name(&lcd->dev), place,
			 complaints[fault], lcd->panel.doubt ? "; going on write-only" : "");
}

static void log_worker(struct work_struct *work)
{
	struct lcd44780 *lcd = container_of(work, struct lcd44780, log.work.work);

	mutex_lock(&lcd->bus_lock);
	if (!lcd->gone)
		lcd44780_log_trouble(lcd);
	mutex_unlock(&lcd->bus_lock);
}

void lcd44780_log_init(struct lcd44780 *lcd)
{
	ratelimit_state_init(&lcd->log.limit, LOG_INTERVAL, LOG_BURST);
	ratelimit_set_flags(&lcd->log.limit, RATELIMIT_MSG_ON_RELEASE);
	INIT_DELAYED_WORK(&lcd->log.work, log_worker);
}
