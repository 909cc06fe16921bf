// SPDX-License-Identifier: GPL-2.0-only
/* setup: from a display that is plugged in to one that shows text, now and after every boot. */

#include <sys/file.h>

#include "commands/commands.h"
#include "panel/layout.h"
#include "setup.h"

#define LOCK_FILE	"/run/lcdctl-setup.lock"

/* The lock lasts until the program ends. udev starts --restore whenever a bus appears. */
static void wait_for_other_runs(void)
{
	int fd = open(LOCK_FILE, O_RDONLY | O_CREAT | O_CLOEXEC, 0600);

	if (fd < 0 || flock(fd, LOCK_EX))
		err(EXIT_FAILURE, "cannot lock " LOCK_FILE);
}

#define nth_name(number)	format("display%d", number)

static const char *free_name(void)
{
	for (int number = 1; number <= MAX_RECORDS; number++)
		if (!has_record(nth_name(number)) && !find_body(nth_name(number)))
			return nth_name(number);
	fail("there are %d displays already; --undo removes some", MAX_RECORDS);
}

/* The driver cannot be asked about a display that starts with the next boot. */
static void check_size(const struct plan *plan)
{
	struct lcd44780_geometry geometry = {
		.rows = plan->rows, .cols = plan->cols, .split = plan->split == 1,
		.controllers = 1 + (has_pin(&plan->pins, PIN_EN2) ||
				    *setting_of(plan->settings, "pin_en2")),
	};
	const char *complaint = lcd44780_layout_init(&(struct lcd44780_layout) {}, &geometry);

	if (complaint)
		fail("the driver would refuse a %dx%d (%s); give another --size",
		     plan->cols, plan->rows, complaint);
}

static void stage_files(const struct plan *plan, const struct plan *old)
{
	if (plan->in_firmware != 1 && needs_overlay(plan))
		usage_error("only a Raspberry Pi's overlay can take %s; leave it out",
			    needs_overlay(plan));
	if (plan->in_firmware == 1)
		add_to_firmware(plan, old ?: plan);
	if (!old || strcmp(plan_text(plan), plan_text(old)))
		stage_record(plan);
}

static bool find_display(struct plan *plan)
{
	const struct plan given = *plan;

	if (!plan->type || plan->type->link == LINK_I2C) {
		if (search_i2c(plan))
			return true;
		if (!options.may_ask || names_a_place() || has_found_something())
			return false;
		*plan = given;
		plan->type = choose_wired_product();
	}
	return plan->type && set_up_wired(plan);
}

static int add_display(void)
{
	struct plan plan = options.given;
	const char *working = NULL;

	for_each(display, options.add || names_a_place() ? NULL : all_displays())
		if (!working && !find_fault(display))
			working = display;
	if (working && !options.yes)
		return leave_alone(working);

	plan.name = free_name();
	if (!find_display(&plan))
		return working ? leave_alone(working) : end_without_display();

	plan.in_firmware = suits_firmware(&plan);
	if (!live_is_possible(&plan))
		check_size(&plan);
	stage_files(&plan, NULL);
	commit();
	announce(&plan);
	return EXIT_SUCCESS;
}

static struct plan with_flags(const struct plan *recorded)
{
	const struct plan *given = &options.given;
	struct plan plan = *recorded;

	apply_settings(&plan);
	plan.gpiochip = recorded->gpiochip;
	plan.chip_select = recorded->chip_select;
	if (given->light_active_low != UNSET)
		plan.light_active_low = given->light_active_low;
	if (given->split == UNSET && (plan.cols != recorded->cols || plan.rows != recorded->rows))
		plan.split = UNSET;
	if (!*given->rom && plan_chip(&plan)->roms != plan_chip(recorded)->roms)
		plan.rom = "";
	if (plan.rgb != recorded->rgb)
		plan.rgb_address = given->rgb_address;

	plan_check_or_exit(&plan);
	assume_the_rest(&plan);
	return plan;
}

static bool is_changed(const struct plan *recorded)
{
	struct plan plan = with_flags(recorded);

	return strcmp(plan_text(&plan), plan_text(recorded));
}

static void change_display(const struct plan *recorded)
{
	struct plan plan = with_flags(recorded);
	/* Only the firmware can start the display that an edited block describes. */
	bool edited = recorded->in_firmware == 1 && is_edited(recorded);
	bool changed = is_changed(recorded), starts;
	const char *cause = NULL;

	check_new_pins(&plan, recorded);
	stage_files(&plan, recorded);
	starts = !edited && live_is_possible(&plan) &&
		 (changed ? live_stop(recorded) : !is_up(&plan));
	if (starts)
		cause = live_start(&plan);
	else if (changed)
		check_size(&plan);
	if (cause)
		fail("%s stays as it was: %s", plan.name, cause);

	changed = commit();
	if (edited)
		printf("The edits in the block for %s stay.\n", plan.name);
	if (starts)
		announce(&plan);
	else if (changed)
		puts("That takes effect with the next boot.");
	else
		printf("%s, %s, is set up already; nothing has changed. --add looks for another.\n",
		       plan.name, plan_title(&plan));
}

static void undo_display(const struct plan *plan)
{
	bool gone;

	remove_from_firmware(plan->name);
	stage_file(record_path(plan->name), NULL);
	gone = live_stop(plan);
	commit();
	if (!gone)
		printf("%s stays until the next boot.\n", node_of(plan_display(plan)));
}

/* Returns whether there was any block that has lost its record. */
static bool undo_unrecorded(void)
{
	bool any = false;

	for (int number = 1; number <= MAX_RECORDS; number++) {
		if (has_record(nth_name(number)))
			continue;
		remove_from_firmware(nth_name(number));
		any |= commit();
	}
	if (!dry_run)
		configfs_remove_unrecorded();
	return any;
}

/* A bus that is not there is no failure: this runs again when one appears. */
static bool restore_display(const struct plan *plan)
{
	const char *cause = awaits_restoring(plan) ? live_start(plan) : NULL;

	commit();
	if (cause)
		warnx("%s: %s", plan->name, cause);
	return !cause;
}

static struct records load_those_meant(void)
{
	struct records all = load_records(), meant = { .complaint = all.complaint };

	for_each_row(plan, all.plans)
		if (is_meant(plan))
			meant.plans[meant.count++] = *plan;
	return meant;
}

static void prepare_to_set_up(const struct records *records)
{
	fail_for(stray_file_advice());
	/* The display that it describes would be searched for, and other chips written to. */
	if (options.add || !records->count)
		fail_for(records->complaint);
	for_each_row(plan, records->plans)
		if (records->count > 1 && !options.add && is_changed(plan))
			usage_error("say which display, with --type, --bus, --address or --pins");
	if (!dry_run)
		remake_missing_nodes();
}

static int run(void)
{
	struct records records;
	bool failed = false;

	parse_options();
	setlinebuf(stdout);
	if (!dry_run) {
		if (geteuid())
			fail("setup needs root: sudo lcdctl setup");
		wait_for_other_runs();
		configfs_remove_unrecorded();
	}

	records = load_those_meant();
	if (!options.undo && !options.restore) {
		prepare_to_set_up(&records);
		if (options.add || !records.count)
			return add_display();
	}

	for_each_row(plan, records.plans)
		if (options.undo)
			undo_display(plan);
		else if (options.restore)
			failed |= !restore_display(plan);
		else
			change_display(plan);
	if (options.undo && (names_a_place() || !undo_unrecorded()) && !records.count)
		puts("There is nothing to undo.");

	fail_for(records.complaint);
	return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}

const struct command setup_command = {
	"setup", "", "find the display, bring it up, and keep it", run,
	.flags = setup_flags, .more_help = list_catalog,
};
