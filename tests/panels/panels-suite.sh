#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Every wiring, size, speed and chip: the programs *-test.c.
#
# They run on the kernel without debug checks, since with those a GPIO call
# outlasts an instruction and a missing wait goes unseen. It has no backlights
# or regulators to wait for.
. "$(dirname "$0")/../harness/guest.sh"

guest_test panels bench panels-{probe,backpack,family,chips,serial,boards,wiring} \
	'panels-refusals -T phandles_that_lead_nowhere'
