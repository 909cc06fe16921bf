// SPDX-License-Identifier: GPL-2.0-only
/* The overlays' parameters, and lists of them. See Documentation/overlays.md. */

#include <ctype.h>

#include "hardware.h"

#define A_DAY_MS	86400000
#define HAS_OWN_FLAG	"cannot give %s; --%s does"
#define I2C		.links = BIT(LINK_I2C)
#define SPI		.links = BIT(LINK_SPI)

/* Those that make up one property stand together, in its order. */
const struct parameter parameters[] = {
	{ "display_width", "display-width-chars", A_NUMBER, .flag = "size" },
	{ "display_height", "display-height-chars", A_NUMBER, .flag = "size" },
	{ "split_row", "hit,split-row", .flag = "split" },
	{ "rom", "hit,character-rom", A_TEXT, .flag = "rom" },
	{ "contrast", "sitronix,contrast", A_NUMBER, .flag = "contrast" },
	{ "rgb_addr", "hit,backlight-address", A_NUMBER, .flag = "rgb-address" },
	{ "vdd", .flag = "vdd" }, { "readable", .flag = "readable" }, { "addr", .flag = "address" },
	{ "bus", .flag = "bus" }, { "i2c-path", .flag = "bus" }, { "elecfreaks", .flag = "pins" },
	{ "ce0", .flag = "chip-select" }, { "ce1", .flag = "chip-select" },

	{ "label", "label", .form = A_TEXT },
	{ "boot_text", "hit,boot-text", .form = A_TEXT },
	{ "shutdown_text", "hit,shutdown-text", .form = A_TEXT },
	{ "dark_at_poweroff", "hit,dark-at-power-off" },
	{ "raw", "hit,raw-charset" },
	{ "exclusive", "hit,exclusive" },
	{ "refresh_ms", "hit,refresh-interval-ms", A_NUMBER, 100, A_DAY_MS, .takes_zero = true },
	{ "backlight_idle_ms", "hit,backlight-idle-ms", A_NUMBER, .max = LCD44780_MAX_LIGHT_MS },
	{ "clock_frequency", "clock-frequency", A_NUMBER, 50000, 1100000 },
	{ "buffer_width", "internal-buffer-width", A_NUMBER, 1, 80 },
	{ "row0_addr", "hit,row-addresses", A_NUMBER, .max = 0x7f },
	{ "row1_addr", "hit,row-addresses", A_NUMBER, .max = 0x7f },
	{ "row2_addr", "hit,row-addresses", A_NUMBER, .max = 0x7f },
	{ "row3_addr", "hit,row-addresses", A_NUMBER, .max = 0x7f },
	{ "bias", "sitronix,bias", A_NUMBER, 4, 5 },
	{ "booster", "sitronix,booster", A_NUMBER, .max = 1 },
	{ "follower", "sitronix,follower-gain", A_NUMBER, .max = 7 },
	{ "brightness", "wisechip,brightness", A_NUMBER, .max = 255, I2C },
	{ "sequential_segments", "wisechip,sequential-segments", I2C },
	{ "gpio_high", "wisechip,gpio-high", I2C },
	{ "pin_red", "hit,backlight-color-pins", A_NUMBER, .max = 15, I2C },
	{ "pin_green", "hit,backlight-color-pins", A_NUMBER, .max = 15, I2C },
	{ "pin_blue", "hit,backlight-color-pins", A_NUMBER, .max = 15, I2C },

	/* Only an overlay can take these. */
	{ "pin_SIGNAL", NULL, A_NUMBER, .max = 53, .links = BIT(LINK_I2C) | BIT(LINK_SPI) },
	{ "speed", NULL, A_NUMBER, 1, 125000000, SPI },
	{ "chip", NULL, A_TEXT, SPI },
	{ "bl_active_low" }, { "upstream", .links = BIT(LINK_I2C) | BIT(LINK_SPI) },
	{ "lcd0" }, { "lcd1" }, { "lcd2" }, { "lcd3" },
	{ "lcd4" }, { "lcd5" }, { "lcd6" }, { "lcd7" },
	{}
};

static int signal_in(const char *name)
{
	return starts_with(name, "pin_") ? index_in(name + strlen("pin_"), signal_names) : UNSET;
}

const struct parameter *find_parameter(const char *name)
{
	if (!strcmp(name, "pin_SIGNAL"))
		return NULL;
	return find_row(parameters, signal_in(name) == UNSET ? name : "pin_SIGNAL");
}

const char *flag_for(const char *name, const struct product *type)
{
	bool lays_pins = type && (type->ports || type->link == LINK_GPIO);

	for_each_row(product, products)
		if (product->flag && !strcmp(product->flag, name))
			return "type";
	if (find_row(lights, name))
		return "rgb";
	if (lays_pins && signal_in(name) != UNSET && signal_in(name) != PIN_RESET)
		return "pins";
	if (lays_pins && !strcmp(name, "bl_active_low"))
		return "backlight";
	if (type && !type->chip && !strcmp(name, "chip"))
		return "chip";
	return find_parameter(name) ? find_parameter(name)->flag : NULL;
}

const char *setting_of(const char *list, const char *name)
{
	const char *found = "";

	for_each(setting, split(list, "\n"))
		if (!strcmp(name_in(setting), name))
			found = setting;
	return found;
}

/* A comma would begin another parameter, and a control character another line. */
static const char *check_text(const char *value)
{
	for (const char *at = value; *at; at++)
		if (*at == ',' || *at == '#' || (iscntrl((u8)*at) && *at != '\e'))
			return "cannot hold a comma, a # or a control character but ESC";
	if (*value == ' ' || value[strlen(value) - 1] == ' ')
		return "cannot begin or end with a space";
	return NULL;
}

static const char *check_number(const struct parameter *row, const char *value)
{
	char *end;
	unsigned long number = strtoul(value, &end, 0);

	if (isdigit((u8)*value) && !*end &&
	    ((number >= row->min && number <= row->max) || (!number && row->takes_zero)))
		return NULL;
	return format("must be %s%u to %u", row->takes_zero ? "0, or " : "", row->min, row->max);
}

static const char *check_value(const struct parameter *row, const char *value)
{
	if (row->form == A_FLAG)
		return is_among(value ?: "on", LIST("on", "yes", "true", "1")) ? NULL :
		       "must be on or off";
	if (!value)
		return "needs a value";
	return row->form == A_TEXT ? check_text(value) : check_number(row, value);
}

const char *set_parameter(const char **list, const char *setting)
{
	const char *name = name_in(setting), *others = "";
	const char *value = strchr(setting, '=') ? strchr(setting, '=') + 1 : NULL;
	const struct parameter *row = find_parameter(name);

	if (flag_for(name, NULL))
		return format(HAS_OWN_FLAG, name, flag_for(name, NULL));
	if (!row)
		return "must name a parameter that 'lcdctl setup --help' lists";
	if (value && (!*value ||
		      (row->form == A_FLAG && is_among(value, LIST("off", "no", "false", "0")))))
		setting = "";
	else if (check_value(row, value))
		return check_value(row, value);
	else if (row->form == A_FLAG)
		setting = name;
	if (strlen("dtparam=") + strlen(setting) > MAX_CONFIG_LINE)
		return "must fit a line of config.txt, which leaves it 90 bytes";

	for_each(other, split(*list, "\n"))
		if (strcmp(name_in(other), name))
			append(&others, "%s\n", other);
	if (strcmp(setting_of(*list, name), setting))
		*list = *setting ? format("%s%s\n", others, setting) : others;
	return NULL;
}

const char *check_parameters(const char *list, const struct product *type)
{
	for_each(setting, split(list, "\n")) {
		const char *name = name_in(setting);
		unsigned int links = find_parameter(name)->links;

		if (flag_for(name, type))
			return format("--set " HAS_OWN_FLAG, name, flag_for(name, type));
		if (links && !(links & BIT(type->link)))
			return format("its overlay has no parameter %s", name);
	}
	return NULL;
}
