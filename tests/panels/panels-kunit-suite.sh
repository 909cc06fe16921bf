#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Layouts, the words of an update, and bus timing to the nanosecond: *-kunit.c.
. "$(dirname "$0")/../harness/guest.sh"

guest_kunit panels
