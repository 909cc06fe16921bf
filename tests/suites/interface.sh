#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# /dev/lcdN and its sysfs as programs see them: the tests of guest/interface, in one
# boot. "interface.sh NAME [-t TEST]" runs only interface/NAME-test.c, or NAME-armhf.
. "$(dirname "$0")/../vm/guest.sh"

need gcc-arm-linux-gnueabihf libc6-dev-armhf-cross
if [ $# -gt 0 ]; then
	programs=("interface-$1")
else
	programs=()
	for source in "$TOP"/tests/guest/interface/*-test.c; do
		programs+=("interface-$(basename "$source" -test.c)")
	done
	programs+=(interface-abi-armhf)
fi

guest_new interface debug
guest_add_modules
guest_add_programs "${programs[@]}"
guest_run <<EOJ
for module in -testbed '' -gpio -pcf8574; do insmod /modules/lcd44780\$module.ko; done
insmod /modules/lcd44780-sim.ko panels=0
status=0
for program in ${programs[*]}; do
	echo "# \$program"
	\$program ${*:2} || status=1
done
exit \$status
EOJ
