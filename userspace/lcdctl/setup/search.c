// SPDX-License-Identifier: GPL-2.0-only
/* Searches an I2C bus for a display, writing to nothing without leave. */

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "adapter.h"
#include "ask.h"
#include "backpack.h"
#include "board.h"
#include "identify.h"
#include "search.h"
#include "smbus.h"
#include "system.h"
#include "trial.h"

/* The commonest first, so that their owners are asked about no other chip. */
static const u8 addresses[] = {
	0x27, 0x3f, 0x3e, 0x20, 0x3c, 0x3d,
	0x21, 0x22, 0x23, 0x24, 0x25, 0x26, 0x38, 0x39, 0x3a, 0x3b,
};

struct search {
	const struct options *options;
	struct plan *plan;	/* changed only by a guess that holds */
	int fd;
};

static bool try_guess(const struct search *search, struct plan *guess, bool doubts_light)
{
	if (!try_plan(guess, search->options, doubts_light))
		return false;
	*search->plan = *guess;
	return true;
}

/* For an expander whose panel cannot be read. Unattended, that is the usual wiring. */
static bool try_wirings(const struct search *search, const struct plan *base)
{
	const struct type *type = base->type;

	for (const struct wiring *w = next_wiring(type, NULL); w; w = next_wiring(type, w)) {
		struct plan guess = *base;

		printf("Trying the pins of %s.\n", w->description);
		plan_use_wiring(&guess, w);
		if (try_guess(search, &guess, false))
			return true;
		if (!search->options->may_ask)
			break;
	}
	return false;
}

/*
 * A pin that reads high has a PNP transistor on it, or else an NPN behind a pull-up. The
 * second is known only with the usual pins, and the first is rare with them.
 */
static bool try_backpack_light(const struct search *search, struct plan *guess)
{
	struct pins usual = known_pins(next_wiring(guess->type, NULL)->pins);
	bool certain;

	if (guess->light_active_low != UNSET || !has_pin(&guess->pins, PIN_BL))
		return try_guess(search, guess, false);

	certain = light_is_active_high(search->fd, &guess->pins);
	guess->light_active_low = !certain && memcmp(&usual, &guess->pins, sizeof(usual));
	return try_guess(search, guess, !certain);
}

static bool try_backpack(const struct search *search, struct plan *guess)
{
	struct pins pins;

	if (has_pin(&guess->pins, PIN_EN)) {
		if (guess->readable == UNSET)
			guess->readable = panel_answers(search->fd, &guess->pins);
		return try_backpack_light(search, guess);
	}

	if (find_backpack_pins(search->fd, &pins)) {
		printf("Its panel answers on %s.\n", pins_text(&pins).text);
		guess->pins = pins;
		if (guess->readable == UNSET)
			guess->readable = true;
		return try_backpack_light(search, guess);
	}

	puts("No panel answers behind it: there is none, or its R/W is grounded.");
	if (!search->options->may_ask) {
		puts("If there is one, give --pins.");
		return false;
	}
	guess->readable = false;
	return try_wirings(search, guess);
}

static bool try_type(const struct search *search, const struct type *type)
{
	struct plan guess = *search->plan;

	guess.type = type;
	plan_check_or_exit(&guess);

	if (type == find_type("pcf8574")) {
		if (!dry_run)
			return try_backpack(search, &guess);
		if (guess.readable == UNSET)
			guess.readable = !has_pin(&guess.pins, PIN_EN) ||
					 has_pin(&guess.pins, PIN_RW);
	}
	if (type->ports && !has_pin(&guess.pins, PIN_EN))
		return try_wirings(search, &guess);
	return try_guess(search, &guess, false);
}

static bool try_named_type(const struct search *search, const char *name)
{
	printf("Trying it as %s.\n", find_type(name)->description);
	return try_type(search, find_type(name));
}

/* The bytes for an AiP31068 leave an ST7032 dark, and do a PCF8574 no harm. */
static bool try_unreadable(const struct search *search)
{
	if (!search->options->may_ask) {
		puts("It cannot be read, so give --type: aip31068, st7032, st7036i or pcf8574.");
		return false;
	}
	if (!search->plan->vdd && search->plan->contrast == UNSET &&
	    try_named_type(search, "aip31068"))
		return true;
	if (confirm(false, "Is it on a backpack, a small board with a potentiometer?"))
		return is_of_type(search->fd, UNREADABLE_ADDRESS, find_type("pcf8574")) &&
		       try_named_type(search, "pcf8574");
	return try_named_type(search, "st7032");
}

static bool try_unknown(const struct search *search)
{
	const struct type *type;

	if (search->plan->address == UNREADABLE_ADDRESS)
		return try_unreadable(search);
	if (dry_run) {
		puts("Would write to it, to see what it is. If it is the usual backpack:");
		return try_type(search, find_type("pcf8574"));
	}

	type = identify(search->fd, search->plan->address);
	if (!type) {
		puts("It is no display that setup knows.");
		return false;
	}
	/* Silence is all that marks this one, and it takes the glass to confirm that. */
	if (type == find_type("st7036i") && !search->options->may_ask) {
		puts("It only listens. If it is an ST7036i, give --type st7036i.");
		return false;
	}
	printf("It seems to be %s.\n", type->description);
	return try_type(search, type);
}

static bool try_given_type(const struct search *search)
{
	const struct plan *plan = search->plan;

	if (!dry_run && !is_of_type(search->fd, plan->address, plan->type)) {
		printf("It is not %s.\n", plan->type->description);
		return false;
	}
	return try_type(search, plan->type);
}

static bool has_leave(const struct search *search)
{
	const struct options *options = search->options;

	if (options->yes || dry_run || (options->given.type && options->given.address != UNSET))
		return true;
	if (options->may_ask)
		return confirm(false,
			       "Setup must write to it, which could upset a sensor or switch a relay. Go on?");
	puts("To let setup write to it, give --yes, or --type and --address.");
	return false;
}

/* Only its address suggests what a controller with I2C built in is, so no other is tried. */
static bool may_be_at(const struct type *type, int address)
{
	if (!type)
		return true;
	if (type->ports)
		return address != UNREADABLE_ADDRESS;
	if (type == find_type("us2066"))
		return address == 0x3c || address == 0x3d;
	return address == (type == find_type("st7036i") ? 0x3c : UNREADABLE_ADDRESS);
}

static bool try_address(const struct search *search, int bus, int address)
{
	const struct type *type = search->plan->type;
	enum presence presence = knock(search->fd, address);
	bool may_read = address != UNREADABLE_ADDRESS && (!type || type->ports);

	search->plan->address = address;
	if (presence == ABSENT)
		return false;
	if (presence == OWNED) {
		printf("0x%02x belongs to the driver %s, and is left alone.\n", address,
		       read_link(format("/sys/bus/i2c/devices/%d-%04x", bus, address).text,
				 "driver").text);
		return false;
	}
	if (presence == UNKNOWABLE && search->options->given.address == UNSET) {
		printf("This adapter cannot try 0x%02x unasked; --address does.\n", address);
		return false;
	}
	if (may_read && !may_be_display(search->fd, address)) {
		printf("The chip at 0x%02x is no display's, and is left alone.\n", address);
		return false;
	}

	printf("There is a chip at 0x%02x.\n", address);
	return has_leave(search) && (type ? try_given_type(search) : try_unknown(search));
}

/* Such a chip needs nodes of its own, which only the overlay can give. */
static void find_colored_light(const struct search *search)
{
	static const struct {
		u8 address;
		const char *chip;
	} lights[] = {
		{ 0x62, "pca9633" }, { 0x60, "pca9633" }, { 0x30, "ktd2026" }, { 0x6b, "sn3193" },
	};
	struct plan *plan = search->plan;

	if (plan->type != find_type("aip31068") || plan->rgb || !firmware_config())
		return;

	for (size_t i = 0; i < ARRAY_SIZE(lights) && !plan->rgb; i++) {
		if (knock(search->fd, lights[i].address) != PRESENT)
			continue;
		printf("The chip at 0x%02x may be its backlight's: --rgb %s --rgb-address 0x%02x\n",
		       lights[i].address, lights[i].chip, lights[i].address);
		if (search->options->may_ask && confirm(false, "Is it, and not a sensor?")) {
			plan->rgb = lights[i].chip;
			plan->rgb_address = lights[i].address;
		}
	}
}

bool search_i2c(struct plan *plan, const struct options *options)
{
	int bus = options->bus ? named_bus(options->bus) : choose_bus(options->may_ask);
	struct plan result = *plan;
	struct search search = { .options = options, .plan = &result };
	bool found = false;

	if (bus == UNSET)
		return false;
	plan_set_bus(&result, bus);
	if (plan_bus(&result) != bus)
		exit(EXIT_FAILURE);

	search.fd = open_bus(bus);
	printf("Searching I2C bus %d (%s).\n", bus, result.adapter.text);
	if (plan->address != UNSET)
		found = try_address(&search, bus, plan->address);
	for (size_t i = 0; i < ARRAY_SIZE(addresses) && plan->address == UNSET && !found; i++)
		found = may_be_at(plan->type, addresses[i]) &&
			try_address(&search, bus, addresses[i]);

	if (found) {
		find_colored_light(&search);
		*plan = result;
	} else {
		printf("Found no display on I2C bus %d.\n", bus);
	}
	close(search.fd);
	return found;
}
