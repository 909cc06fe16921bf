#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# guest/sim-test.c. Only the debug kernel has i2c-dev, and only on the other is
# a driver quick enough to meet a busy chip.
. "$(dirname "$0")/../vm/guest.sh"

guest_test sim bench 'sim-test -t the_kernels_driver_works_on_every_wiring'
guest_test sim debug 'sim-test -T the_kernels_driver_works_on_every_wiring'
