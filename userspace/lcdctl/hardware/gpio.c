// SPDX-License-Identifier: GPL-2.0-only
/* GPIO chips, through either API of libgpiod. Their labels outlast a boot; their numbers do not. */

#include <gpiod.h>

#include "hardware.h"

#if GPIOD_MAJOR >= 2

static const char *label_of(struct gpiod_chip *chip)
{
	struct gpiod_chip_info *info = gpiod_chip_get_info(chip);
	const char *label = format("%s", info ? gpiod_chip_info_get_label(info) : "");

	gpiod_chip_info_free(info);
	return label;
}

static const char *holder_of(struct gpiod_chip *chip, unsigned int offset)
{
	struct gpiod_line_info *info = gpiod_chip_get_line_info(chip, offset);
	const char *holder = info ? "" : NULL;

	if (info && gpiod_line_info_is_used(info))
		holder = format("%s", gpiod_line_info_get_consumer(info) ?: "the kernel");
	gpiod_line_info_free(info);
	return holder;
}

#else

static const char *label_of(struct gpiod_chip *chip)
{
	return format("%s", gpiod_chip_label(chip));
}

static const char *holder_of(struct gpiod_chip *chip, unsigned int offset)
{
	struct gpiod_line *line = gpiod_chip_get_line(chip, offset);

	if (line && gpiod_line_is_used(line))
		return format("%s", gpiod_line_consumer(line) ?: "the kernel");
	return line ? "" : NULL;
}

#endif

const char *find_holder(const char *name, unsigned int line)
{
	struct gpiod_chip *chip = gpiod_chip_open(format("/dev/%s", name));
	const char *holder = chip ? holder_of(chip, line) : NULL;

	if (chip)
		gpiod_chip_close(chip);
	return holder;
}

const char *gpiochip_label(const char *name)
{
	struct gpiod_chip *chip = gpiod_chip_open(format("/dev/%s", name));
	const char *label = chip ? label_of(chip) : "";

	if (chip)
		gpiod_chip_close(chip);
	return label;
}

const char *find_gpiochip(const char *name_or_label)
{
	for_each(dir, find_paths(GPIO_CHIPS "/*"))
		if (is_among(name_or_label, LIST(last_part(dir), gpiochip_label(last_part(dir)))))
			return last_part(dir);
	return "";
}

const char *header_gpiochip(void)
{
	for_each(dir, find_paths(GPIO_CHIPS "/*"))
		if (has_label(dir, "gpio") && is_raspberry_pi())
			return last_part(dir);
	return "";
}

/* The header's chip has another label on each model. */
const char *plan_gpiochip(const struct plan *plan)
{
	return plan->in_firmware == 1 ? header_gpiochip() : find_gpiochip(plan->gpiochip);
}
