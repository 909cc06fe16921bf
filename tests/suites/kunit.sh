#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Every KUnit module, on the debug kernel. An argument such as "lcd44780-sync*" picks suites.
. "$(dirname "$0")/../vm/guest.sh"

guest_new kunit debug
guest_add_modules
GUEST_CMDLINE+=" ${1:+kunit.filter_glob=$1}"

# Only the cases count, not the totals of their suites or their parameters one by one.
guest_run <<'EOJ' | sed -E 's/^( {8})?(not )?ok /# &/; s/^ {4}((not )?ok )/\1/'
dmesg -n 7
for module in /modules/*-kunit.ko; do insmod "$module"; done
EOJ
