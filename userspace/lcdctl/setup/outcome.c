// SPDX-License-Identifier: GPL-2.0-only
/* The last words of setup: the display that is ready, or the reason why there is none. */

#include <ctype.h>

#include "setup.h"

static enum progress furthest;
static struct string reason, occupant;

bool miss(enum progress progress, struct string fact, const char *cure)
{
	if (progress > NO_ANSWER || furthest == NO_ANSWER)
		printf("%c%s.\n", toupper((u8)*fact.text), fact.text + 1);
	if (!*reason.text || progress >= furthest) {
		furthest = progress;
		reason = cure ? format("%s; %s", fact.text, cure) : fact;
	}
	return false;
}

bool has_found_something(void)
{
	return furthest >= NOT_TRIED;
}

bool miss_for_display(const char *display, const struct product *type)
{
	if (!find_fault(display) &&
	    (!type || !strcmp(read_link(display, "device/driver").text, type->module)))
		occupant = format("%s", display);
	return miss(NO_DISPLAY, format("that is the place of %s", node_of(display).text),
		    "'lcdctl doctor' says where that comes from, and whether it works");
}

static void suggest_use(const char *display)
{
	const char *user = getenv("SUDO_USER");
	struct string interface = read_line(display, "wiring/interface");

	/* A group counts only from the next login, and the install may have just added it. */
	printf("Try: %slcdctl -d %s print Hello\n", user ? "sudo " : "", last_part(display));
	if (user)
		printf("Without sudo: %s.\n", group_advice("lcd", user).text);
	if (!strcmp(interface.text, "pcf8574") || !strcmp(interface.text, "gpio"))
		puts("An old Python script for this panel now runs as: python3 -m lcd44780 SCRIPT");
}

int leave_alone(const char *display, const struct plan *given)
{
	struct string size = format("%sx%s", read_line(display, "columns").text,
				    read_line(display, "rows").text);
	struct string node = node_of(display), wanted = format("%dx%d", given->cols, given->rows);

	if (*given->settings.text ||
	    (given->rows != UNSET && strcmp(size.text, wanted.text)) ||
	    (*given->rom.text && strcmp(given->rom.text, read_line(display, "rom").text)))
		errx(EXIT_FAILURE, "setup did not make %s; change it in its own overlay's line",
		     node.text);
	printf("%s, a %s, works already and is left alone. --add looks for another.\n", node.text,
	       size.text);
	suggest_use(display);
	return EXIT_SUCCESS;
}

int end_without_display(const struct options *options)
{
	if (*occupant.text && !options->add && !has_found_something())
		return leave_alone(occupant.text, &options->given);
	errx(EXIT_FAILURE, "no display was set up: %s", reason.text);
}

void announce(const struct plan *plan)
{
	struct string display = plan_display(plan);

	if (dry_run)
		return;
	if (!*display.text) {
		puts("The display will start with the next boot.");
		return;
	}

	greet(plan);
	if (*light_advice(display.text).text)
		warnx("%s", light_advice(display.text).text);
	if (needs_overlay(plan) && plan->type->link != LINK_SPI)
		printf("%s takes effect with the next boot.\n", needs_overlay(plan));
	printf("%s is ready: %dx%d, %s.\n", node_of(display.text).text, plan->cols, plan->rows,
	       plan_title(plan).text);
	suggest_use(display.text);
}
