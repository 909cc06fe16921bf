#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# shutdown-test.c. Each of its tests ends in a shutdown, and so needs a boot of its own.
. "$(dirname "$0")/../harness/guest.sh"

guest_test shutdown debug 'repair-shutdown -t halt'
for test in power_off restart dead_panels; do
	guest_test shutdown bench "repair-shutdown -t $test"
done
