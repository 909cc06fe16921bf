#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Faults and floods, on the kernel without debug checks, whose pace is like a real one's.
. "$(dirname "$0")/../harness/guest.sh"

guest_test repair bench repair-{garbage,unseen,oddities,outage,load}
