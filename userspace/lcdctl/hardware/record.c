// SPDX-License-Identifier: GPL-2.0-only
/* What setup remembers of each display: a file of "key=value" lines in /etc/lcd44780. */

#include "hardware.h"

#define SUFFIX		".conf"

struct string record_path(const char *name)
{
	return format(RECORD_DIR "/%s" SUFFIX, name);
}

static const char *check_complete(const struct plan *plan)
{
	const struct product *type = plan->type;

	if (!type || plan->rows == UNSET)
		return "it needs a type and a size";
	if (type->link == LINK_I2C && (!*plan->adapter.text || plan->address == UNSET))
		return "it needs an adapter and an address";
	if (type->link == LINK_GPIO && (!*plan->gpiochip.text || !has_pin(&plan->pins, PIN_EN)))
		return "it needs a gpiochip and pins";
	if (plan_needs_vdd(plan) && plan->five_volts == UNSET)
		return "it needs a vdd";
	return plan_check(plan);
}

/* Format 1 knew the header's bus only by the name that one model gives it. */
static void migrate(struct plan *plan)
{
	if (plan->in_firmware != 1 || plan->type->link != LINK_I2C || plan->pi_bus != UNSET)
		return;
	if (!strcmp(plan->adapter.text, "bcm2835 (i2c@7e804000)") ||
	    !strcmp(plan->adapter_parent.text, "1f00074000.i2c"))
		plan->pi_bus = HEADER_BUS;
	else
		plan->pi_bus = pi_number_of(plan_bus(plan));
}

/* Returns what is wrong with @text, or an empty string. */
static struct string parse_record(struct plan *plan, const char *text)
{
	bool has_format = false;
	struct string line;

	while (next_line(&text, &line)) {
		char *value = line.text;
		const char *key, *complaint;

		if (!*value || *value == '#')
			continue;
		if (!has_format) {
			if (strcmp(value, RECORD_FORMAT) && strcmp(value, "format=1"))
				return format("it does not begin with format=1 or " RECORD_FORMAT);
			has_format = true;
			continue;
		}

		key = strsep(&value, "=");
		complaint = plan_set(plan, key, value ?: "");
		if (complaint)
			return format("%s %s", key, complaint);
	}
	return format("%s", check_complete(plan) ?: "");
}

static void load_record(struct records *records, const char *path)
{
	struct plan *plan = &records->plans[records->count];
	const char *file = last_part(path);
	char *text = read_file(path);
	struct string complaint;

	*plan = empty_plan();
	plan->name = format("%.*s", (int)(strlen(file) - strlen(SUFFIX)), file);
	complaint = parse_record(plan, text ?: "");
	free(text);
	if (*complaint.text) {
		records->complaint = format("%s is left alone: %s; mend or remove it", path,
					    complaint.text);
		return;
	}
	migrate(plan);
	records->count++;
}

void load_records(struct records *records)
{
	records->count = 0;
	records->complaint = (struct string) {};
	for_each_path(path, RECORD_DIR "/display[0-9]*" SUFFIX) {
		if (records->count == MAX_RECORDS)
			errx(EXIT_FAILURE, RECORD_DIR " has more than %d displays", MAX_RECORDS);
		load_record(records, path);
	}
}

bool has_record(const char *name)
{
	return !access(record_path(name).text, F_OK);
}
