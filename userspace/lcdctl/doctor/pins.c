// SPDX-License-Identifier: GPL-2.0-only
/* Who else has a display's pins. */

#include "doctor.h"

/* An entry of a property such as data-gpios. */
struct line {
	const char *property;
	struct string chip;	/* its directory in sysfs */
	u32 offset;
};

/* A property of a device's node that has one cell, or 0. */
static u32 read_cell(const char *dir, const char *property)
{
	return read_cells(format("%s/of_node", dir).text, property).values[0];
}

/* Among the devices that match @pattern, the one whose node has @phandle, or "". */
static struct string find_by_phandle(const char *pattern, u32 phandle)
{
	for_each_path(dir, pattern)
		if (read_cell(dir, "phandle") == phandle)
			return format("%s", dir);
	return (struct string) {};
}

static bool check_owner(const struct line *line, const char *display_node)
{
	struct string owner = pin_owner(last_part(line->chip.text), line->offset, display_node);

	if (!*owner.text)
		return false;
	diagnose("GPIO %u (%s) is also a pin of %s", line->offset, line->property, owner.text);
	advise("only one of them can work: move the wire to a free pin, or turn the other off");
	return true;
}

static bool check_holder(const struct line *line)
{
	const char *chip = last_part(line->chip.text);
	struct string holder;

	if (!find_holder(chip, line->offset, &holder)) {
		if (errno == EINVAL) {
			diagnose("%s names line %u, which %s lacks", line->property, line->offset,
				 chip);
			return true;
		}
		advise("cannot ask who holds line %u of %s: %m; try with sudo", line->offset, chip);
		return false;
	}
	if (!*holder.text)
		return false;

	diagnose("line %u of %s (%s) is held by '%s'", line->offset, chip, line->property,
		 holder.text);
	advise("stop that program or overlay, or move the wire to a free pin");
	return true;
}

static void explain_missing_chip(const char *property, u32 phandle)
{
	struct string expander = find_by_phandle("/sys/bus/i2c/devices/*", phandle);

	diagnose("the GPIO chip that %s names is not there", property);
	if (!*expander.text || !check_i2c_address(expander.text))
		advise("load its driver; for a PCF8574: sudo modprobe gpio-pcf857x");
}

bool check_pins(const char *dir, bool bound)
{
	static const char *const properties[] = {
		"data-gpios", "enable-gpios", "rs-gpios", "rw-gpios", "reset-gpios",
		"backlight-gpios",
	};
	struct string node = format("%s/of_node", dir);
	bool found = false;

	for (size_t p = 0; p < ARRAY_SIZE(properties); p++) {
		struct cells cells = read_cells(node.text, properties[p]);
		struct line line = { .property = properties[p] };

		/* Each entry is a chip's phandle, the line, and as many more as that chip takes. */
		for (size_t i = 0; i + 1 < cells.count; i++) {
			u32 phandle = cells.values[i];

			if (!phandle)
				continue;
			line.chip = find_by_phandle(GPIO_CHIPS "/*", phandle);
			if (!*line.chip.text) {
				/* If the driver found it, then it is behind a gpio-map. */
				if (!bound)
					explain_missing_chip(line.property, phandle);
				return found || !bound;
			}
			line.offset = cells.values[i + 1];
			found |= check_owner(&line, node.text) || (!bound && check_holder(&line));
			i += read_cell(line.chip.text, "#gpio-cells");
		}
	}
	return found;
}
