#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# /dev/lcdN and its sysfs as programs see them: guest/interface/NAME-test.c.
#
# These are mostly long tables, so they run on the kernel without debug checks,
# which is ten times quicker. interface-debug.sh has the rest.
. "$(dirname "$0")/../vm/guest.sh"

guest_test interface bench interface-{charlcd,ecma48,text,glyph,ioctl,writers,sysfs,sharp,parity,linger}
