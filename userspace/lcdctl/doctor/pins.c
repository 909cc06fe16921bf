// SPDX-License-Identifier: GPL-2.0-only
/* Who else has a display's pins. */

#include "doctor.h"

/* Among the devices that match @pattern, the one whose node has @phandle, or "". */
static const char *find_by_phandle(const char *pattern, u32 phandle)
{
	for_each(dir, find_paths(pattern))
		if (read_cell(dir, "of_node/phandle") == phandle)
			return dir;
	return "";
}

static bool check_owner(const char *property, const char *chip, u32 line, const char *dir)
{
	const char *owner = pin_owner(chip, line, node_path(dir));

	if (!*owner)
		return false;
	diagnose("GPIO %u (%s) is also a pin of %s", line, property, owner);
	advise("only one of them can work: move the wire to a free pin, or turn the other off");
	return true;
}

static bool check_holder(const char *property, const char *chip, u32 line)
{
	const char *holder = find_holder(chip, line);

	if (holder && *holder) {
		diagnose("line %u of %s (%s) is held by '%s'", line, chip, property, holder);
		advise("stop that program or overlay, or move the wire to a free pin");
		return true;
	}
	if (!holder && errno == EINVAL) {
		diagnose("%s names line %u, which %s lacks", property, line, chip);
		return true;
	}
	if (!holder)
		advise("cannot ask who holds line %u of %s: %m; try with sudo", line, chip);
	return false;
}

static void explain_missing_chip(const char *property, u32 phandle)
{
	const char *expander = find_by_phandle("/sys/bus/i2c/devices/*", phandle);

	diagnose("the GPIO chip that %s names is not there", property);
	if (!*expander || !check_i2c_address(expander))
		advise("load its driver; for a PCF8574: sudo modprobe gpio-pcf857x");
}

bool check_pins(const char *dir, bool bound)
{
	bool found = false;

	for_each(signal, LIST("data", "enable", "rs", "rw", "reset", "backlight")) {
		const char *property = format("%s-gpios", signal);
		struct cells cells = read_cells(format("%s/of_node", dir), property);

		/* Each entry is a chip's phandle, the line, and as many more as that chip takes. */
		for (size_t i = 0; i + 1 < cells.count; i++) {
			u32 phandle = cells.values[i], line = cells.values[i + 1];
			const char *chip = find_by_phandle(GPIO_CHIPS "/*", phandle);

			if (!phandle)
				continue;
			/* If the driver found it, then it is behind a gpio-map. */
			if (!*chip && !bound)
				explain_missing_chip(property, phandle);
			if (!*chip)
				return found || !bound;
			found |= check_owner(property, last_part(chip), line, dir) ||
				 (!bound && check_holder(property, last_part(chip), line));
			i += read_cell(chip, "of_node/#gpio-cells");
		}
	}
	return found;
}
