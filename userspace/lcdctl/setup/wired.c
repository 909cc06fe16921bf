// SPDX-License-Identifier: GPL-2.0-only
/* Displays on GPIO pins and SPI. They cannot be searched for, so the user says where they are. */

#include "setup.h"

#define SPI0_MISO	9

static bool is_on_offer(const struct product *type)
{
	return type->link == LINK_GPIO || (type->link == LINK_SPI && is_raspberry_pi());
}

const struct product *choose_wired_product(void)
{
	for_each_row(type, products)
		if (is_on_offer(type))
			printf("  %-8s %s\n", type->name, type->description);

	for (;;) {
		const char *answer = ask("Is the display one of these? Type its name.", "none");
		const struct product *type = find_row(products, answer);

		if (type ? is_on_offer(type) : !strcmp(answer, "none"))
			return type;
	}
}

/* Prints and returns what keeps a pin from being taken, if anything does. */
static const char *find_clash(const char *chip, int line, const char *role)
{
	const char *owner = pin_owner(chip, line, NULL), *holder = find_holder(chip, line), *why;

	if (*owner)
		why = format("belongs to %s", owner);
	else if (!holder)
		why = errno == EINVAL ? "does not exist" : strerror(errno);
	else if (*holder)
		why = format("is held by %s", holder);
	else
		return NULL;
	why = format("GPIO %d (%s) %s", line, role, why);
	printf("    %s\n", why);
	return why;
}

/* Prints all, and returns the last. */
static const char *find_clashes(const char *chip, struct pins pins)
{
	const char *clash = NULL;

	for (int signal = 0; signal < SIGNALS; signal++)
		if (has_pin(&pins, signal))
			clash = find_clash(chip, pins.of[signal], signal_names[signal]) ?: clash;
	return clash;
}

/* The overlay turns SPI0 on, which takes these from whoever has them. */
static const char *find_spi_clashes(const char *chip, const struct product *type)
{
	static const char *const roles[] = { "MISO", "MOSI", "SCLK" };
	const char *clash = NULL;

	for (size_t i = 0; i < ARRAY_SIZE(roles); i++)
		if (!starts_with(pin_owner(chip, SPI0_MISO + i, NULL), "SPI"))
			clash = find_clash(chip, SPI0_MISO + i, roles[i]) ?: clash;
	return clash ?: find_clashes(chip, known_pins(type->gpios ?: ""));
}

void check_new_pins(const struct plan *plan, const struct plan *old)
{
	struct pins added = plan->pins;
	const char *clash = NULL;

	for (int signal = 0; old && signal < SIGNALS; signal++)
		if (uses_pin(&old->pins, added.of[signal]))
			added.of[signal] = UNSET;
	if (plan->type->link == LINK_GPIO)
		clash = find_clashes(plan_gpiochip(plan), added);
	else if (!old)
		clash = find_spi_clashes(header_gpiochip(), plan->type);
	if (clash)
		fail("%s; move that wire, or turn off what has its pin", clash);
}

static const char *choose_gpiochip(const struct plan *plan)
{
	const char *chip = *plan->gpiochip ? find_gpiochip(plan->gpiochip) : header_gpiochip();

	while (!*chip) {
		if (!find_paths(GPIO_CHIPS "/*"))
			fail("this machine has no GPIO pins; plug in their adapter");
		for_each(dir, find_paths(GPIO_CHIPS "/*"))
			fprintf(stderr, "  %s  %s\n", last_part(dir),
				gpiochip_label(last_part(dir)));
		if (!options.may_ask)
			usage_error("say which of these chips has the pins, with --gpiochip");
		chip = find_gpiochip(ask("Which chip has the pins?", "LABEL"));
	}
	return chip;
}

static void ask_pins(struct plan *plan, const char *chip)
{
	const char *hint = "rs=N,en=N,d4=N,d5=N,d6=N,d7=N";
	const struct plan base = *plan;

	/* The published wirings are in a Raspberry Pi's numbers. */
	if (!strcmp(chip, header_gpiochip())) {
		hint = format("NAME, or %s", hint);
		for_each_wiring(w, plan->type) {
			printf("  %-9s %s: %s\n", w->name, w->pins, w->description);
			find_clashes(chip, known_pins(w->pins));
		}
	}

	for (;; *plan = base) {
		const char *complaint = plan_set(plan, "pins", ask("How is it wired?", hint));

		if (complaint)
			printf("The answer %s.\n", complaint);
		else if (check_panel_pins(&plan->pins, 0))
			printf("That will not do: %s.\n", check_panel_pins(&plan->pins, 0));
		else if (!find_clashes(chip, plan->pins))
			return;
	}
}

static void place_on_gpio(struct plan *plan)
{
	const char *chip = choose_gpiochip(plan);

	plan->gpiochip = gpiochip_label(chip);
	check_ready(plan);
	if (has_pin(&plan->pins, PIN_EN))
		return;
	if (!options.may_ask)
		usage_error("say how it is wired, with --pins");
	ask_pins(plan, chip);
}

bool set_up_wired(struct plan *plan)
{
	bool doubts_light;

	plan_check_or_exit(plan);
	if (plan->type->link == LINK_GPIO)
		place_on_gpio(plan);
	else if (!is_raspberry_pi())
		fail("only on a Raspberry Pi can setup add a display to SPI; %s",
		     "here it needs a node in the device tree");
	else
		check_ready(plan);

	if (is_up(plan))
		return miss_for_display(plan_display(plan), plan->type);
	check_new_pins(plan, NULL);

	doubts_light = has_pin(&plan->pins, PIN_BL) && plan->light_active_low == UNSET;
	if (doubts_light)
		plan->light_active_low = false;
	return try_plan(plan, doubts_light);
}
