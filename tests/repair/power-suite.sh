#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# power-test.c, in a boot of its own since it ends with a shutdown.
. "$(dirname "$0")/../harness/guest.sh"

guest_test power debug repair-power
