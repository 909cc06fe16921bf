#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# devices-test.c. Only on the kernel without checks is a driver
# quick enough to meet a busy chip.
. "$(dirname "$0")/../harness/guest.sh"

guest_test sim bench 'simulator-devices -t the_kernels_driver_works_on_every_wiring'
guest_test sim debug 'simulator-devices -T the_kernels_driver_works_on_every_wiring'
