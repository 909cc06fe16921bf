#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# /dev/lcdN and its sysfs as programs see them: guest/interface/NAME-test.c.
#
# These are mostly long tables, so they run on the kernel without debug checks,
# which is ten times quicker. interface-debug.sh has the rest. To run a part:
#
#   interface.sh KERNEL 'NAME -t TEST' ...
. "$(dirname "$0")/../vm/guest.sh"

commands=("${@:2}")
[ $# -gt 1 ] || commands=(charlcd ecma48 text glyph ioctl writers sysfs sharp parity)
commands=("${commands[@]/#/interface-}")

need gcc-arm-linux-gnueabihf libc6-dev-armhf-cross
guest_new "interface-${1:-bench}" "${1:-bench}"
guest_add_modules
guest_add_programs "${commands[@]%% *}"
guest_run <<EOJ
for module in -testbed '' -gpio -pcf8574; do insmod /modules/lcd44780\$module.ko; done
insmod /modules/lcd44780-sim.ko panels=0
status=0
$(printf '%s || status=1\n' "${commands[@]}")
exit \$status
EOJ
