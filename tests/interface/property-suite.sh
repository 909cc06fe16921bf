#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# property-test.c, on the kernel that is quick enough to meet a busy chip.
. "$(dirname "$0")/../harness/guest.sh"

guest_test property bench interface-property
