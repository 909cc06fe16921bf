// SPDX-License-Identifier: GPL-2.0-only
/* Searches an I2C bus for a display, writing to nothing without leave. */

#include "setup.h"

#define OTHER_CHIP	"if it is the display, give its --type and --address"

/* The commonest first, so that their owners are asked about no other chip. */
static const u8 common[] = { 0x27, 0x3f, 0x3e, 0x20, 0x3c, 0x3d };

struct search {
	const struct options *options;
	struct plan *plan;	/* changed only by a guess that holds */
	int fd;
};

/* The search ends here for the chip at this address, of which @fact is true. */
static bool pass_over(const struct search *search, enum progress progress, const char *fact,
		      const char *cure)
{
	return miss(progress, format("the chip at 0x%02x %s", search->plan->address, fact), cure);
}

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
	for_each_wiring(w, base->type) {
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

	miss(NOT_TRIED, format("the PCF8574 at 0x%02x has no panel, or one whose R/W is grounded",
			       guess->address), "if it has one, give --pins");
	if (!search->options->may_ask)
		return false;
	guess->readable = false;
	return try_wirings(search, guess);
}

static void offer_light(const struct search *search, struct plan *guess, const struct light *light,
			int address)
{
	if (guess->rgb || !address || knock(search->fd, address, false) != PRESENT)
		return;
	printf("The chip at 0x%02x may be its backlight's: --rgb %s --rgb-address 0x%02x\n",
	       address, light->name, address);
	if (search->options->may_ask && confirm(false, "Is it, and not a sensor?")) {
		guess->rgb = light;
		guess->rgb_address = address;
	}
}

static bool try_type(const struct search *search, const struct product *type)
{
	struct plan guess = *search->plan;

	guess.type = type;
	plan_check_or_exit(&guess);

	/* This comes first, since some glass cannot be read unlit. */
	for_each_row(light, lights)
		for (size_t i = 0; type->may_have_light && i < ARRAY_SIZE(light->addresses); i++)
			offer_light(search, &guess, light, light->addresses[i]);

	if (type == find_product("pcf8574")) {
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
	printf("Trying it as %s.\n", find_product(name)->description);
	return try_type(search, find_product(name));
}

/* The bytes for an AiP31068 leave an ST7032 dark, and do a PCF8574 no harm. */
static bool try_unreadable(const struct search *search)
{
	if (!search->options->may_ask)
		return pass_over(search, NOT_TRIED, "cannot be read, to see what it is",
				 "give --type: aip31068, st7032, st7036i or pcf8574");
	if (search->plan->five_volts == UNSET && search->plan->contrast == UNSET &&
	    try_named_type(search, "aip31068"))
		return true;
	if (!confirm(false, "Is it on a backpack, a small board with a potentiometer?"))
		return try_named_type(search, "st7032");
	/* The search for a backlight's chip has left another address as the target. */
	if (knock(search->fd, UNREADABLE_ADDRESS, false) != ABSENT && is_pcf8574(search->fd))
		return try_named_type(search, "pcf8574");
	return pass_over(search, NOT_SEEN, "is no PCF8574", "cut its power once, and give --type");
}

static bool try_unknown(const struct search *search)
{
	const struct product *type;

	if (search->plan->address == UNREADABLE_ADDRESS)
		return try_unreadable(search);
	if (dry_run) {
		puts("Would write to it, to see what it is. If it is the usual backpack:");
		return try_type(search, find_product("pcf8574"));
	}

	type = identify(search->fd, search->plan->address);
	if (!type)
		return pass_over(search, NO_DISPLAY, "is no display that setup knows", OTHER_CHIP);
	/* Silence is all that marks this one, and it takes the glass to confirm that. */
	if (type->write_only && !search->options->may_ask)
		return pass_over(search, NOT_TRIED, "only listens",
				 format("for %s, give --type %s", type->description,
					type->name).text);
	printf("It seems to be %s.\n", type->description);
	return try_type(search, type);
}

static bool try_given_type(const struct search *search)
{
	const struct plan *plan = search->plan;

	if (!dry_run && plan->type->ports && !plan->type->recognise(search->fd))
		return pass_over(search, NO_DISPLAY, "is not of that type", "leave out --type");
	return try_type(search, plan->type);
}

static bool has_leave(const struct search *search)
{
	const struct options *options = search->options;

	if (options->yes || dry_run || (options->given.type && options->given.address != UNSET))
		return true;
	if (options->may_ask && confirm(false, "Setup must write to it, which could %s. Go on?",
					"upset a sensor or switch a relay"))
		return true;
	return pass_over(search, NOT_TRIED, "is left alone, so nothing was tried",
			 options->may_ask ? "if it is the display, answer y; if not, give --type" :
					    "give --yes, or --type and --address");
}

/* The kernel has a device at that address, with or without a driver. */
static bool miss_for_device(const struct search *search)
{
	struct plan place = *search->plan;

	place.type = products;
	if (is_up(&place))
		return miss_for_display(plan_display(&place).text, search->plan->type);
	return miss(NO_DISPLAY, place_advice(&place), NULL);
}

static bool try_address(const struct search *search, int bus, int address)
{
	const struct product *type = search->plan->type;
	enum presence presence = knock(search->fd, address, false);
	/* A US2066 may be in the middle of giving out its text. */
	bool must_repeat = address != UNREADABLE_ADDRESS && (!type || type->ports) &&
			   !can_be_at(find_product("us2066"), address);

	search->plan->address = address;
	if (presence == ABSENT)
		return false;
	if (presence == OWNED ||
	    exists(adapter_dir(bus).text, format("%d-%04x", bus, address).text))
		return miss_for_device(search);
	if (presence == UNKNOWABLE && search->options->given.address == UNSET) {
		printf("This adapter cannot try 0x%02x unasked; --address does.\n", address);
		return false;
	}
	if (must_repeat && !listen_to(search->fd))
		return pass_over(search, NO_DISPLAY, "is no display's", OTHER_CHIP);

	printf("There is a chip at 0x%02x.\n", address);
	return has_leave(search) && (type ? try_given_type(search) : try_unknown(search));
}

static bool try_addresses(const struct search *search, int bus)
{
	const struct product *type = search->plan->type;

	for (size_t i = 0; i < ARRAY_SIZE(common); i++)
		if (is_sought_at(type, common[i]) && try_address(search, bus, common[i]))
			return true;
	for (int address = MIN_ADDRESS; address <= MAX_ADDRESS; address++)
		if (is_sought_at(type, address) && !memchr(common, address, sizeof(common)) &&
		    try_address(search, bus, address))
			return true;
	return false;
}

bool search_i2c(struct plan *plan, const struct options *options)
{
	int bus = options->bus ? named_bus(options->bus) : choose_bus(options->may_ask);
	struct plan result = *plan;
	struct search search = { .options = options, .plan = &result };
	bool found;

	if (bus == UNSET)
		return false;
	plan_set_bus(&result, bus);
	if (plan_bus(&result) != bus)
		errx(EXIT_FAILURE, "%s", bus_advice(&result).text);
	check_ready(&result);

	if (!exists("/dev", format("i2c-%d", bus).text))
		run_program(ARGV("modprobe", "i2c-dev"), &(struct string) {});
	search.fd = open_bus(bus);
	if (search.fd < 0)
		errx(EXIT_FAILURE, "cannot open /dev/i2c-%d: %m; %s", bus,
		     errno == ENOENT ? "sudo modprobe i2c-dev" : "try with sudo");
	printf("Searching I2C bus %d (%s).\n", bus, result.adapter.text);
	found = plan->address != UNSET ? try_address(&search, bus, plan->address) :
					 try_addresses(&search, bus);
	if (found)
		*plan = result;
	else
		miss(NO_ANSWER, format("found no display on I2C bus %d", bus),
		     names_a_place(options) ? "try other flags, or " CHECK_THE_WIRES :
					      CHECK_THE_WIRES);
	close(search.fd);
	return found;
}
