// SPDX-License-Identifier: GPL-2.0-only
/* The settings of one display. Flags and records give them in the same words. */

#include <ctype.h>
#include <stddef.h>

#include "hardware.h"

enum kind { TEXT, NUMBER, ADDRESS, SWITCH, TYPE, CHIP, PINS, SIZE, LIGHT, SETTINGS };

#define MEMBER(name)	.offset = offsetof(struct plan, name)
#define YES_NO(name)	SWITCH, MEMBER(name), .words = { "no", "yes" }

/* In the order of a record. The kinds up to SWITCH have a member each. */
static const struct setting {
	const char *name;
	enum kind kind;
	size_t offset;
	int max;
	const char *words[3];
} settings[] = {
	{ "type", .kind = TYPE },
	{ "chip", .kind = CHIP },
	{ "adapter", TEXT, MEMBER(adapter) },
	{ "adapter-parent", TEXT, MEMBER(adapter_parent) },
	{ "pi-bus", NUMBER, MEMBER(pi_bus), .max = 11 },
	{ "address", ADDRESS, MEMBER(address) },
	{ "chip-select", NUMBER, MEMBER(chip_select), .max = 1 },
	{ "gpiochip", TEXT, MEMBER(gpiochip) },
	{ "pins", .kind = PINS },
	{ "backlight", SWITCH, MEMBER(light_active_low), .words = { "high", "low" } },
	{ "readable", YES_NO(readable) },
	{ "size", .kind = SIZE },
	{ "split", YES_NO(split) },
	{ "rom", TEXT, MEMBER(rom) },
	{ "vdd", SWITCH, MEMBER(five_volts), .words = { "3.3", "5" } },
	{ "contrast", NUMBER, MEMBER(contrast), .max = 63 },
	{ "rgb", .kind = LIGHT },
	{ "rgb-address", ADDRESS, MEMBER(rgb_address) },
	{ "set", .kind = SETTINGS },
	{ "in-firmware", YES_NO(in_firmware) },
	{}
};

struct plan empty_plan(void)
{
	struct plan plan = {
		.name = "", .pins = known_pins(""), .cols = UNSET, .rows = UNSET, .settings = "",
	};

	for_each_row(setting, settings)
		if (setting->kind == TEXT)
			*(const char **)((char *)&plan + setting->offset) = "";
		else if (setting->kind <= SWITCH)
			*(int *)((char *)&plan + setting->offset) = UNSET;
	return plan;
}

static bool set_number(int *number, const char *text, int min, int max)
{
	char *end;
	long value = strtol(text, &end, strncasecmp(text, "0x", 2) ? 10 : 16);

	if (!isdigit((unsigned char)*text) || *end || value < min || value > max)
		return false;
	*number = value;
	return true;
}

static const char *set_size(struct plan *plan, const char *text)
{
	char *rows = format("%s", text), *cols = strsep(&rows, "x");

	if (!rows || !set_number(&plan->cols, cols, 1, 80) || !set_number(&plan->rows, rows, 1, 4))
		return "must be like 20x4, with up to 80 columns and 4 rows";
	return NULL;
}

void plan_use_wiring(struct plan *plan, const struct wiring *wiring)
{
	plan->type = find_row(products, wiring->product);
	plan->pins = known_pins(wiring->pins);
	if (plan->light_active_low == UNSET)
		plan->light_active_low = wiring->light_active_low;
}

static const char *set_pins(struct plan *plan, const char *text)
{
	const struct wiring *wiring = find_row(wirings, text);

	if (!wiring)
		return parse_pins(&plan->pins, text);
	if (plan->type && plan->type != find_row(products, wiring->product))
		return "must be a wiring of that --type";
	plan_use_wiring(plan, wiring);
	return NULL;
}

const char *plan_set(struct plan *plan, const char *key, const char *text)
{
	static const char unlisted[] = "must be one that 'lcdctl setup --help' lists";
	const struct setting *setting = find_row(settings, key);
	void *member;

	if (!setting)
		return "is not a setting";

	member = (char *)plan + setting->offset;
	switch (setting->kind) {
	case TEXT:
		*(const char **)member = text;
		return *text && !strchr(text, '\n') ? NULL : "must be one line of text";
	case NUMBER:
		return set_number(member, text, 0, setting->max) ? NULL :
		       format("must be 0 %s %d", setting->max > 1 ? "to" : "or", setting->max);
	case ADDRESS:
		return set_number(member, text, MIN_ADDRESS, MAX_ADDRESS) ? NULL :
		       "must be 0x08 to 0x77";
	case SWITCH:
		*(int *)member = index_in(text, setting->words);
		return *(int *)member != UNSET ? NULL :
		       format("must be %s or %s", setting->words[0], setting->words[1]);
	case TYPE:
		plan->type = find_row(products, text);
		return plan->type ? NULL : unlisted;
	case CHIP:
		plan->chip = find_row(chips, text);
		return plan->chip && plan->chip->parallel ? NULL : unlisted;
	case LIGHT:
		plan->rgb = find_row(lights, text);
		return plan->rgb ? NULL : unlisted;
	case PINS:
		return set_pins(plan, text);
	case SETTINGS:
		return set_parameter(&plan->settings, text);
	default:
		return set_size(plan, text);
	}
}

/* Empty if it is not known. A list has a line for each value. */
static const char *get_value(const struct plan *plan, const struct setting *setting)
{
	const void *member = (const char *)plan + setting->offset;
	const int *number = member;

	switch (setting->kind) {
	case TEXT:
		return *(const char *const *)member;
	case NUMBER:
		return *number == UNSET ? "" : format("%d", *number);
	case ADDRESS:
		return *number == UNSET ? "" : format("0x%02x", *number);
	case SWITCH:
		return *number == UNSET ? "" : setting->words[*number];
	case TYPE:
		return plan->type->name;
	case CHIP:
		return plan->chip ? plan->chip->name : "";
	case LIGHT:
		return plan->rgb ? plan->rgb->name : "";
	case PINS:
		return pins_text(&plan->pins);
	case SETTINGS:
		return plan->settings;
	default:
		return format("%dx%d", plan->cols, plan->rows);
	}
}

const char *plan_text(const struct plan *plan)
{
	const char *text = "";

	for_each_row(setting, settings)
		for_each(value, split(get_value(plan, setting), "\n"))
			append(&text, "%s=%s\n", setting->name, value);
	return text;
}

const struct chip *plan_chip(const struct plan *plan)
{
	return plan->chip ?: find_row(chips, plan->type->chip ?: "hd44780");
}

bool plan_needs_vdd(const struct plan *plan)
{
	return plan_chip(plan)->needs_vdd && !plan->type->fixed_supply;
}

bool lacks_vdd(const struct plan *plan)
{
	return plan_needs_vdd(plan) && plan->five_volts == UNSET;
}

bool has_usual_pins(const struct plan *plan)
{
	const struct wiring *wiring = next_wiring(plan->type, NULL);
	struct pins usual = known_pins(wiring ? wiring->pins : "");

	return !memcmp(&usual, &plan->pins, sizeof(usual));
}

bool plan_has_light_chip(const struct plan *plan)
{
	return plan->rgb && plan->rgb != find_row(lights, "none");
}

int plan_chip_select(const struct plan *plan)
{
	return plan->chip_select == UNSET ? plan->type->usual : plan->chip_select;
}

static const char *check_wires(const struct plan *plan)
{
	const struct product *type = plan->type;

	if (type->link != LINK_I2C && (plan->address != UNSET || plan->rgb))
		return "--address and --rgb are for I2C";
	if (type->link != LINK_SPI && plan->chip_select != UNSET)
		return "--chip-select is for SPI";
	if (type->link != LINK_GPIO && *plan->gpiochip)
		return "--gpiochip is for --type gpio";
	if (plan->readable == 1 && type->chip)
		return "only a PCF8574 and GPIO pins can be read";
	if (!*pins_text(&plan->pins))
		return NULL;

	if (!type->ports && type->link != LINK_GPIO)
		return "--pins is for GPIO pins and I2C expanders";
	if (plan->readable == 1 && !has_pin(&plan->pins, PIN_RW))
		return "--readable needs a pin for rw";
	return check_panel_pins(&plan->pins, type->ports);
}

const char *plan_check(const struct plan *plan)
{
	const struct chip *chip = plan_chip(plan);

	if (plan->chip && plan->type->chip)
		return "--chip is for a PCF8574 and GPIO pins";
	if (*plan->rom && !lcd44780_rom_find(chip->roms, plan->rom))
		return "the chip has no such ROM";
	if (plan->contrast != UNSET && !chip->needs_vdd)
		return "only an ST7032 or ST7036 has a contrast setting";
	if (plan->split == 1 && plan->rows != UNSET && (plan->rows != 1 || plan->cols % 2))
		return "--split needs a single row of even width";
	return check_parameters(plan->settings, plan->type) ?: check_wires(plan);
}

const char *plan_title(const struct plan *plan)
{
	if (plan->type->link == LINK_I2C)
		return format("%s at 0x%02x", plan->type->description, plan->address);
	return plan->type->description;
}
