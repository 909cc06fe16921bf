#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# lcdctl selftest, on sound panels and on bad wires.
. "$(dirname "$0")/root.sh"

setup_guest selftest bench
guest_run <<EOJ
$SETUP_LOAD
dmesg -n 3
sh /tests/selftest-test.sh
EOJ
