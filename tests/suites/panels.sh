#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Every wiring, size, speed and chip: the programs guest/panel-*.c.
#
# They run on the kernel without debug checks, since with those a GPIO call
# outlasts an instruction and a missing wait goes unseen. To run a part:
#
#   panels.sh KERNEL 'panel-probe -t TEST' 'panel-family -v VARIANT' ...
. "$(dirname "$0")/../vm/guest.sh"

commands=("${@:2}")
# That kernel has no backlights or regulators to wait for.
[ $# -gt 1 ] ||
	commands=(panel-{probe,backpack,family,chips} 'panel-refusals -T phandles_that_lead_nowhere')

guest_new "panels-${1:-bench}" "${1:-bench}"
guest_add_modules
guest_add_programs panel-{probe,refusals,backpack,family,chips}
guest_run <<EOJ
insmod /modules/lcd44780-testbed.ko
insmod /modules/lcd44780-sim.ko panels=0
for module in '' -gpio -pcf8574; do insmod /modules/lcd44780\$module.ko; done
insmod /modules/gpio-pcf857x.ko
status=0
$(printf '%s || status=1\n' "${commands[@]}")
exit \$status
EOJ
