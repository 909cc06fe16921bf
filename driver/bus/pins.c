// SPDX-License-Identifier: GPL-2.0-only
/* The properties that say how a panel is wired to an expander's port. */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/property.h>
#include <linux/stddef.h>
#include <linux/string.h>

#include "pins.h"

#define PORT_PINS	8

/**
 * struct signal - a member of struct lcd44780_pins
 * @property: its name in the device tree
 * @offset: its place in the structure
 * @min: the fewest pins that it has
 * @max: the most
 * @optional: it may do without a pin if its usual one is taken
 */
struct signal {
	const char *property;
	size_t offset;
	int min;
	int max;
	bool optional;
};

static const struct signal signals[] = {
	{ "hit,data-pins", offsetof(struct lcd44780_pins, data), 4, 4 },
	{ "hit,enable-pins", offsetof(struct lcd44780_pins, enable), 1, LCD44780_MAX_CONTROLLERS },
	{ "hit,rs-pin", offsetof(struct lcd44780_pins, rs), 1, 1 },
	{ "hit,rw-pin", offsetof(struct lcd44780_pins, rw), 1, 1, .optional = true },
	{ "hit,backlight-pin", offsetof(struct lcd44780_pins, backlight), 1, 1, .optional = true },
};

/* Reads the pins of @signal, if its property is there, and adds them to @used. */
static int read_signal(struct device *dev, const struct signal *signal, u8 *masks, u8 *used)
{
	const char *name = signal->property;
	int count = device_property_count_u32(dev, name);
	u32 numbers[LCD44780_PORT_DATA_PINS];

	if (!device_property_present(dev, name))
		return 0;
	if (count < signal->min || count > signal->max ||
	    device_property_read_u32_array(dev, name, numbers, count))
		return dev_err_probe(dev, -EINVAL, "%s has the wrong number of entries\n", name);

	for (int i = 0; i < count; i++) {
		if (numbers[i] >= PORT_PINS || (*used & BIT(numbers[i])))
			return dev_err_probe(dev, -EINVAL, "%s: pin %u is above 7 or used twice\n",
					     name, numbers[i]);
		masks[i] = BIT(numbers[i]);
		*used |= masks[i];
	}
	return 0;
}

static int take_usual_pins(struct device *dev, const struct signal *signal, u8 *masks,
			   const u8 *usual, u8 used)
{
	u8 wanted = 0;

	for (int i = 0; i < signal->min; i++)
		wanted |= usual[i];

	if (!(wanted & used))
		memcpy(masks, usual, signal->min);
	else if (!signal->optional)
		return dev_err_probe(dev, -EINVAL, "%s is needed: its usual pin is taken\n",
				     signal->property);
	return 0;
}

int lcd44780_read_pins(struct device *dev, const struct lcd44780_pins *usual,
		       struct lcd44780_pins *pins)
{
	const struct signal *signal, *end = signals + ARRAY_SIZE(signals);
	u8 used = 0;
	int err;

	memset(pins, 0, sizeof(*pins));
	for (signal = signals; signal < end; signal++) {
		err = read_signal(dev, signal, (u8 *)pins + signal->offset, &used);
		if (err)
			return err;
	}

	for (signal = signals; signal < end; signal++) {
		u8 *masks = (u8 *)pins + signal->offset;

		if (*masks)
			continue;
		err = take_usual_pins(dev, signal, masks, (const u8 *)usual + signal->offset, used);
		if (err)
			return err;
	}
	return 0;
}
