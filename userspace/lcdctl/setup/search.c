// SPDX-License-Identifier: GPL-2.0-only
/* Searches an I2C bus for a display, writing to nothing without leave. */

#include "setup.h"

#define ASK_LEAVE	"Setup must write to it, which could upset a sensor or switch a relay. Go on?"
#define OTHER_CHIP	"if it is the display, give its --type and --address"

/* The commonest first, so that their owners are asked about no other chip. */
static const u8 common[] = { 0x27, 0x3f, 0x3e, 0x20, 0x3c, 0x3d };

int bus_fd = -1;

/* The search ends here for the chip at this address, of which @fact is true. */
static bool pass_over(const struct plan *plan, enum progress progress, const char *fact,
		      const char *cure)
{
	return miss(progress, format("the chip at 0x%02x %s", plan->address, fact), cure);
}

/* For an expander whose panel cannot be read. Unattended, that is the usual wiring. */
static bool try_wirings(struct plan *plan)
{
	const struct plan base = *plan;

	for_each_wiring(w, base.type) {
		printf("Trying the pins of %s.\n", w->description);
		*plan = base;
		plan_use_wiring(plan, w);
		if (try_plan(plan, false))
			return true;
		if (!options.may_ask)
			break;
	}
	return false;
}

/*
 * A pin that reads high has a PNP transistor on it, or else an NPN behind a pull-up. The
 * second is known only with the usual pins, and the first is rare with them.
 */
static bool try_backpack_light(struct plan *plan)
{
	bool certain = true;

	if (plan->light_active_low == UNSET && has_pin(&plan->pins, PIN_BL)) {
		certain = light_is_active_high(bus_fd, &plan->pins);
		plan->light_active_low = !certain && !has_usual_pins(plan);
	}
	return try_plan(plan, !certain);
}

static bool try_backpack(struct plan *plan)
{
	if (has_pin(&plan->pins, PIN_EN)) {
		if (plan->readable == UNSET)
			plan->readable = panel_answers(bus_fd, &plan->pins);
		return try_backpack_light(plan);
	}

	if (find_backpack_pins(bus_fd, &plan->pins)) {
		printf("Its panel answers on %s.\n", pins_text(&plan->pins));
		plan->readable = plan->readable != 0;
		return try_backpack_light(plan);
	}

	miss(NOT_TRIED, format("the PCF8574 at 0x%02x has no panel, or one whose R/W is grounded",
			       plan->address), "if it has one, give --pins");
	plan->readable = false;
	return options.may_ask && try_wirings(plan);
}

static void offer_light(struct plan *plan, const struct light *light, int address)
{
	if (plan->rgb || !address || knock(bus_fd, address, false) != PRESENT)
		return;
	printf("The chip at 0x%02x may be its backlight's: --rgb %s --rgb-address 0x%02x\n",
	       address, light->name, address);
	if (options.may_ask && confirm(false, "Is it, and not a sensor?")) {
		plan->rgb = light;
		plan->rgb_address = address;
	}
}

static bool try_type(struct plan *plan, const struct product *type)
{
	plan->type = type;
	plan_check_or_exit(plan);

	/* This comes first, since some glass cannot be read unlit. */
	for_each_row(light, lights)
		for (size_t i = 0; type->may_have_light && i < ARRAY_SIZE(light->addresses); i++)
			offer_light(plan, light, light->addresses[i]);

	if (type == USUAL_BACKPACK && !dry_run)
		return try_backpack(plan);
	if (type == USUAL_BACKPACK && plan->readable == UNSET)
		plan->readable = !has_pin(&plan->pins, PIN_EN) || has_pin(&plan->pins, PIN_RW);
	if (type->ports && !has_pin(&plan->pins, PIN_EN))
		return try_wirings(plan);
	return try_plan(plan, false);
}

/* A failure leaves @plan as it was, for the next guess. */
static bool guess_type(struct plan *plan, const char *name)
{
	struct plan guess = *plan;

	printf("Trying it as %s.\n", find_row(products, name)->description);
	if (!try_type(&guess, find_row(products, name)))
		return false;
	*plan = guess;
	return true;
}

/* The bytes for an AiP31068 leave an ST7032 dark, and do a PCF8574 no harm. */
static bool try_unreadable(struct plan *plan)
{
	if (!options.may_ask)
		return pass_over(plan, NOT_TRIED, "cannot be read, to see what it is",
				 "give --type: aip31068, st7032, st7036i or pcf8574");
	if (plan->five_volts == UNSET && plan->contrast == UNSET && guess_type(plan, "aip31068"))
		return true;
	if (!confirm(false, "Is it on a backpack, a small board with a potentiometer?"))
		return guess_type(plan, "st7032");
	/* The search for a backlight's chip has left another address as the target. */
	if (knock(bus_fd, UNREADABLE_ADDRESS, false) != ABSENT && is_pcf8574(bus_fd))
		return guess_type(plan, "pcf8574");
	return pass_over(plan, NOT_SEEN, "is no PCF8574", "cut its power once, and give --type");
}

static bool try_unknown(struct plan *plan)
{
	const struct product *type;

	if (plan->address == UNREADABLE_ADDRESS)
		return try_unreadable(plan);
	if (dry_run) {
		puts("Would write to it, to see what it is. If it is the usual backpack:");
		return try_type(plan, USUAL_BACKPACK);
	}

	type = identify(bus_fd, plan->address);
	if (!type)
		return pass_over(plan, NO_DISPLAY, "is no display that setup knows", OTHER_CHIP);
	/* Silence is all that marks this one, and it takes the glass to confirm that. */
	if (type->write_only && !options.may_ask)
		return pass_over(plan, NOT_TRIED, "only listens",
				 format("for %s, give --type %s", type->description, type->name));
	printf("It seems to be %s.\n", type->description);
	return try_type(plan, type);
}

static bool has_leave(const struct plan *plan)
{
	if (options.yes || dry_run || (options.given.type && options.given.address != UNSET))
		return true;
	if (options.may_ask && confirm(false, ASK_LEAVE))
		return true;
	return pass_over(plan, NOT_TRIED, "is left alone, so nothing was tried",
			 options.may_ask ? "if it is the display, answer y; if not, give --type" :
					   "give --yes, or --type and --address");
}

/* The kernel has a device at that address, with or without a driver. */
static bool miss_for_device(struct plan place)
{
	place.type = USUAL_BACKPACK;
	if (is_up(&place))
		return miss_for_display(plan_display(&place), options.given.type);
	return miss(NO_DISPLAY, place_advice(&place) ?: "its address is taken", NULL);
}

static bool try_address(struct plan *plan, int bus)
{
	int address = plan->address;
	enum presence presence = knock(bus_fd, address, false);
	/* A US2066 may be in the middle of giving out its text. */
	bool must_repeat = address != UNREADABLE_ADDRESS && (!plan->type || plan->type->ports) &&
			   !can_be_at(find_row(products, "us2066"), address);

	if (presence == ABSENT)
		return false;
	if (presence == OWNED || exists(adapter_dir(bus), format("%d-%04x", bus, address)))
		return miss_for_device(*plan);
	if (presence == UNKNOWABLE && options.given.address == UNSET) {
		printf("This adapter cannot try 0x%02x unasked; --address does.\n", address);
		return false;
	}
	if (must_repeat && !listen_to(bus_fd))
		return pass_over(plan, NO_DISPLAY, "is no display's", OTHER_CHIP);

	printf("There is a chip at 0x%02x.\n", address);
	if (!has_leave(plan))
		return false;
	if (plan->type && plan->type->ports && !dry_run && !plan->type->recognise(bus_fd))
		return pass_over(plan, NO_DISPLAY, "is not of that type", "leave out --type");
	return plan->type ? try_type(plan, plan->type) : try_unknown(plan);
}

/* Those in common[], and then all the others. */
static bool try_addresses(struct plan *plan, int bus)
{
	const struct plan base = *plan;

	for (size_t i = 0; i <= sizeof(common) + MAX_ADDRESS - MIN_ADDRESS; i++) {
		bool is_common = i < sizeof(common);

		*plan = base;
		plan->address = is_common ? common[i] : MIN_ADDRESS + i - sizeof(common);
		if ((is_common || !memchr(common, plan->address, sizeof(common))) &&
		    is_sought_at(plan->type, plan->address) && try_address(plan, bus))
			return true;
	}
	return false;
}

bool search_i2c(struct plan *plan)
{
	int bus = options.bus ? named_bus(options.bus) : choose_bus();
	bool found;

	if (bus == UNSET)
		return false;
	plan_set_bus(plan, bus);
	if (plan_bus(plan) != bus)
		fail("%s", bus_advice(plan));
	check_ready(plan);

	if (!exists("/dev", format("i2c-%d", bus)))
		run_program(LIST("modprobe", "i2c-dev"));
	bus_fd = open_bus(bus);
	if (bus_fd < 0)
		fail("cannot open /dev/i2c-%d: %m; %s", bus, bus_node_advice());
	printf("Searching I2C bus %d (%s).\n", bus, plan->adapter);
	found = plan->address != UNSET ? try_address(plan, bus) : try_addresses(plan, bus);
	if (!found)
		miss(NO_ANSWER, format("found no display on I2C bus %d", bus),
		     names_a_place() ? "try other flags, or " CHECK_THE_WIRES : CHECK_THE_WIRES);
	close(bus_fd);
	bus_fd = -1;
	return found;
}
