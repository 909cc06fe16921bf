// SPDX-License-Identifier: GPL-2.0-only
/* Why a display has no device: what was saved, what the firmware was told, what is installed. */

#include "doctor.h"

/* The file in which a line asks for our overlay or Raspberry Pi's, or an empty string. */
static const char *find_request(void)
{
	const char *found = "";

	for_each(path, split(boot_fact("sources"), "\n"))
		for_each_line(line, read_file(path))
			if (starts_with(line, "dtoverlay=lcd44780") ||
			    starts_with(line, "dtoverlay=hd44780"))
				found = path;
	return found;
}

static void explain_firmware(void)
{
	const char *request = find_request();

	diagnose("the device tree describes none, so the overlay is not loaded");
	for_each(dir, split(boot_rule("directories"), "\n")) {
		if (exists(dir, "lcd44780.dtbo"))
			continue;
		advise("%s has no lcd44780.dtbo: install the driver again", dir);
		return;
	}

	if (!*request)
		advise("run 'sudo lcdctl setup', or add the overlay's line to %s and reboot",
		       last_line(boot_fact("configs")));
	else if (*boot_fact("trees"))
		advise("%s asks for it: reboot. Here SPI, and I2C buses above 1, %s", request,
		       "need the flag upstream");
	else
		advise("%s asks for it: reboot, then see 'sudo vclog --msg'", request);
}

static bool check_module(const struct product *product)
{
	return !has_driver(product) && !is_installed(product->module) &&
	       diagnose_any(module_advice(product->module));
}

static void explain_saved(const struct plan *plan)
{
	printf("saved %s, %s\n", plan->name, plan_title(plan));
	if (check_module(plan->type))
		return;
	if (plan->in_firmware == 1) {
		explain_firmware();
	} else if (!diagnose_any(place_advice(plan))) {
		diagnose("it has not been brought up");
		advise("'sudo lcdctl setup' does that, or says why it cannot");
	}
}

void check_missing(unsigned int displays)
{
	struct records records = load_records();

	/* The block may have been edited, and only root can tell one GPIO chip from another. */
	for_each_row(plan, records.plans)
		if (!displays ||
		    (plan->in_firmware != 1 && plan->type->link == LINK_I2C && !is_up(plan)))
			explain_saved(plan);
	if (diagnose_any(records.complaint) || displays || records.count)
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
