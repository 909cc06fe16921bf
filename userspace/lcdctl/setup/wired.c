// SPDX-License-Identifier: GPL-2.0-only
/* Displays on GPIO pins and SPI. They cannot be searched for, so the user says where they are. */

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "ask.h"
#include "board.h"
#include "glass.h"
#include "gpiochip.h"
#include "live.h"
#include "pin.h"
#include "pinmux.h"
#include "trial.h"
#include "wired.h"

#define SPI0_MISO	9

static bool is_on_offer(const struct type *type)
{
	return type->link == LINK_GPIO || (type->link == LINK_SPI && firmware_config());
}

const struct type *choose_wired_type(void)
{
	for (const struct type *type = types; type->name; type++)
		if (is_on_offer(type))
			printf("  %-8s %s\n", type->name, type->description);

	for (;;) {
		struct string answer = ask("Is the display one of these? Type its name. [none]");
		const struct type *type = find_type(answer.text);

		if (!*answer.text || !strcmp(answer.text, "none"))
			return NULL;
		if (type && is_on_offer(type))
			return type;
	}
}

static struct string owner_of(const char *chip, int line)
{
	return pin_owner(format("%s/of_node", gpiochip_dir(chip).text).text, line, NULL);
}

/* What keeps a pin from being taken; empty if nothing does. */
static struct string find_clash(const char *chip, int line)
{
	struct string owner = owner_of(chip, line);
	struct pin_state pin;

	if (*owner.text)
		return format("belongs to %s", owner.text);
	if (!query_pin(chip, line, &pin))
		return format("%s", errno == EINVAL ? "does not exist" : strerror(errno));
	if (pin.used)
		return format("is held by %s",
			      *pin.consumer.text ? pin.consumer.text : "the kernel");
	return (struct string) {};
}

static bool is_free(const char *chip, int line, const char *role)
{
	struct string clash = find_clash(chip, line);

	if (*clash.text)
		printf("    GPIO %d (%s) %s\n", line, role, clash.text);
	return !*clash.text;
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
		if (strncmp(owner_of(chip, SPI0_MISO + i).text, "SPI", strlen("SPI")))
			all_free &= is_free(chip, SPI0_MISO + i, roles[i]);
	return all_free;
}

static bool has_free_pins(const struct plan *plan)
{
	struct pins own = known_pins(plan->type->gpios ?: "");

	if (plan->type->link == LINK_GPIO)
		return are_free(find_gpiochip(plan->gpiochip.text).text, &plan->pins);
	return may_turn_spi_on(header_gpiochip().text) && are_free(header_gpiochip().text, &own);
}

bool has_free_new_pins(const struct plan *plan, const struct plan *old)
{
	struct plan added = *plan;

	for (int signal = 0; signal < SIGNALS; signal++)
		if (uses_pin(&old->pins, plan->pins.of[signal]))
			added.pins.of[signal] = UNSET;
	return plan->type->link != LINK_GPIO || has_free_pins(&added);
}

static struct string choose_gpiochip(const struct plan *plan, bool may_ask)
{
	struct string chip = *plan->gpiochip.text ? find_gpiochip(plan->gpiochip.text) :
						    header_gpiochip();

	while (!*chip.text) {
		if (!print_gpiochips())
			errx(EXIT_FAILURE, "this machine has no GPIO pins");
		if (!may_ask)
			usage_error("say which of these chips has the pins, with --gpiochip");
		chip = find_gpiochip(ask("Which chip has the pins? [LABEL]").text);
	}
	return chip;
}

static void offer_wirings(const struct type *type, const char *chip)
{
	for (const struct wiring *w = next_wiring(type, NULL); w; w = next_wiring(type, w)) {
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
	if (has_pin(&plan->pins, PIN_EN))
		return;
	if (!may_ask)
		usage_error("say how it is wired, with --pins");
	ask_pins(plan, chip.text);
}

/* With no dtoverlay command, the display can start only at the next boot. */
static bool plan_unseen(struct plan *plan, const struct options *options)
{
	plan_use_own_size(plan);
	if (options->may_ask)
		ask_supply(plan);
	assume_the_rest(plan);
	return true;
}

bool set_up_wired(struct plan *plan, const struct options *options)
{
	bool doubts_light;

	plan_check_or_exit(plan);
	if (plan->type->link == LINK_GPIO)
		place_on_gpio(plan, options->may_ask);
	else if (!firmware_config())
		errx(EXIT_FAILURE,
		     "only on a Raspberry Pi can setup add a display to SPI; here it needs a node in the device tree");

	if (*live_path(plan).text)
		errx(EXIT_FAILURE, "%s is in that place already%s", live_path(plan).text,
		     plan->type->link == LINK_SPI ? "; 'dtoverlay -r' may remove it" : "");
	if (!has_free_pins(plan))
		errx(EXIT_FAILURE,
		     "those pins are not free; move the wires, or turn off what has them");
	if (!live_is_possible(plan))
		return plan_unseen(plan, options);

	doubts_light = has_pin(&plan->pins, PIN_BL) && plan->light_active_low == UNSET;
	if (doubts_light)
		plan->light_active_low = false;
	return try_plan(plan, options, doubts_light);
}
