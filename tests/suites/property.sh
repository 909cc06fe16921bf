#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# guest/property-test.c, on the kernel that is quick enough to meet a busy chip.
. "$(dirname "$0")/../vm/guest.sh"

guest_test property bench property-test
