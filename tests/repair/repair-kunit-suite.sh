#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Each fault at every bus cycle: *-kunit.c.
. "$(dirname "$0")/../harness/guest.sh"

guest_kunit repair
