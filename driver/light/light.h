/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's backlight chip. Each of these does nothing for a display that has none. */
#ifndef LCD44780_LIGHT_H
#define LCD44780_LIGHT_H

#include "core/display.h"

#if IS_ENABLED(CONFIG_I2C)
/* Reads hit,backlight-chip, and logs what is wrong with it. */
int devm_lcd44780_light_init(struct lcd44780 *lcd);

/* Shows the display's colour, or darkness, unless the chip has been sent that already. */
void lcd44780_switch_light(struct lcd44780 *lcd, bool on);

/* Has a worker send the chip everything again, since it may have lost its power. */
void lcd44780_repair_light(struct lcd44780 *lcd);
#else
static inline int devm_lcd44780_light_init(struct lcd44780 *lcd) { return 0; }
static inline void lcd44780_switch_light(struct lcd44780 *lcd, bool on) { }
static inline void lcd44780_repair_light(struct lcd44780 *lcd) { }
#endif

#endif
