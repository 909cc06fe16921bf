#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Faults and floods: the programs guest/repair-*.c, or the one given with its arguments.
#
# They run on the kernel without debug checks, whose pace is like a real one's.
# KERNEL_FLAVOUR=debug runs them under KASAN, where those that time things fail.
. "$(dirname "$0")/../vm/guest.sh"

programs=(repair-{garbage,outage,load})
[ $# = 0 ] || programs=("$1")

guest_new repair "${KERNEL_FLAVOUR:-bench}"
guest_add_modules
guest_add_programs "${programs[@]}"
guest_run <<EOJ
insmod /modules/lcd44780-sim.ko panels=0
for module in -testbed '' -gpio -pcf8574; do insmod /modules/lcd44780\$module.ko; done
insmod /modules/gpio-pcf857x.ko
for program in ${programs[*]}; do \$program ${*:2} || failed=1; done
[ -z "\$failed" ]
EOJ
