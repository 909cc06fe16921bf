#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The parser, the screen and the character maps: *-kunit.c.
. "$(dirname "$0")/../harness/guest.sh"

guest_kunit text
