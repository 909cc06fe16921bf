// SPDX-License-Identifier: GPL-2.0-only
/* The properties that say how a panel is wired to an expander. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/property.h>
#include <linux/stddef.h>
#include <linux/string.h>

#include "pins.h"

#define BACKLIGHT_PIN	"hit,backlight-pin"
#define COLOR_PINS	"hit,backlight-color-pins"
#define KEY_PINS	"hit,key-pins"

/**
 * enum fallback - what a signal gets if its property is absent
 * @NEEDED: its usual pins, which must be free
 * @IF_FREE: its usual pins if they are free, or else none
 * @ON_USUAL_BOARD: the same, but only if the panel has its usual pins too
 */
enum fallback { NEEDED, IF_FREE, ON_USUAL_BOARD };

/**
 * struct signal - a member of struct lcd44780_pins
 * @property: its name in the device tree
 * @offset: its place in the structure
 * @min: the fewest pins that it has
 * @max: the most
 * @fallback: for when the property is absent
 */
struct signal {
	const char *property;
	size_t offset;
	int min;
	int max;
	enum fallback fallback;
};

#define MEMBER(name)	offsetof(struct lcd44780_pins, name)

static const struct signal signals[] = {
	{ "hit,data-pins", MEMBER(data), 4, 4, NEEDED },
	{ "hit,enable-pins", MEMBER(enable), 1, LCD44780_MAX_CONTROLLERS, NEEDED },
	{ "hit,rs-pin", MEMBER(rs), 1, 1, NEEDED },
	{ "hit,rw-pin", MEMBER(rw), 1, 1, IF_FREE },
	{ BACKLIGHT_PIN, MEMBER(backlight), 1, 1, IF_FREE },
	{ COLOR_PINS, MEMBER(colors), LCD44780_COLORS, LCD44780_COLORS, ON_USUAL_BOARD },
	{ KEY_PINS, MEMBER(keys), 1, LCD44780_MAX_KEYS, ON_USUAL_BOARD },
};

#define SIGNALS_END	(signals + ARRAY_SIZE(signals))

static bool on_second_port(u16 mask)
{
	return mask > U8_MAX;
}

static u16 *masks_of(const struct lcd44780_pins *pins, const struct signal *signal)
{
	return (void *)pins + signal->offset;
}

/* Reads the pins of @signal, if its property is there, and adds them to @used. */
static int read_signal(struct device *dev, const struct signal *signal, unsigned int pin_count,
		       u16 *masks, u16 *used)
{
	const char *name = signal->property;
	int count = device_property_count_u32(dev, name);
	u32 numbers[LCD44780_MAX_KEYS];

	if (!device_property_present(dev, name))
		return 0;
	if (count < signal->min || count > signal->max ||
	    device_property_read_u32_array(dev, name, numbers, count))
		return dev_err_probe(dev, -EINVAL, "%s has the wrong number of entries\n", name);

	for (int i = 0; i < count; i++) {
		if (numbers[i] >= pin_count || (*used & BIT(numbers[i])))
			return dev_err_probe(dev, -EINVAL, "%s: pin %u is above %u or used twice\n",
					     name, numbers[i], pin_count - 1);
		masks[i] = BIT(numbers[i]);
		*used |= masks[i];
	}
	return 0;
}

static int take_usual_pins(struct device *dev, const struct signal *signal,
			   const struct lcd44780_pins *usual, u16 used, struct lcd44780_pins *pins)
{
	const u16 *wanted = masks_of(usual, signal);
	u16 *masks = masks_of(pins, signal);

	if (*masks || (signal->fallback == ON_USUAL_BOARD && memcmp(pins, usual, MEMBER(rw))))
		return 0;

	if (!(lcd44780_union(wanted, signal->max) & used))
		memcpy(masks, wanted, signal->max * sizeof(*masks));
	else if (signal->fallback == NEEDED)
		return dev_err_probe(dev, -EINVAL, "%s is needed: its usual pin is taken\n",
				     signal->property);
	return 0;
}

/* One byte of a stream sets one port, and a strobe must be one byte. */
static int check_one_port(struct device *dev, const struct lcd44780_pins *pins)
{
	u16 other_port = on_second_port(pins->data[0]) ? GENMASK(7, 0) : GENMASK(15, 8);

	for (const struct signal *signal = signals; signal < SIGNALS_END; signal++)
		if (signal->offset <= MEMBER(rw) &&
		    (lcd44780_union(masks_of(pins, signal), signal->max) & other_port))
			return dev_err_probe(dev, -EINVAL, "%s must be on the same port as D4\n",
					     signal->property);
	return 0;
}

int lcd44780_read_pins(struct device *dev, const struct lcd44780_pinout *pinout,
		       struct lcd44780_pins *pins)
{
	struct lcd44780_pins usual = pinout->usual;
	u16 used = 0;
	int err;

	if (!pinout->has_inputs && device_property_present(dev, KEY_PINS))
		return dev_err_probe(dev, -EINVAL, KEY_PINS " needs an MCP expander\n");

	memset(pins, 0, sizeof(*pins));
	for (const struct signal *signal = signals; signal < SIGNALS_END; signal++) {
		err = read_signal(dev, signal, pinout->count, masks_of(pins, signal), &used);
		if (err)
			return err;
	}

	/* A backlight that the device tree describes takes the place of the usual one. */
	if (lcd44780_light_pins(pins)) {
		memset(usual.colors, 0, sizeof(usual.colors));
		usual.backlight = 0;
		usual.lit_low = 0;
	}
	/* With the panel on the other port, the usual R/W cannot be its own. */
	if (pins->data[0] && on_second_port(pins->data[0]) != on_second_port(usual.rw))
		usual.rw = 0;

	for (const struct signal *signal = signals; signal < SIGNALS_END; signal++) {
		err = take_usual_pins(dev, signal, &usual, used, pins);
		if (err)
			return err;
	}

	pins->lit_low = lcd44780_light_pins(pins);
	if (!device_property_read_bool(dev, "hit,backlight-active-low"))
		pins->lit_low &= usual.lit_low;
	return check_one_port(dev, pins);
}

static int wire(struct device *dev, const char **text, const u16 *masks, unsigned int count)
{
	char numbers[LCD44780_PORT_DATA_PINS * sizeof("15\n")];
	int length = 0;

	for (unsigned int i = 0; i < count; i++)
		if (masks[i])
			length += scnprintf(numbers + length, sizeof(numbers) - length, "%d\n",
					    ffs(masks[i]) - 1);
	if (!length)
		return 0;

	*text = devm_kstrdup(dev, numbers, GFP_KERNEL);
	return *text ? 0 : -ENOMEM;
}

int devm_lcd44780_wire_pins(struct device *dev, struct lcd44780_wiring *wiring,
			    const struct lcd44780_pins *pins)
{
	const u16 light[] = { pins->backlight, pins->colors[0], pins->colors[1], pins->colors[2] };
	const char **text = wiring->pins;

	wiring->backlight_active_low = pins->lit_low;
	return wire(dev, &text[LCD44780_SIGNAL_RS], &pins->rs, 1) ?:
	       wire(dev, &text[LCD44780_SIGNAL_RW], &pins->rw, 1) ?:
	       wire(dev, &text[LCD44780_SIGNAL_ENABLE], pins->enable, ARRAY_SIZE(pins->enable)) ?:
	       wire(dev, &text[LCD44780_SIGNAL_DATA], pins->data, ARRAY_SIZE(pins->data)) ?:
	       wire(dev, &text[LCD44780_SIGNAL_BACKLIGHT], light, ARRAY_SIZE(light));
}
