// SPDX-License-Identifier: GPL-2.0-only
/* Brings displays up and down with no reboot. If setup ends before commit(), all goes back. */

#include <stdatomic.h>

#include "setup.h"

/* What has changed since the last commit. A plan with no type is none. */
static struct {
	bool begun, turned_i2c_on;
	struct plan stopped, started;
} since;
static atomic_int interruption;

/* SPI has no way to add a device but the device tree, which Raspberry Pi's dtoverlay changes. */
bool live_is_possible(const struct plan *plan)
{
	if (plan->type->link == LINK_SPI)
		return has_program("dtoverlay");
	return plan->in_firmware != 1 || plan->pi_bus == UNSET || plan_bus(plan) != UNSET;
}

/* One that the firmware makes from the next boot on has been made through configfs until then. */
bool awaits_restoring(const struct plan *plan)
{
	if (plan->in_firmware == 1 && !exists(configfs_dir(plan->name), ""))
		return false;
	return (plan->type->link == LINK_I2C ? count_buses(plan) : *plan_gpiochip(plan)) &&
	       !is_up(plan);
}

static const char *start(const struct plan *plan)
{
	const char *cause, *logged;
	int log;

	if (!has_driver(plan->type))
		run_program(LIST("modprobe", plan->type->module));
	cause = has_driver(plan->type) ? place_advice(plan) : module_advice(plan->type->module);
	if (cause)
		return cause;

	log = open_log(SEEK_END);
	cause = plan->type->link == LINK_SPI ? load_overlay(plan) : configfs_add(plan);
	logged = last_logged(log, "lcd44780");
	if (cause || is_up(plan))
		return cause;
	return format("the driver refuses it (%s); give other settings",
		      *logged ? logged : "dmesg may say why");
}

static void bring_back(const struct plan *plan)
{
	if (start(plan))
		warnx("%s has not come back; run 'lcdctl setup'", plan->name);
}

/* Unloading an overlay unplugs, for a moment, the I2C bus of any later dtparam. */
static void revive_others(void)
{
	struct records records = load_records();

	for_each_row(plan, records.plans)
		if (exists(configfs_dir(plan->name), "") && awaits_restoring(plan))
			bring_back(plan);
}

static void stop(const struct plan *plan)
{
	if (plan->type->link != LINK_SPI)
		configfs_remove(plan->name);
	else if (unload_overlay(plan))
		revive_others();
}

static void roll_back(void)
{
	if (!since.begun)
		return;
	since.begun = false;

	if (since.started.type)
		stop(&since.started);
	if (since.stopped.type && !is_up(&since.stopped))
		bring_back(&since.stopped);
	/* An adapter cannot go while its node is open. */
	close(bus_fd);
	if (since.turned_i2c_on)
		unload_overlay(NULL);
	give_screens_back();

	if (interruption && signal(interruption, SIG_DFL) != SIG_ERR)
		raise(interruption);
}

static void note_signal(int number)
{
	interruption = number;
}

/* A signal makes the question that is waiting fail, or else the commit. */
static void begin(void)
{
	static const int endings[] = { SIGHUP, SIGINT, SIGPIPE, SIGTERM };

	if (since.begun)
		return;
	since = (typeof(since)) { .begun = true };
	keep_screens();
	atexit(roll_back);
	for (size_t i = 0; i < ARRAY_SIZE(endings); i++)
		sigaction(endings[i], &(struct sigaction) { .sa_handler = note_signal }, NULL);
}

const char *live_turn_i2c_on(void)
{
	begin();
	since.turned_i2c_on = true;
	return change_tree(LIST("dtparam", I2C_ON));
}

bool live_stop(const struct plan *plan)
{
	if (dry_run) {
		if (is_up(plan))
			printf("Would take %s down\n", node_of(plan_display(plan)));
		return true;
	}

	begin();
	if (!since.started.type && is_up(plan))
		since.stopped = *plan;
	stop(plan);
	return !is_up(plan);
}

const char *live_start(const struct plan *plan)
{
	if (dry_run) {
		printf("Would bring up %s\n", plan_title(plan));
		return NULL;
	}
	if (!live_stop(plan))
		return format("%s is in that place, and setup did not make it; remove its overlay",
			      node_of(plan_display(plan)));
	since.started = *plan;
	return start(plan);
}

bool commit(void)
{
	bool changed;

	if (interruption)
		fail("stopped by a signal; nothing has changed");
	changed = commit_files();
	if (since.begun)
		give_screens_back();
	since.begun = false;
	return changed;
}

void give_up_try(const struct plan *plan)
{
	stop(plan);
	since.started.type = NULL;
}

/* devtmpfs makes a node only with its device, and an ordinary file may have been in the way. */
void remake_missing_nodes(void)
{
	if (!strstr(read_file("/proc/mounts") ?: "", " /dev devtmpfs "))
		return;
	for_each(display, all_displays()) {
		const char *driver = real_path(display, "device/driver");
		const char *device = read_link(display, "device");

		if (!exists("/dev", last_part(display)) && !write_line(driver, "unbind", device))
			write_line(driver, "bind", device);
	}
}
