#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Run tests/guest/NAME-test.c on the debug kernel. Further arguments go to the
# program: "-t TEST" picks one test.
. "$(dirname "$0")/guest.sh"

guest_new "$1" debug
guest_add_modules
guest_add_programs "$1-test"
guest_run <<EOJ
insmod /modules/lcd44780-testbed.ko
insmod /modules/lcd44780-sim.ko panels=0
for module in '' -gpio -pcf8574; do insmod /modules/lcd44780\$module.ko; done
insmod /modules/gpio-pcf857x.ko
$1-test ${*:2}
EOJ
