#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Run guest programs by hand, on the debug or the bench kernel:
#
#   program.sh KERNEL 'PROGRAM -t TEST' ...
. "$(dirname "$0")/guest.sh"

guest_test "program-$1" "$@"
