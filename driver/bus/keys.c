// SPDX-License-Identifier: GPL-2.0-only
/* The keys on a panel's expander, as an input device. No board wires them to an interrupt. */

#include <linux/atomic.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/input.h>
#include <linux/property.h>

#include "keys.h"
#include "pins.h"

/* Longer than a contact bounces, and shorter than a tap. */
#define POLL_MS		20

/**
 * struct lcd44780_keys - the keys
 * @keypad: for the core
 * @dev: the expander
 * @pins: a mask for each key
 * @codes: what each one reports; user space may change them
 * @count: how many there are
 * @read: tells which are down
 * @data: for @read
 * @seen_down: by the input device, since @keypad was last asked
 */
struct lcd44780_keys {
	struct lcd44780_keypad keypad;
	struct device *dev;
	const u16 *pins;
	unsigned int codes[LCD44780_MAX_KEYS];
	unsigned int count;
	lcd44780_read_keys_fn read;
	void *data;
	atomic_t seen_down;
};

static struct lcd44780_keys *to_keys(struct lcd44780_keypad *keypad)
{
	return container_of(keypad, struct lcd44780_keys, keypad);
}

static bool was_pressed(struct lcd44780_keypad *keypad)
{
	struct lcd44780_keys *keys = to_keys(keypad);

	return atomic_xchg(&keys->seen_down, 0) || keys->read(keys->data) > 0;
}

static int read_codes(struct lcd44780_keys *keys, const unsigned int *usual_codes)
{
	const char *name = "linux,keycodes";
	struct device *dev = keys->dev;

	if (!device_property_present(dev, name) && !device_property_present(dev, "hit,key-pins")) {
		memcpy(keys->codes, usual_codes, sizeof(keys->codes));
		return 0;
	}

	if (device_property_count_u32(dev, name) != keys->count ||
	    device_property_read_u32_array(dev, name, keys->codes, keys->count))
		return dev_err_probe(dev, -EINVAL, "%s must have one entry for each of %u keys\n",
				     name, keys->count);

	for (unsigned int i = 0; i < keys->count; i++)
		if (keys->codes[i] > KEY_MAX)
			return dev_err_probe(dev, -EINVAL, "%s: %u is above %u\n", name,
					     keys->codes[i], KEY_MAX);
	return 0;
}

struct lcd44780_keypad *devm_lcd44780_keys(struct device *dev, const u16 *pins,
					   const unsigned int *usual_codes,
					   lcd44780_read_keys_fn read, void *data)
{
	struct lcd44780_keys *keys;
	int err;

	if (!pins[0])
		return NULL;

	keys = devm_kzalloc(dev, sizeof(*keys), GFP_KERNEL);
	if (!keys)
		return ERR_PTR(-ENOMEM);

	keys->keypad.was_pressed = was_pressed;
	keys->read = read;
	keys->data = data;
	keys->dev = dev;
	keys->pins = pins;
	while (keys->count < LCD44780_MAX_KEYS && pins[keys->count])
		keys->count++;

	err = read_codes(keys, usual_codes);
	return err ? ERR_PTR(err) : &keys->keypad;
}

static void poll_keys(struct input_dev *input)
{
	struct lcd44780_keys *keys = input_get_drvdata(input);
	/* A key must not stay down for as long as the board is unplugged. */
	int pressed = max(keys->read(keys->data), 0);

	if (pressed)
		atomic_set(&keys->seen_down, 1);
	for (unsigned int i = 0; i < keys->count; i++)
		input_report_key(input, keys->codes[i], pressed & keys->pins[i]);
	input_sync(input);
}

int devm_lcd44780_keys_register(struct lcd44780_keypad *keypad)
{
	struct lcd44780_keys *keys = to_keys(keypad);
	struct input_dev *input;
	int err;

	if (!IS_REACHABLE(CONFIG_INPUT))
		return 0;

	input = devm_input_allocate_device(keys->dev);
	if (!input)
		return -ENOMEM;

	input_set_drvdata(input, keys);
	input->name = "lcd44780 keys";
	input->phys = dev_name(keys->dev);
	input->id.bustype = BUS_HOST;
	input->keycode = keys->codes;
	input->keycodesize = sizeof(*keys->codes);
	input->keycodemax = keys->count;
	for (unsigned int i = 0; i < keys->count; i++)
		input_set_capability(input, EV_KEY, keys->codes[i]);

	err = input_setup_polling(input, poll_keys);
	if (err)
		return err;

	input_set_poll_interval(input, POLL_MS);
	return input_register_device(input);
}
