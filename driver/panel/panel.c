// SPDX-License-Identifier: GPL-2.0-only
/*
 * Chooses between an update, a refresh and a repair, and decides what to do when
 * one fails. Documentation/architecture.md has the states as a diagram.
 *
 * Reading may only help. A panel whose answers cannot be trusted is in doubt:
 * it is sent its text unchecked, as on a write-only bus, and asked again later.
 */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "clock.h"
#include "instructions.h"
#include "panel.h"
#include "setup.h"

/* Trying to trust a panel that fails its checks makes it blink, so only do that so often. */
#define MAX_RELAPSES	2

void lcd44780_panel_init(struct lcd44780_panel *panel, struct lcd44780_bus *bus,
			 const struct lcd44780_chip *chip, const struct lcd44780_board *board)
{
	memset(panel, 0, sizeof(*panel));
	panel->link.bus = bus;
	panel->link.chip = chip;
	panel->link.board = *board;
	panel->link.checking = bus->may_read;
	panel->shadow.link = &panel->link;
	panel->shadow.image = &panel->image;
}

int lcd44780_fault_errno(enum lcd44780_fault fault)
{
	switch (fault) {
	case LCD44780_NO_ACK:
	case LCD44780_SILENT:
		return -ENXIO;
	case LCD44780_STUCK:
		return -ETIMEDOUT;
	case LCD44780_BUS_ERROR:
		return -EIO;
	default:
		return 0;
	}
}

/* All ones are no error, since a panel whose R/W is grounded gives them and shows its text. */
static bool may_be_away(enum lcd44780_fault fault)
{
	return lcd44780_fault_errno(fault) || fault == LCD44780_ALL_ONES;
}

static void wait_for_power_on_reset(struct lcd44780_panel *panel)
{
	panel->link.ready_at = ktime_add_ms(lcd44780_now(), panel->link.chip->power_on_ms);
}

void lcd44780_panel_powered(struct lcd44780_panel *panel)
{
	wait_for_power_on_reset(panel);
	panel->needs_init = true;
	lcd44780_shadow_forget_control(&panel->shadow);
}

static void count(unsigned long *counter)
{
	WRITE_ONCE(*counter, *counter + 1);
}

static void set_doubt(struct lcd44780_panel *panel, enum lcd44780_fault doubt)
{
	panel->doubt = doubt;
	panel->link.checking = panel->link.bus->may_read && !doubt;
}

static struct lcd44780_setup wanted_setup(const struct lcd44780_panel *panel)
{
	const struct lcd44780_image *image = &panel->image;
	const struct lcd44780_chip *chip = panel->link.chip;
	struct lcd44780_setup setup = {
		.function = HD44780_FUNCTION | (image->settings.font_bank & chip->font_bank_bits),
		.font_bank = image->settings.font_bank,
		.lines = image->lines.count,
		.contrast = image->settings.contrast,
	};

	if (panel->link.bus->kind != LCD44780_BUS_4BIT && !chip->no_width_bit)
		setup.function |= HD44780_FUNCTION_8BIT;
	if (image->lines.count > 1)
		setup.function |= HD44780_FUNCTION_2LINE;
	if (image->modes & LCD44780_MODE_TALL_FONT)
		setup.function |= HD44780_FUNCTION_TALL;
	return setup;
}

/* After a fault nothing is known, not even whether there is a cursor to hide. */
static enum lcd44780_fault end(struct lcd44780_panel *panel)
{
	enum lcd44780_fault fault = lcd44780_end(&panel->link);

	if (fault)
		lcd44780_shadow_forget_control(&panel->shadow);
	return fault;
}

/* Starts a pass that assumes nothing about the lines or the controllers, and sets those up. */
static void begin_afresh(struct lcd44780_panel *panel, bool initialise)
{
	struct lcd44780_setup setup = wanted_setup(panel);
	struct lcd44780_shadow *shadow = &panel->shadow;
	struct lcd44780_link *link = &panel->link;

	lcd44780_shadow_begin(shadow);
	lcd44780_shadow_forget_address(shadow);
	link->forgave = false;
	for (unsigned int ctl = 0; ctl < link->bus->controllers; ctl++)
		link->period_ns[ctl] = link->checking ? LCD44780_SLOWEST_PERIOD_NS :
							lcd44780_board_period_ns(link);

	lcd44780_allow_for_clear(link);
	lcd44780_idle_lines(link);
	panel->light = lcd44780_image_light(&panel->image);
	lcd44780_set_backlight(link, panel->light);

	if (link->chip->changes_font_dark &&
	    (setup.function != panel->setup.function || setup.font_bank != panel->setup.font_bank))
		lcd44780_shadow_go_dark(shadow);
	panel->setup = setup;

	if (initialise) {
		lcd44780_initialise(link, &setup);
		lcd44780_shadow_note_dark(shadow);
	} else {
		lcd44780_shadow_hide_cursor(shadow);
		lcd44780_set_up(link, &setup);
		lcd44780_shadow_forget_control(shadow);
	}
	lcd44780_handshake(link);
}

/* Sets the controllers up, or initialises them if that is due, and sends everything. */
static enum lcd44780_fault repair(struct lcd44780_panel *panel)
{
	struct lcd44780_shadow *shadow = &panel->shadow;
	struct lcd44780_link *link = &panel->link;
	struct lcd44780_homing homing;

	begin_afresh(panel, panel->needs_init);
	if (!lcd44780_is_bus_fault(link->fault))
		panel->needs_init = false;

	lcd44780_plan_homes(&homing, link->chip, shadow->controllers[0].offset);
	while (homing.left && !link->fault)
		lcd44780_home_and_measure(link, &homing);
	if (link->fault)
		return end(panel);

	/* What Home did to the glass is undone first, to be seen for the least time. */
	lcd44780_shadow_note_home(shadow);
	lcd44780_shadow_forget_ram(shadow);
	lcd44780_shadow_shift(shadow);
	if (link->chip->home_defects == LCD44780_HOME_FAULTY)
		for (unsigned int n = 0; n < LCD44780_FRAGILE_CELLS; n++)
			lcd44780_shadow_resend(shadow,
					       lcd44780_fragile_cell(&panel->image.lines, n));

	lcd44780_shadow_update(shadow);
	lcd44780_review_acks(link);
	return end(panel);
}

/*
 * On an 8-bit bus a reset shows only as an address counter at 0. If the counter
 * was left there, the only witness is a cell that the reset would have blanked.
 * Returns false if the controller has no such cell.
 */
static bool rule_out_reset(struct lcd44780_panel *panel, unsigned int ctl)
{
	const struct lcd44780_controller *controller = &panel->shadow.controllers[ctl];
	const struct lcd44780_lines *lines = &panel->image.lines;

	if (!lcd44780_shadow_counter_may_be_zero(&panel->shadow, ctl) ||
	    !lcd44780_shadow_differs(&panel->shadow))
		return true;

	for (unsigned int index = 0; index < lines->count * lines->length; index++) {
		if (controller->ram[index] == ' ')
			continue;

		lcd44780_shadow_hide_cursor(&panel->shadow);
		if (lcd44780_shadow_read(&panel->shadow, ctl, index) != controller->ram[index])
			lcd44780_fail(&panel->link, LCD44780_GARBLED);
		return true;
	}
	return false;
}

static enum lcd44780_fault update(struct lcd44780_panel *panel)
{
	struct lcd44780_setup setup = wanted_setup(panel);
	u8 light = lcd44780_image_light(&panel->image);
	struct lcd44780_link *link = &panel->link;

	if (panel->needs_init || memcmp(&setup, &panel->setup, sizeof(setup)))
		return repair(panel);

	lcd44780_shadow_begin(&panel->shadow);
	if (link->checking && link->bus->kind == LCD44780_BUS_8BIT)
		for (unsigned int ctl = 0; ctl < link->bus->controllers; ctl++)
			if (!rule_out_reset(panel, ctl))
				return repair(panel);

	if (panel->light != light)
		lcd44780_set_backlight(link, light);
	panel->light = light;
	lcd44780_shadow_update(&panel->shadow);
	return end(panel);
}

static bool was_found_by_reading(enum lcd44780_fault fault)
{
	return fault && !lcd44780_is_bus_fault(fault);
}

/* Goes on while reading finds a fault, and at last stops reading. Returns only a bus fault. */
static enum lcd44780_fault repair_ever_harder(struct lcd44780_panel *panel)
{
	enum lcd44780_fault fault = repair(panel);

	if (!was_found_by_reading(fault))
		return fault;

	/* It may be in the middle of a power-on reset, unless it is answering. */
	wait_for_power_on_reset(panel);
	panel->needs_init = fault != LCD44780_NONSENSE;
	fault = repair(panel);

	if (fault == LCD44780_GARBLED && !panel->link.cautious) {
		/* It shakes hands, yet loses bytes: perhaps its Home is no guide to its speed. */
		panel->link.cautious = true;
		fault = repair(panel);
		panel->link.cautious = !fault;
	}
	if (!was_found_by_reading(fault))
		return fault;

	panel->relapses += fault == LCD44780_GARBLED;
	set_doubt(panel, fault);
	return repair(panel);
}

static int record(struct lcd44780_panel *panel, enum lcd44780_fault bus_fault)
{
	enum lcd44780_fault fault = bus_fault ?: panel->doubt;

	if (!fault && panel->link.forgiving)
		fault = LCD44780_WEAK_ACK;
	WRITE_ONCE(panel->fault, fault);
	return lcd44780_fault_errno(panel->fault);
}

/* Repairs whatever @fault did, and records the outcome. @counts asks to count a repair anyway. */
static int recover(struct lcd44780_panel *panel, enum lcd44780_fault fault, bool counts)
{
	counts |= fault;
	if (was_found_by_reading(fault))
		fault = repair_ever_harder(panel);

	/* One failed transfer is a glitch, and no concern of the caller's. */
	if (fault) {
		count(&panel->bus_errors);
		fault = repair_ever_harder(panel);
	}

	if (counts && !fault && !panel->doubt)
		count(&panel->repairs);
	return record(panel, fault);
}

/**
 * enum outlook - what asking a panel again has found
 * @UNREACHABLE: transfers still fail
 * @UNCHANGED: it is still in doubt, and can be sent text
 * @BACK: it is trusted again, or has returned after an outage
 */
enum outlook { UNREACHABLE, UNCHANGED, BACK };

/* Tries once, and quickly, whether a panel that is in doubt or unreachable has got better. */
static enum outlook ask_again(struct lcd44780_panel *panel)
{
	enum lcd44780_fault before = panel->fault, doubt = panel->doubt, fault;

	set_doubt(panel, LCD44780_NO_FAULT);
	begin_afresh(panel, false);
	fault = end(panel);

	if (lcd44780_is_bus_fault(fault)) {
		set_doubt(panel, doubt);
		/* A first failed transfer gets its second chance, as in any other pass. */
		if (!lcd44780_is_bus_fault(before)) {
			recover(panel, fault, false);
			return lcd44780_is_bus_fault(panel->fault) ? UNREACHABLE : UNCHANGED;
		}
		count(&panel->bus_errors);
		record(panel, fault);
		return UNREACHABLE;
	}

	set_doubt(panel, fault);
	for (unsigned int ctl = 0; ctl < panel->link.bus->controllers; ctl++)
		panel->link.period_ns[ctl] = lcd44780_board_period_ns(&panel->link);

	/* A panel that has been away may have missed its power-on reset. */
	if (lcd44780_is_bus_fault(before) || (may_be_away(before) && !may_be_away(fault))) {
		lcd44780_panel_powered(panel);
		return BACK;
	}
	return fault ? UNCHANGED : BACK;
}

int lcd44780_panel_show(struct lcd44780_panel *panel, enum lcd44780_effort effort)
{
	bool counts = effort == LCD44780_REPAIR_ALL;

	if (effort == LCD44780_INIT)
		panel->needs_init = true;
	if (effort != LCD44780_UPDATE)
		panel->relapses = 0;

	if (lcd44780_fault_errno(panel->fault) || (panel->doubt && effort != LCD44780_UPDATE)) {
		enum outlook outlook = ask_again(panel);

		if (outlook == UNREACHABLE)
			return lcd44780_fault_errno(panel->fault);
		if (outlook == BACK) {
			effort = LCD44780_REPAIR_ALL;
			counts = true;
		}
	}
	return recover(panel, effort == LCD44780_UPDATE ? update(panel) : repair(panel), counts);
}

void lcd44780_panel_show_last(struct lcd44780_panel *panel)
{
	enum lcd44780_fault fault;

	/* On a bus that is stuck, each transfer can take a second to fail. */
	if (panel->fault == LCD44780_BUS_ERROR)
		return;

	fault = repair(panel);
	if (!fault || fault == LCD44780_BUS_ERROR)
		return;

	if (!lcd44780_is_bus_fault(fault))
		set_doubt(panel, fault);
	repair(panel);
}

/* Returns true if that has made the refresh pointless, or needless. */
static bool ask_before_refresh(struct lcd44780_panel *panel)
{
	enum outlook outlook = ask_again(panel);

	if (outlook == BACK)
		recover(panel, repair(panel), true);
	else if (outlook == UNCHANGED)
		recover(panel, update(panel), false);
	return outlook != UNCHANGED;
}

/* Returns true if the refresh is over. */
static bool send_slice(struct lcd44780_panel *panel)
{
	struct lcd44780_refresh *refresh = &panel->refresh;
	enum lcd44780_fault fault;

	if (!refresh->asked &&
	    (may_be_away(panel->fault) || (panel->doubt && panel->relapses < MAX_RELAPSES))) {
		refresh->asked = true;
		return ask_before_refresh(panel);
	}
	refresh->asked = true;

	if (lcd44780_is_bus_fault(panel->fault))
		return true;
	if (panel->needs_init) {
		lcd44780_panel_show(panel, LCD44780_UPDATE);
		return true;
	}

	lcd44780_shadow_begin(&panel->shadow);
	lcd44780_refresh_slice(refresh, &panel->shadow, &panel->setup);
	if (refresh->stage == LCD44780_REFRESH_DONE)
		lcd44780_review_acks(&panel->link);
	fault = lcd44780_panel_end(panel);
	return fault || refresh->stage == LCD44780_REFRESH_DONE;
}

bool lcd44780_panel_refresh(struct lcd44780_panel *panel)
{
	if (!send_slice(panel))
		return false;

	memset(&panel->refresh, 0, sizeof(panel->refresh));
	count(&panel->refreshes);
	return true;
}

enum lcd44780_fault lcd44780_panel_end(struct lcd44780_panel *panel)
{
	enum lcd44780_fault fault = end(panel);

	recover(panel, fault, false);
	return fault;
}

void lcd44780_panel_rest(struct lcd44780_panel *panel)
{
	lcd44780_begin(&panel->link);
	lcd44780_set_backlight(&panel->link, 0);
	lcd44780_idle_lines(&panel->link);
}

void lcd44780_panel_release(struct lcd44780_panel *panel)
{
	struct lcd44780_bus *bus = panel->link.bus;

	/* A bus that is stuck would hold up the shutdown. */
	if (bus->ops->release && panel->fault != LCD44780_BUS_ERROR)
		bus->ops->release(bus);
}
