#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Unplugging, on Debian's 6.1, whose gpiolib follows a pointer to a chip that has gone.
. "$(dirname "$0")/boot.sh"

unplug_suite oldest configfs i2c-mux led-class-multicolor leds-gpio gpio_backlight
