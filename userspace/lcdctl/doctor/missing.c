// SPDX-License-Identifier: GPL-2.0-only
/* Why a display has no device: what was saved, what the firmware was told, what is installed. */

#include "doctor.h"

/* The file in which a line asks for our overlay or Raspberry Pi's, or an empty string. */
static struct string find_request(void)
{
	struct string files = boot_rule("sources"), found = {}, line;

	for_each_part(path, files.text, "\n") {
		char *text = read_file(path);

		for (const char *rest = text ?: ""; next_line(&rest, &line);)
			if (starts_with(line.text, "dtoverlay=lcd44780") ||
			    starts_with(line.text, "dtoverlay=hd44780"))
				found = format("%s", path);
		free(text);
	}
	return found;
}

static void explain_firmware(void)
{
	struct string dirs = boot_rule("directories"), request = find_request();

	diagnose("the device tree describes none, so the overlay is not loaded");
	for_each_part(dir, dirs.text, "\n") {
		if (exists(dir, "lcd44780.dtbo"))
			continue;
		advise("%s has no lcd44780.dtbo: install the driver again", dir);
		return;
	}

	if (!*request.text)
		advise("run 'sudo lcdctl setup', or add the overlay's line to %s and reboot",
		       last_line(boot_configs().text));
	else if (boots_upstream_trees())
		advise("%s asks for it: reboot. Here SPI, and I2C buses above 1, %s", request.text,
		       "need the flag upstream");
	else
		advise("%s asks for it: reboot, then see 'sudo vclog --msg'", request.text);
}

static bool check_module(const struct product *product)
{
	bool missing = !has_driver(product) && !is_installed(product->module);

	if (missing)
		diagnose("%s", module_advice(product->module).text);
	return missing;
}

static void explain_saved(const struct plan *plan)
{
	printf("saved %s, %s\n", plan->name.text, plan_title(plan).text);
	if (check_module(plan->type))
		return;
	if (plan->in_firmware == 1) {
		explain_firmware();
	} else if (*place_advice(plan).text) {
		diagnose("%s", place_advice(plan).text);
	} else {
		diagnose("it has not been brought up");
		advise("'sudo lcdctl setup' does that, or says why it cannot");
	}
}

void check_missing(unsigned int displays)
{
	static struct records records;

	load_records(&records);
	/* The block may have been edited, and only root can tell one GPIO chip from another. */
	for (const struct plan *plan = records.plans; plan < records.plans + records.count; plan++)
		if (!displays || (plan->in_firmware != 1 && plan->type->link == LINK_I2C &&
				  !*plan_display(plan).text))
			explain_saved(plan);
	if (*records.complaint.text)
		diagnose("%s", records.complaint.text);
	if (displays || records.count || *records.complaint.text)
		return;

	puts("no display");
	if (is_raspberry_pi()) {
		explain_firmware();
	} else {
		diagnose("none has been set up");
		advise("run 'sudo lcdctl setup'%s",
		       exists(TREE, "") ? ", or give it a node in the device tree" : "");
	}
	check_module(products);
}
