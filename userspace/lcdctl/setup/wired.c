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
		struct string answer = ask("Is the display one of these? Type its name. [none]");
		const struct product *type = find_product(answer.text);

		if (!*answer.text || !strcmp(answer.text, "none"))
			return NULL;
		if (type && is_on_offer(type))
			return type;
	}
}

/* What keeps a pin from being taken; empty if nothing does. */
static struct string find_clash(const char *chip, int line)
{
	struct string who = pin_owner(chip, line, NULL);

	if (*who.text)
		return format("belongs to %s", who.text);
	if (!find_holder(chip, line, &who))
		return format("%s", errno == EINVAL ? "does not exist" : strerror(errno));
	return *who.text ? format("is held by %s", who.text) : who;
}

/* The last that is_free() has found. */
static struct string clash;

static bool is_free(const char *chip, int line, const char *role)
{
	struct string why = find_clash(chip, line);

	if (!*why.text)
		return true;
	clash = format("GPIO %d (%s) %s", line, role, why.text);
	printf("    %s\n", clash.text);
	return false;
}

static bool are_free(const char *chip, const struct pins *pins)
{
	bool all_free = true;

	for (int signal = 0; signal < SIGNALS; signal++)
		if (has_pin(pins, signal))
			all_free &= is_free(chip, pins->of[signal], signal_names[signal]);
	return all_free;
}

/* The overlay turns SPI0 on, which takes these from whoever has them. */
static bool may_turn_spi_on(const char *chip)
{
	static const char *const roles[] = { "MISO", "MOSI", "SCLK" };
	bool all_free = true;

	for (size_t i = 0; i < ARRAY_SIZE(roles); i++)
		if (!starts_with(pin_owner(chip, SPI0_MISO + i, NULL).text, "SPI"))
			all_free &= is_free(chip, SPI0_MISO + i, roles[i]);
	return all_free;
}

static bool has_free_pins(const struct plan *plan)
{
	struct pins own = known_pins(plan->type->gpios ?: "");

	if (plan->type->link == LINK_GPIO)
		return are_free(plan_gpiochip(plan).text, &plan->pins);
	return may_turn_spi_on(header_gpiochip().text) && are_free(header_gpiochip().text, &own);
}

void check_new_pins(const struct plan *plan, const struct plan *old)
{
	struct plan added = *plan;

	for (int signal = 0; old && signal < SIGNALS; signal++)
		if (uses_pin(&old->pins, plan->pins.of[signal]))
			added.pins.of[signal] = UNSET;
	if ((!old || plan->type->link == LINK_GPIO) && !has_free_pins(&added))
		errx(EXIT_FAILURE, "%s; move that wire, or turn off what has its pin", clash.text);
}

static void print_gpiochips(void)
{
	if (!*first_path(GPIO_CHIPS "/*").text)
		errx(EXIT_FAILURE, "this machine has no GPIO pins; plug in their adapter");
	for_each_path(dir, GPIO_CHIPS "/*")
		fprintf(stderr, "  %s  %s\n", last_part(dir), gpiochip_label(last_part(dir)).text);
}

static struct string choose_gpiochip(const struct plan *plan, bool may_ask)
{
	struct string chip = *plan->gpiochip.text ? find_gpiochip(plan->gpiochip.text) :
						    header_gpiochip();

	while (!*chip.text) {
		print_gpiochips();
		if (!may_ask)
			usage_error("say which of these chips has the pins, with --gpiochip");
		chip = find_gpiochip(ask("Which chip has the pins? [LABEL]").text);
	}
	return chip;
}

static void offer_wirings(const struct product *type, const char *chip)
{
	for_each_wiring(w, type) {
		struct pins pins = known_pins(w->pins);

		printf("  %-9s %s: %s\n", w->name, w->pins, w->description);
		are_free(chip, &pins);
	}
}

static void ask_pins(struct plan *plan, const char *chip)
{
	bool on_header = !strcmp(chip, header_gpiochip().text);

	/* The published wirings are in a Raspberry Pi's numbers. */
	if (on_header)
		offer_wirings(plan->type, chip);

	for (;;) {
		struct string answer = ask("How is it wired? [%srs=N,en=N,d4=N,d5=N,d6=N,d7=N]",
					   on_header ? "NAME, or " : "");
		struct plan guess = *plan;
		const char *complaint = plan_set(&guess, "pins", answer.text);

		if (complaint) {
			printf("The answer %s.\n", complaint);
			continue;
		}
		complaint = check_panel_pins(&guess.pins, 0);
		if (complaint) {
			printf("That will not do: %s.\n", complaint);
		} else if (are_free(chip, &guess.pins)) {
			*plan = guess;
			return;
		}
	}
}

static void place_on_gpio(struct plan *plan, bool may_ask)
{
	struct string chip = choose_gpiochip(plan, may_ask);

	plan->gpiochip = gpiochip_label(chip.text);
	check_ready(plan);
	if (has_pin(&plan->pins, PIN_EN))
		return;
	if (!may_ask)
		usage_error("say how it is wired, with --pins");
	ask_pins(plan, chip.text);
}

bool set_up_wired(struct plan *plan, const struct options *options)
{
	bool doubts_light;

	plan_check_or_exit(plan);
	if (plan->type->link == LINK_GPIO)
		place_on_gpio(plan, options->may_ask);
	else if (!is_raspberry_pi())
		errx(EXIT_FAILURE,
		     "only on a Raspberry Pi can setup add a display to SPI; here it needs a node in the device tree");
	else
		check_ready(plan);

	if (is_up(plan))
		return miss_for_display(plan_display(plan).text, plan->type);
	check_new_pins(plan, NULL);

	doubts_light = has_pin(&plan->pins, PIN_BL) && plan->light_active_low == UNSET;
	if (doubts_light)
		plan->light_active_low = false;
	return try_plan(plan, options, doubts_light);
}
