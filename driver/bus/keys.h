/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_KEYS_H
#define LCD44780_KEYS_H

#include <linux/types.h>

struct device;
struct lcd44780_keypad;

/* Returns a mask of the pins whose keys are down, or an error if that cannot be told now. */
typedef int (*lcd44780_read_keys_fn)(void *data);

/*
 * Pairs @pins with linux,keycodes, or else with @usual_codes, and logs what is
 * wrong. Both have LCD44780_MAX_KEYS entries. Returns NULL if there are no keys.
 */
struct lcd44780_keypad *devm_lcd44780_keys(struct device *dev, const u16 *pins,
					   const unsigned int *usual_codes,
					   lcd44780_read_keys_fn read, void *data);

/* Makes the input device, which reads the keys for as long as it is open. */
int devm_lcd44780_keys_register(struct lcd44780_keypad *keypad);

#endif
