// SPDX-License-Identifier: GPL-2.0-only
/* GPIO chips, through either API of libgpiod. Their labels outlast a boot; their numbers do not. */

#include <gpiod.h>

#include "hardware.h"

#if GPIOD_MAJOR >= 2

static struct string label_of(struct gpiod_chip *chip)
{
	struct gpiod_chip_info *info = gpiod_chip_get_info(chip);
	struct string label = format("%s", info ? gpiod_chip_info_get_label(info) : "");

	gpiod_chip_info_free(info);
	return label;
}

static bool query_line(struct gpiod_chip *chip, unsigned int offset, struct string *holder)
{
	struct gpiod_line_info *info = gpiod_chip_get_line_info(chip, offset);

	if (!info)
		return false;
	if (gpiod_line_info_is_used(info))
		*holder = format("%s", gpiod_line_info_get_consumer(info) ?: "the kernel");
	gpiod_line_info_free(info);
	return true;
}

#else

static struct string label_of(struct gpiod_chip *chip)
{
	return format("%s", gpiod_chip_label(chip));
}

static bool query_line(struct gpiod_chip *chip, unsigned int offset, struct string *holder)
{
	struct gpiod_line *line = gpiod_chip_get_line(chip, offset);

	if (line && gpiod_line_is_used(line))
		*holder = format("%s", gpiod_line_consumer(line) ?: "the kernel");
	return line;
}

#endif

bool find_holder(const char *name, unsigned int line, struct string *holder)
{
	struct gpiod_chip *chip = gpiod_chip_open(format("/dev/%s", name).text);
	bool known;

	*holder = (struct string) {};
	if (!chip)
		return false;
	known = query_line(chip, line, holder);
	gpiod_chip_close(chip);
	return known;
}

struct string gpiochip_label(const char *name)
{
	struct gpiod_chip *chip = gpiod_chip_open(format("/dev/%s", name).text);
	struct string label = {};

	if (chip) {
		label = label_of(chip);
		gpiod_chip_close(chip);
	}
	return label;
}

struct string find_gpiochip(const char *name_or_label)
{
	for_each_path(dir, GPIO_CHIPS "/*")
		if (!strcmp(last_part(dir), name_or_label) ||
		    !strcmp(gpiochip_label(last_part(dir)).text, name_or_label))
			return format("%s", last_part(dir));
	return (struct string) {};
}

struct string header_gpiochip(void)
{
	for_each_path(dir, GPIO_CHIPS "/*")
		if (has_label(dir, "gpio") && is_raspberry_pi())
			return format("%s", last_part(dir));
	return (struct string) {};
}

/* The header's chip has another label on each model. */
struct string plan_gpiochip(const struct plan *plan)
{
	return plan->in_firmware == 1 ? header_gpiochip() : find_gpiochip(plan->gpiochip.text);
}
