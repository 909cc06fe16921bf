// SPDX-License-Identifier: GPL-2.0-only
/* setup: from a display that is plugged in to one that shows text, now and after every boot. */

#include <sys/file.h>
#include <sys/stat.h>

#include "commands/commands.h"
#include "setup.h"

#define LOCK_FILE	"/run/lcdctl-setup.lock"

/* The lock lasts until the program ends. udev starts --restore whenever a bus appears. */
static void wait_for_other_runs(void)
{
	int fd = open(LOCK_FILE, O_RDONLY | O_CREAT | O_CLOEXEC, 0600);

	if (fd < 0 || flock(fd, LOCK_EX))
		err(EXIT_FAILURE, "cannot lock " LOCK_FILE);
}

/* An overlay can name only what is in the device tree, which a USB adapter is not. */
static bool suits_firmware(const struct plan *plan)
{
	if (!is_raspberry_pi())
		return false;
	if (plan->type->link == LINK_I2C)
		return *node_path(adapter_dir(plan_bus(plan)).text).text;
	if (plan->type->link == LINK_GPIO)
		return !strcmp(find_gpiochip(plan->gpiochip.text).text, header_gpiochip().text);
	return true;
}

static struct string free_record_name(void)
{
	for (int number = 1; number <= MAX_RECORDS; number++)
		if (!has_record(format("display%d", number).text))
			return format("display%d", number);
	errx(EXIT_FAILURE, RECORD_DIR " has %d displays already", MAX_RECORDS);
}

static bool save_record(const struct plan *plan)
{
	char *text;
	bool changed;

	if (!dry_run && mkdir(RECORD_DIR, 0755) && errno != EEXIST)
		err(EXIT_FAILURE, "cannot make " RECORD_DIR);
	if (asprintf(&text, "# See lcdctl-setup(8).\n" RECORD_FORMAT "\n%s", plan_text(plan).text) < 0)
		err(EXIT_FAILURE, NULL);

	changed = replace_file(record_path(plan->name.text).text, text);
	if (changed && dry_run)
		fputs(text, stdout);
	free(text);
	return changed;
}

static void remove_record(const struct plan *plan)
{
	remove_file(record_path(plan->name.text).text);
	if (!dry_run)
		rmdir(RECORD_DIR);
}
/* Returns whether that changed a file. */
static bool keep(const struct plan *plan)
{
	bool changed = plan->in_firmware == 1 && add_to_firmware(plan);

	return save_record(plan) || changed;
}

static void announce(const struct plan *plan)
{
	struct string path = plan_node(plan);

	if (dry_run)
		return;
	if (!*path.text) {
		puts("The display will start with the next boot.");
		return;
	}

	greet(plan);
	printf("%s is ready: %dx%d, %s. Try: lcdctl -d %s print Hello\n", path.text, plan->cols,
	       plan->rows, plan_title(plan).text, last_part(path.text));
	if (plan->rgb && plan->rgb->addresses[0])
		puts(plan->in_firmware == 1 ? "Its backlight will start with the next boot." :
					      "Its backlight needs a node in the device tree.");
}

static bool find_display(struct plan *plan, const struct options *options)
{
	if (!plan->type || plan->type->link == LINK_I2C) {
		if (search_i2c(plan, options))
			return true;
		if (!options->may_ask || plan->type || options->bus || plan->address != UNSET)
			return false;
		plan->type = choose_wired_product();
	}
	return plan->type && set_up_wired(plan, options);
}

static int add_display(const struct options *options)
{
	struct plan plan = options->given;

	plan.name = free_record_name();
	if (!find_display(&plan, options))
		errx(EXIT_FAILURE,
		     "no display was set up; check its power and wires, or see 'lcdctl setup --help'");

	plan.in_firmware = suits_firmware(&plan);
	keep(&plan);
	announce(&plan);
	return EXIT_SUCCESS;
}

static struct plan with_flags(const struct plan *recorded, const struct options *options)
{
	const struct plan *given = &options->given;
	struct plan plan = *recorded;

	apply_settings(options, &plan);
	plan.gpiochip = recorded->gpiochip;
	if (given->light_active_low != UNSET)
		plan.light_active_low = given->light_active_low;
	if (given->split == UNSET && (plan.cols != recorded->cols || plan.rows != recorded->rows))
		plan.split = UNSET;
	if (!*given->rom.text && plan_chip(&plan) != plan_chip(recorded))
		plan.rom = (struct string) {};

	plan_check_or_exit(&plan);
	assume_the_rest(&plan);
	return plan;
}

static bool is_same(const struct plan *a, const struct plan *b)
{
	return !strcmp(plan_text(a).text, plan_text(b).text);
}

static int confirm_display(const struct plan *plan)
{
	bool starts = !*plan_node(plan).text && live_is_possible(plan);

	if (starts && !live_start(plan))
		return EXIT_FAILURE;
	if (keep(plan) || starts)
		announce(plan);
	else
		printf("%s, %s, is set up already; nothing has changed. --add looks for another.\n",
		       plan->name.text, plan_title(plan).text);
	return EXIT_SUCCESS;
}

static int change_display(const struct plan *recorded, const struct options *options)
{
	struct plan plan = with_flags(recorded, options);

	if (is_same(&plan, recorded))
		return confirm_display(&plan);
	if (!has_free_new_pins(&plan, recorded))
		errx(EXIT_FAILURE, "those pins are not free, so %s stays as it was",
		     plan.name.text);

	if (!live_is_possible(&plan) || !live_stop(recorded)) {
		keep(&plan);
		puts("That takes effect with the next boot.");
		return EXIT_SUCCESS;
	}
	if (!live_start(&plan)) {
		live_start(recorded);
		errx(EXIT_FAILURE, "%s stays as it was", plan.name.text);
	}
	keep(&plan);
	announce(&plan);
	return EXIT_SUCCESS;
}

static int undo_display(const struct plan *plan)
{
	if (plan->in_firmware == 1 && is_raspberry_pi())
		remove_from_firmware(plan);
	if (!live_stop(plan))
		printf("%s stays until the next boot.\n", plan_node(plan).text);
	remove_record(plan);
	return EXIT_SUCCESS;
}

/* A bus that is not there is no failure: this runs again when one appears. */
static int restore_display(const struct plan *plan)
{
	bool has_bus = plan->type->link == LINK_I2C ? plan_bus(plan) != UNSET :
						      *find_gpiochip(plan->gpiochip.text).text;

	if (plan->in_firmware == 1 || !has_bus || *plan_node(plan).text)
		return EXIT_SUCCESS;
	return live_start(plan) ? EXIT_SUCCESS : EXIT_FAILURE;
}

static bool differs(int given, int recorded)
{
	return given != UNSET && given != recorded;
}

/* Whether every flag that says where a display is fits this one. */
static bool is_meant(const struct plan *plan, const struct options *options)
{
	const struct plan *given = &options->given;
	enum link link = plan->type->link;

	if ((given->type && given->type != plan->type) || differs(given->address, plan->address) ||
	    differs(given->chip_select, plan->chip_select))
		return false;
	if (options->bus && (link != LINK_I2C || plan_bus(plan) != named_bus(options->bus)))
		return false;
	if (*given->gpiochip.text && strcmp(given->gpiochip.text, plan->gpiochip.text) &&
	    strcmp(given->gpiochip.text, find_gpiochip(plan->gpiochip.text).text))
		return false;
	return link != LINK_GPIO || !differs(given->pins.of[PIN_EN], plan->pins.of[PIN_EN]);
}

static void keep_those_meant(struct records *records, const struct options *options)
{
	int count = 0;

	for (int i = 0; i < records->count; i++)
		if (is_meant(&records->plans[i], options))
			records->plans[count++] = records->plans[i];
	records->count = count;
}

static void check_unambiguous(const struct records *records, const struct options *options)
{
	for (int i = 0; i < records->count && records->count > 1; i++) {
		struct plan plan = with_flags(&records->plans[i], options);

		if (!is_same(&plan, &records->plans[i]))
			usage_error("say which display, with --type, --bus, --address or --pins");
	}
}

static int run(const struct args *args)
{
	static struct records records;
	struct options options;
	bool failed;

	parse_options(&options, args);
	setlinebuf(stdout);
	if (!dry_run) {
		if (geteuid())
			errx(EXIT_FAILURE, "setup needs root: sudo lcdctl setup");
		wait_for_other_runs();
		configfs_remove_unrecorded();
		atexit(configfs_remove_unrecorded);
	}

	load_records(&records);
	keep_those_meant(&records, &options);
	if (!options.undo && !options.restore) {
		if (options.add || !records.count)
			return add_display(&options);
		check_unambiguous(&records, &options);
	}
	if (options.undo && !records.count)
		puts("There is nothing to undo.");

	failed = records.incomplete;
	for (int i = 0; i < records.count; i++) {
		const struct plan *plan = &records.plans[i];

		if (options.undo)
			failed |= undo_display(plan);
		else if (options.restore)
			failed |= restore_display(plan);
		else
			failed |= change_display(plan, &options);
	}
	return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}

const struct command setup_command = {
	"setup", "", "find the display, bring it up, and keep it", run,
	.flags = setup_flags, .more_help = list_catalog,
};
