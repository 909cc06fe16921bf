#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# guest/gpiod-test.c with libgpiod 1.6, and again with 2.x, which Raspberry Pi OS has.
. "$(dirname "$0")/../vm/guest.sh"

GPIOD_V1=$("$VM/debian.sh" unpack bookworm arm64 libgpiod-dev)
GPIOD_V2=$("$VM/debian.sh" unpack trixie arm64 libgpiod-dev)
export GPIOD_V1 GPIOD_V2

guest_new gpiod bench
guest_add_modules
guest_add_programs gpiod-v1-test gpiod-v2-test
guest_run <<'EOJ'
for module in -testbed '' -gpio; do insmod /modules/lcd44780$module.ko; done
insmod /modules/lcd44780-sim.ko panels=0
echo '# libgpiod 1.6'
gpiod-v1-test
echo '# libgpiod 2'
gpiod-v2-test
EOJ
