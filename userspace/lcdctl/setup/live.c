// SPDX-License-Identifier: GPL-2.0-only
/* Brings displays up and down with no reboot. If setup ends before commit(), all goes back. */

#include <stdatomic.h>

#include "setup.h"

#define MAX_OPEN_FILES	64

/* What has changed since the last commit. A plan with no type is none. */
static struct {
	bool begun, turned_i2c_on;
	struct plan stopped, started;
} since;
static atomic_int interruption;

bool is_up(const struct plan *plan)
{
	return *plan_display(plan).text;
}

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
	if (plan->in_firmware == 1 && !exists(plan_configfs_dir(plan).text, ""))
		return false;
	return (plan->type->link == LINK_I2C ? count_buses(plan) : *plan_gpiochip(plan).text) &&
	       !is_up(plan);
}

static struct string start(const struct plan *plan)
{
	struct string cause, output;
	int log;

	if (!has_driver(plan->type))
		run_program(ARGV("modprobe", plan->type->module), &output);
	cause = has_driver(plan->type) ? place_advice(plan) : module_advice(plan->type->module);
	if (*cause.text)
		return cause;

	log = open_log(SEEK_END);
	cause = plan->type->link == LINK_SPI ? load_overlay(plan) : configfs_add(plan);
	output = last_logged(log, "lcd44780");
	if (*cause.text || is_up(plan))
		return cause;
	return format("the driver refuses it (%s); give other settings",
		      *output.text ? output.text : "dmesg may say why");
}

static void bring_back(const struct plan *plan)
{
	if (*start(plan).text)
		warnx("%s has not come back; run 'lcdctl setup'", plan->name.text);
}

/* Unloading an overlay unplugs, for a moment, the I2C bus of any later dtparam. */
static void revive_others(void)
{
	static struct records records;

	load_records(&records);
	for (const struct plan *plan = records.plans; plan < records.plans + records.count; plan++)
		if (exists(plan_configfs_dir(plan).text, "") && awaits_restoring(plan))
			bring_back(plan);
}

static void stop(const struct plan *plan)
{
	if (plan->type->link != LINK_SPI)
		configfs_remove(plan->name.text);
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
	for (int fd = STDERR_FILENO + 1; since.turned_i2c_on && fd < MAX_OPEN_FILES; fd++)
		if (starts_with(read_link("/proc/self/fd", format("%d", fd).text).text, "i2c-"))
			close(fd);
	if (since.turned_i2c_on)
		turn_i2c_off();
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

struct string live_turn_i2c_on(void)
{
	begin();
	since.turned_i2c_on = true;
	return turn_i2c_on();
}

bool live_stop(const struct plan *plan)
{
	if (dry_run) {
		if (is_up(plan))
			printf("Would take %s down\n", node_of(plan_display(plan).text).text);
		return true;
	}

	begin();
	if (!since.started.type && is_up(plan))
		since.stopped = *plan;
	stop(plan);
	return !is_up(plan);
}

struct string live_start(const struct plan *plan)
{
	if (dry_run) {
		printf("Would bring up %s\n", plan_title(plan).text);
		return (struct string) {};
	}
	if (!live_stop(plan))
		return format("%s is in that place, and setup did not make it; remove its overlay",
			      node_of(plan_display(plan).text).text);
	since.started = *plan;
	return start(plan);
}

void live_start_or_exit(const struct plan *plan)
{
	struct string cause = live_start(plan);

	if (*cause.text)
		errx(EXIT_FAILURE, "%s", cause.text);
}

bool commit(void)
{
	bool changed;

	if (interruption)
		errx(EXIT_FAILURE, "stopped by a signal; nothing has changed");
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
	char *mounts = read_file("/proc/mounts"), driver[PATH_MAX];
	bool has_devtmpfs = mounts && strstr(mounts, " /dev devtmpfs ");

	free(mounts);
	for_each_path(display, CLASS_DIR "/lcd*") {
		struct string device = read_link(display, "device");

		if (has_devtmpfs && !exists("/dev", last_part(display)) &&
		    realpath(format("%s/device/driver", display).text, driver) &&
		    !write_line(driver, "unbind", device.text))
			write_line(driver, "bind", device.text);
	}
}
