#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The model's rules, instructions, faults and chips: *-kunit.c.
. "$(dirname "$0")/../harness/guest.sh"

guest_kunit simulator
