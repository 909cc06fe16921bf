#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# race-test.c on two CPUs that really run at once, which rules out virtual time.
. "$(dirname "$0")/../harness/guest.sh"

guest_new race debug
guest_add_modules
guest_add_programs repair-race
# kmemleak's scan takes time in proportion to the memory.
GUEST_MACHINE=(-M virt -cpu cortex-a53 -m 256M -smp 2)
# All but the races costs less on one.
GUEST_CMDLINE="${GUEST_CMDLINE/kmemleak=off/} maxcpus=1"
guest_run <<EOJ
$GUEST_LOAD
echo 1 >/sys/devices/system/cpu/cpu1/online
repair-race -f race
echo 0 >/sys/devices/system/cpu/cpu1/online
repair-race -F race
EOJ
