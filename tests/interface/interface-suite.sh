#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# /dev/lcdN and its sysfs as programs see them: NAME-test.c.
#
# These are mostly long tables, so they run on the kernel without debug checks,
# which is ten times quicker. interface-debug-suite.sh has the rest.
. "$(dirname "$0")/../harness/guest.sh"

guest_test interface bench interface-{charlcd,ecma48,text,glyph,ioctl,writers,sysfs,sharp,parity,linger}
