// SPDX-License-Identifier: GPL-2.0-only
/* The settings of one display. Flags and records give them in the same words. */

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "plan.h"

#define MIN_ADDRESS	0x08
#define MAX_ADDRESS	0x77

static const char *const supplies[] = { "3.3", "5", NULL };
static const char *const rgb_chips[] = { "none", "pca9633", "ktd2026", "sn3193", NULL };

struct plan empty_plan(void)
{
	return (struct plan) {
		.address = UNSET, .chip_select = UNSET, .pins = known_pins(""),
		.light_active_low = UNSET, .readable = UNSET,
		.cols = UNSET, .rows = UNSET, .split = UNSET,
		.contrast = UNSET, .rgb_address = UNSET, .in_firmware = UNSET,
	};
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

static const char *set_address(int *address, const char *text)
{
	return set_number(address, text, MIN_ADDRESS, MAX_ADDRESS) ? NULL : "must be 0x08 to 0x77";
}

static bool set_switch(int *on, const char *text, const char *off_word, const char *on_word)
{
	*on = !strcmp(text, on_word);
	return *on || !strcmp(text, off_word);
}

static const char *set_yes_no(int *yes, const char *text)
{
	return set_switch(yes, text, "no", "yes") ? NULL : "must be yes or no";
}

static bool set_word(const char **word, const char *text, const char *const *words)
{
	while (*words && strcmp(*words, text))
		words++;
	*word = *words;
	return *word;
}

static const char *set_text(struct string *string, const char *text)
{
	*string = format("%s", text);
	return *text && !strchr(text, '\n') ? NULL : "must be one line of text";
}

static const char *set_size(struct plan *plan, const char *text)
{
	struct string copy = format("%s", text);
	char *rows = copy.text, *cols = strsep(&rows, "x");

	if (!rows || !set_number(&plan->cols, cols, 1, 80) || !set_number(&plan->rows, rows, 1, 4))
		return "must be like 20x4, with up to 80 columns and 4 rows";
	return NULL;
}

void plan_use_own_size(struct plan *plan)
{
	if (plan->rows == UNSET && plan->type->size)
		set_size(plan, plan->type->size);
}

void plan_use_wiring(struct plan *plan, const struct wiring *wiring)
{
	plan->type = find_type(wiring->type);
	plan->pins = known_pins(wiring->pins);
	if (plan->light_active_low == UNSET)
		plan->light_active_low = wiring->light_active_low;
}

static const char *set_pins(struct plan *plan, const char *text)
{
	const struct wiring *wiring = find_wiring(text);

	if (!wiring)
		return parse_pins(&plan->pins, text);
	if (plan->type && plan->type != find_type(wiring->type))
		return "must be a wiring of that --type";
	plan_use_wiring(plan, wiring);
	return NULL;
}

static const char *set_type(struct plan *plan, const char *text)
{
	plan->type = find_type(text);
	return plan->type ? NULL : "must be one that 'lcdctl setup --help' lists";
}

static const char *set_chip(struct plan *plan, const char *text)
{
	plan->chip = find_chip(text);
	if (!plan->chip || !plan->chip->compatible)
		return "must be hd44780, ks0073, st7036 or ws0010";
	return NULL;
}

const char *plan_set(struct plan *plan, const char *key, const char *value)
{
	if (!strcmp(key, "type"))
		return set_type(plan, value);
	if (!strcmp(key, "chip"))
		return set_chip(plan, value);
	if (!strcmp(key, "adapter"))
		return set_text(&plan->adapter, value);
	if (!strcmp(key, "adapter-parent"))
		return set_text(&plan->adapter_parent, value);
	if (!strcmp(key, "address"))
		return set_address(&plan->address, value);
	if (!strcmp(key, "chip-select"))
		return set_number(&plan->chip_select, value, 0, 1) ? NULL : "must be 0 or 1";
	if (!strcmp(key, "gpiochip"))
		return set_text(&plan->gpiochip, value);
	if (!strcmp(key, "pins"))
		return set_pins(plan, value);
	if (!strcmp(key, "backlight"))
		return set_switch(&plan->light_active_low, value, "high", "low") ? NULL :
		       "must be high or low";
	if (!strcmp(key, "readable"))
		return set_yes_no(&plan->readable, value);
	if (!strcmp(key, "size"))
		return set_size(plan, value);
	if (!strcmp(key, "split"))
		return set_yes_no(&plan->split, value);
	if (!strcmp(key, "rom"))
		return set_text(&plan->rom, value);
	if (!strcmp(key, "vdd"))
		return set_word(&plan->vdd, value, supplies) ? NULL : "must be 3.3 or 5";
	if (!strcmp(key, "contrast"))
		return set_number(&plan->contrast, value, 0, 63) ? NULL : "must be 0 to 63";
	if (!strcmp(key, "rgb"))
		return set_word(&plan->rgb, value, rgb_chips) ? NULL :
		       "must be none, pca9633, ktd2026 or sn3193";
	if (!strcmp(key, "rgb-address"))
		return set_address(&plan->rgb_address, value);
	if (!strcmp(key, "in-firmware"))
		return set_yes_no(&plan->in_firmware, value);
	return "is not a setting";
}

static void put_text(FILE *out, const char *key, const char *text)
{
	if (text && *text)
		fprintf(out, "%s=%s\n", key, text);
}

static void put_number(FILE *out, const char *key, int number)
{
	if (number != UNSET)
		fprintf(out, "%s=%d\n", key, number);
}

static void put_address(FILE *out, const char *key, int address)
{
	if (address != UNSET)
		fprintf(out, "%s=0x%02x\n", key, address);
}

static void put_yes_no(FILE *out, const char *key, int yes)
{
	if (yes != UNSET)
		put_text(out, key, yes ? "yes" : "no");
}

char *plan_text(const struct plan *plan)
{
	size_t size;
	char *text;
	FILE *out = open_memstream(&text, &size);

	if (!out)
		err(EXIT_FAILURE, NULL);
	put_text(out, "type", plan->type->name);
	put_text(out, "chip", plan->chip ? plan->chip->name : NULL);
	put_text(out, "adapter", plan->adapter.text);
	put_text(out, "adapter-parent", plan->adapter_parent.text);
	put_address(out, "address", plan->address);
	put_number(out, "chip-select", plan->chip_select);
	put_text(out, "gpiochip", plan->gpiochip.text);
	put_text(out, "pins", pins_text(&plan->pins).text);
	if (plan->light_active_low != UNSET)
		put_text(out, "backlight", plan->light_active_low ? "low" : "high");
	put_yes_no(out, "readable", plan->readable);
	put_text(out, "size", format("%dx%d", plan->cols, plan->rows).text);
	put_yes_no(out, "split", plan->split);
	put_text(out, "rom", plan->rom.text);
	put_text(out, "vdd", plan->vdd);
	put_number(out, "contrast", plan->contrast);
	put_text(out, "rgb", plan->rgb);
	put_address(out, "rgb-address", plan->rgb_address);
	put_yes_no(out, "in-firmware", plan->in_firmware);
	if (fclose(out))
		err(EXIT_FAILURE, NULL);
	return text;
}

const struct chip *plan_chip(const struct plan *plan)
{
	return plan->chip ?: find_chip(plan->type->chip ?: "hd44780");
}

bool plan_needs_vdd(const struct plan *plan)
{
	return plan_chip(plan)->needs_vdd && !plan->type->fixed_supply;
}

static const char *check_wires(const struct plan *plan)
{
	const struct type *type = plan->type;

	if (type->link != LINK_I2C && (plan->address != UNSET || plan->rgb))
		return "--address and --rgb are for I2C";
	if (type->link != LINK_SPI && plan->chip_select != UNSET)
		return "--chip-select is for SPI";
	if (type->link != LINK_GPIO && *plan->gpiochip.text)
		return "--gpiochip is for --type gpio";
	if (plan->readable == 1 && type->chip)
		return "only a PCF8574 and GPIO pins can be read";
	if (!*pins_text(&plan->pins).text)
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
	if (*plan->rom.text && !lcd44780_rom_find(chip->roms, plan->rom.text))
		return "the chip has no such ROM";
	if (plan->contrast != UNSET && !chip->needs_vdd)
		return "only an ST7032 or ST7036 has a contrast setting";
	if (plan->split == 1 && plan->rows != UNSET && (plan->rows != 1 || plan->cols % 2))
		return "--split needs a single row of even width";
	return check_wires(plan);
}

void plan_check_or_exit(const struct plan *plan)
{
	const char *complaint = plan_check(plan);

	if (complaint)
		usage_error("%s: %s", plan_title(plan).text, complaint);
}

struct string plan_title(const struct plan *plan)
{
	if (plan->type->link == LINK_I2C)
		return format("%s at 0x%02x", plan->type->description, plan->address);
	return format("%s", plan->type->description);
}
