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

static struct string nth_name(int number)
{
	return format("display%d", number);
}

static struct string free_name(void)
{
	for (int number = 1; number <= MAX_RECORDS; number++)
		if (!has_record(nth_name(number).text) && !has_block(nth_name(number).text))
			return nth_name(number);
	errx(EXIT_FAILURE, "there are %d displays already; --undo removes some", MAX_RECORDS);
}

/* The driver cannot be asked about a display that starts with the next boot. */
static void check_size(const struct plan *plan)
{
	struct lcd44780_geometry geometry = {
		.rows = plan->rows, .cols = plan->cols, .split = plan->split == 1,
		.controllers = 1 + (has_pin(&plan->pins, PIN_EN2) ||
				    *setting_of(plan->settings, "pin_en2").text),
	};
	const char *complaint = lcd44780_layout_init(&(struct lcd44780_layout) {}, &geometry);

	if (complaint)
		errx(EXIT_FAILURE, "the driver would refuse a %dx%d (%s); give another --size",
		     plan->cols, plan->rows, complaint);
}

static void stage_files(const struct plan *plan, const struct plan *old,
			const struct options *options)
{
	if (plan->in_firmware != 1 && needs_overlay(plan))
		usage_error("only a Raspberry Pi's overlay can take %s; leave it out",
			    needs_overlay(plan));
	if (plan->in_firmware == 1)
		add_to_firmware(plan, old ?: plan, options);
	if (!old || strcmp(plan_text(plan).text, plan_text(old).text))
		stage_record(plan);
}

static bool find_display(struct plan *plan, const struct options *options)
{
	if (!plan->type || plan->type->link == LINK_I2C) {
		if (search_i2c(plan, options))
			return true;
		if (!options->may_ask || names_a_place(options) || has_found_something())
			return false;
		plan->type = choose_wired_product();
	}
	return plan->type && set_up_wired(plan, options);
}

static struct string find_working_display(void)
{
	for_each_path(display, CLASS_DIR "/lcd*")
		if (!find_fault(display))
			return format("%s", display);
	return (struct string) {};
}

static int add_display(const struct options *options)
{
	struct string working = find_working_display();
	bool will_do = *working.text && !options->add && !names_a_place(options);
	struct plan plan = options->given;

	if (will_do && !options->yes)
		return leave_alone(working.text, &plan);

	plan.name = free_name();
	if (!find_display(&plan, options))
		return will_do ? leave_alone(working.text, &plan) : end_without_display(options);

	plan.in_firmware = suits_firmware(&plan);
	if (!live_is_possible(&plan))
		check_size(&plan);
	stage_files(&plan, NULL, options);
	commit();
	announce(&plan);
	return EXIT_SUCCESS;
}

static struct plan with_flags(const struct plan *recorded, const struct options *options)
{
	const struct plan *given = &options->given;
	struct plan plan = *recorded;

	apply_settings(options, &plan);
	plan.gpiochip = recorded->gpiochip;
	plan.chip_select = recorded->chip_select;
	if (given->light_active_low != UNSET)
		plan.light_active_low = given->light_active_low;
	if (given->split == UNSET && (plan.cols != recorded->cols || plan.rows != recorded->rows))
		plan.split = UNSET;
	if (!*given->rom.text && plan_chip(&plan)->roms != plan_chip(recorded)->roms)
		plan.rom = (struct string) {};
	if (plan.rgb != recorded->rgb)
		plan.rgb_address = given->rgb_address;

	plan_check_or_exit(&plan);
	assume_the_rest(&plan);
	return plan;
}

static bool is_changed(const struct plan *recorded, const struct options *options)
{
	struct plan plan = with_flags(recorded, options);

	return strcmp(plan_text(&plan).text, plan_text(recorded).text);
}

static void change_display(const struct plan *recorded, const struct options *options)
{
	struct plan plan = with_flags(recorded, options);
	/* Only the firmware can start the display that an edited block describes. */
	bool edited = recorded->in_firmware == 1 && is_edited(recorded);
	bool changed = is_changed(recorded, options), starts;
	struct string cause = {};

	check_new_pins(&plan, recorded);
	stage_files(&plan, recorded, options);
	starts = !edited && live_is_possible(&plan) &&
		 (changed ? live_stop(recorded) : !is_up(&plan));
	if (starts)
		cause = live_start(&plan);
	else if (changed)
		check_size(&plan);
	if (*cause.text)
		errx(EXIT_FAILURE, "%s stays as it was: %s", plan.name.text, cause.text);

	changed = commit();
	if (edited)
		printf("The edits in the block for %s stay.\n", plan.name.text);
	if (starts)
		announce(&plan);
	else if (changed)
		puts("That takes effect with the next boot.");
	else
		printf("%s, %s, is set up already; nothing has changed. --add looks for another.\n",
		       plan.name.text, plan_title(&plan).text);
}

static void undo_display(const struct plan *plan)
{
	bool gone;

	remove_from_firmware(plan->name.text);
	stage_file(record_path(plan->name.text).text, NULL);
	gone = live_stop(plan);
	commit();
	if (!gone)
		printf("%s stays until the next boot.\n", node_of(plan_display(plan).text).text);
}

/* Returns whether there was any block that has lost its record. */
static bool undo_unrecorded(void)
{
	bool any = false;

	for (int number = 1; number <= MAX_RECORDS; number++) {
		if (has_record(nth_name(number).text))
			continue;
		remove_from_firmware(nth_name(number).text);
		any |= commit();
	}
	if (!dry_run)
		configfs_remove_unrecorded();
	return any;
}

/* A bus that is not there is no failure: this runs again when one appears. */
static bool restore_display(const struct plan *plan)
{
	struct string cause = awaits_restoring(plan) ? live_start(plan) : (struct string) {};

	commit();
	if (*cause.text)
		warnx("%s: %s", plan->name.text, cause.text);
	return !*cause.text;
}

static void keep_those_meant(struct records *records, const struct options *options)
{
	int count = 0;

	for (int i = 0; i < records->count; i++)
		if (is_meant(&records->plans[i], options))
			records->plans[count++] = records->plans[i];
	records->count = count;
}

static void prepare_to_set_up(const struct records *records, const struct options *options)
{
	if (*stray_file_advice().text)
		errx(EXIT_FAILURE, "%s", stray_file_advice().text);
	/* The display that it describes would be searched for, and other chips written to. */
	if (*records->complaint.text && (options->add || !records->count))
		errx(EXIT_FAILURE, "%s", records->complaint.text);
	for (int i = 0; i < records->count && records->count > 1 && !options->add; i++)
		if (is_changed(&records->plans[i], options))
			usage_error("say which display, with --type, --bus, --address or --pins");
	if (!dry_run)
		remake_missing_nodes();
}

static int run(const struct args *args)
{
	static struct records records;
	struct options options;
	bool failed = false;

	parse_options(&options, args);
	setlinebuf(stdout);
	if (!dry_run) {
		if (geteuid())
			errx(EXIT_FAILURE, "setup needs root: sudo lcdctl setup");
		wait_for_other_runs();
		configfs_remove_unrecorded();
	}

	load_records(&records);
	keep_those_meant(&records, &options);
	if (!options.undo && !options.restore) {
		prepare_to_set_up(&records, &options);
		if (options.add || !records.count)
			return add_display(&options);
	}

	for (const struct plan *plan = records.plans; plan < records.plans + records.count; plan++)
		if (options.undo)
			undo_display(plan);
		else if (options.restore)
			failed |= !restore_display(plan);
		else
			change_display(plan, &options);
	if (options.undo && (names_a_place(&options) || !undo_unrecorded()) && !records.count)
		puts("There is nothing to undo.");

	if (*records.complaint.text)
		errx(EXIT_FAILURE, "%s", records.complaint.text);
	return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}

const struct command setup_command = {
	"setup", "", "find the display, bring it up, and keep it", run,
	.flags = setup_flags, .more_help = list_catalog,
};
