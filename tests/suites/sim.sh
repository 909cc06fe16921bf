#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# guest/sim-test.c. Only the debug kernel has i2c-dev, and only on the other is
# a driver quick enough to meet a busy chip.
. "$(dirname "$0")/../vm/guest.sh"

run_on()
{
	guest_new sim "$1"
	guest_add_modules
	guest_add_programs sim-test
	guest_run <<-EOJ
	insmod /modules/lcd44780-testbed.ko
	insmod /modules/lcd44780-sim.ko panels=0
	insmod /modules/gpio-pcf857x.ko
	sim-test $2 the_kernels_driver_works_on_every_wiring
	EOJ
}

run_on bench -t
run_on debug -T
