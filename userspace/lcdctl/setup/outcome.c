// SPDX-License-Identifier: GPL-2.0-only
/* The last words of setup: the display that is ready, or the reason why there is none. */

#include <ctype.h>

#include "setup.h"

static enum progress furthest;
static const char *reason, *occupant;

bool miss(enum progress progress, const char *fact, const char *cure)
{
	if (progress > NO_ANSWER || furthest == NO_ANSWER)
		printf("%c%s.\n", toupper((u8)*fact), fact + 1);
	if (progress >= furthest) {
		furthest = progress;
		reason = cure ? format("%s; %s", fact, cure) : fact;
	}
	return false;
}

void fail_for(const char *cause)
{
	if (cause)
		fail("%s", cause);
}

bool has_found_something(void)
{
	return furthest >= NOT_TRIED;
}

bool miss_for_display(const char *display, const struct product *type)
{
	if (!find_fault(display) &&
	    (!type || !strcmp(read_link(display, "device/driver"), type->module)))
		occupant = display;
	return miss(NO_DISPLAY, format("that is the place of %s", node_of(display)),
		    "'lcdctl doctor' says where that comes from, and whether it works");
}

static void suggest_use(const char *display)
{
	const char *user = getenv("SUDO_USER");

	/* A group counts only from the next login, and the install may have just added it. */
	printf("Try: %slcdctl -d %s print Hello\n", user ? "sudo " : "", last_part(display));
	if (user)
		printf("Without sudo: %s.\n", group_advice("lcd", user));
	if (is_among(read_line(display, "wiring/interface"), LIST("pcf8574", "gpio")))
		puts("An old Python script for this panel now runs as: python3 -m lcd44780 SCRIPT");
}

int leave_alone(const char *display)
{
	const char *cols = read_line(display, "columns"), *rows = read_line(display, "rows");
	const char *node = node_of(display), *size = format("%sx%s", cols, rows);
	const struct plan *given = &options.given;

	if (*given->settings ||
	    (given->rows != UNSET && strcmp(size, format("%dx%d", given->cols, given->rows))) ||
	    (*given->rom && strcmp(given->rom, read_line(display, "rom"))))
		fail("setup did not make %s; change it in its own overlay's line", node);
	printf("%s, a %s, works already and is left alone. --add looks for another.\n", node, size);
	suggest_use(display);
	return EXIT_SUCCESS;
}

int end_without_display(void)
{
	if (occupant && !options.add && !has_found_something())
		return leave_alone(occupant);
	fail("no display was set up: %s", reason);
}

void announce(const struct plan *plan)
{
	const char *display = plan_display(plan), *light;

	if (dry_run)
		return;
	if (!*display) {
		puts("The display will start with the next boot.");
		return;
	}

	show_lines(plan, L"Ready", L"");
	light = light_advice(display);
	if (light)
		warnx("%s", light);
	if (needs_overlay(plan) && plan->type->link != LINK_SPI)
		printf("%s takes effect with the next boot.\n", needs_overlay(plan));
	printf("%s is ready: %dx%d, %s.\n", node_of(display), plan->cols, plan->rows,
	       plan_title(plan));
	suggest_use(display);
}
