#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# guest/power-test.c, in a boot of its own since it ends with a shutdown.
. "$(dirname "$0")/../vm/guest.sh"

guest_new power debug
guest_add_modules
guest_add_programs power-test
GUEST_CMDLINE+=' kmemleak=off'
guest_run <<EOJ
insmod /modules/lcd44780-sim.ko panels=0
for module in -testbed '' -gpio -pcf8574; do insmod /modules/lcd44780\$module.ko; done
power-test $*
EOJ
