#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# A fault at every cycle and byte of the serial buses.
. "$(dirname "$0")/../harness/guest.sh"

guest_test sweep bench repair-sweep
