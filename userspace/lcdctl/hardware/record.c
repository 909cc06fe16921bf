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

/* Returns what is wrong with @text, or an empty string. */
static struct string parse_record(struct plan *plan, char *text)
{
	bool has_format = false;

	while (text) {
		char *value = strsep(&text, "\n");
		const char *key, *complaint;

		if (!*value || *value == '#')
			continue;
		if (!has_format) {
			if (strcmp(value, RECORD_FORMAT))
				return format("it does not begin with " RECORD_FORMAT);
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

static bool load_record(struct plan *plan, const char *path)
{
	const char *file = last_part(path);
	char *text = read_file(path);
	struct string complaint;

	*plan = empty_plan();
	plan->name = format("%.*s", (int)(strlen(file) - strlen(SUFFIX)), file);
	complaint = parse_record(plan, text);
	free(text);
	if (*complaint.text)
		warnx("%s is left alone: %s", path, complaint.text);
	return !*complaint.text;
}

void load_records(struct records *records)
{
	glob_t files = find_paths(RECORD_DIR "/display[0-9]*" SUFFIX);

	if (files.gl_pathc > MAX_RECORDS)
		errx(EXIT_FAILURE, RECORD_DIR " has more than %d displays", MAX_RECORDS);

	records->count = 0;
	records->incomplete = false;
	for (size_t i = 0; i < files.gl_pathc; i++) {
		if (load_record(&records->plans[records->count], files.gl_pathv[i]))
			records->count++;
		else
			records->incomplete = true;
	}
	globfree(&files);
}

bool has_record(const char *name)
{
	return !access(record_path(name).text, F_OK);
}
