// SPDX-License-Identifier: GPL-2.0-only
/* What setup remembers of each display: a file of "key=value" lines in /etc/lcd44780. */

#include "hardware.h"

bool has_record(const char *name)
{
	return !access(record_path(name), F_OK);
}

static const char *check_complete(const struct plan *plan)
{
	const struct product *type = plan->type;

	if (!type || plan->rows == UNSET)
		return "it needs a type and a size";
	if (type->link == LINK_I2C && (!*plan->adapter || plan->address == UNSET))
		return "it needs an adapter and an address";
	if (type->link == LINK_GPIO && (!*plan->gpiochip || !has_pin(&plan->pins, PIN_EN)))
		return "it needs a gpiochip and pins";
	if (lacks_vdd(plan))
		return "it needs a vdd";
	return plan_check(plan);
}

/* Format 1 knew the header's bus only by the name that one model gives it. */
static void migrate(struct plan *plan)
{
	if (plan->in_firmware != 1 || plan->type->link != LINK_I2C || plan->pi_bus != UNSET)
		return;
	if (!strcmp(plan->adapter, "bcm2835 (i2c@7e804000)") ||
	    !strcmp(plan->adapter_parent, "1f00074000.i2c"))
		plan->pi_bus = HEADER_BUS;
	else
		plan->pi_bus = pi_number_of(plan_bus(plan));
}

/* Returns what is wrong with @text, or NULL. */
static const char *parse_record(struct plan *plan, const char *text)
{
	bool has_format = false;

	for_each_line(line, text) {
		const char *key = name_in(line), *value = line + strlen(key), *complaint;

		if (!*line || *line == '#')
			continue;
		if (!has_format && !is_among(line, LIST("format=1", RECORD_FORMAT)))
			return "it does not begin with format=1 or " RECORD_FORMAT;
		complaint = has_format ? plan_set(plan, key, value + !!*value) : NULL;
		if (complaint)
			return format("%s %s", key, complaint);
		has_format = true;
	}
	return check_complete(plan);
}

struct records load_records(void)
{
	struct records records = {};

	for_each(path, find_paths(record_path("display[0-9]*"))) {
		struct plan plan = empty_plan();
		const char *complaint = parse_record(&plan, read_file(path));
		const char *file = last_part(path);

		if (records.count == MAX_RECORDS)
			fail(RECORD_DIR " has more than %d displays", MAX_RECORDS);
		if (complaint) {
			records.complaint = format("%s is left alone: %s; mend or remove it", path,
						   complaint);
			continue;
		}
		plan.name = format("%.*s", (int)(strrchr(file, '.') - file), file);
		migrate(&plan);
		records.plans[records.count++] = plan;
	}
	return records;
}
