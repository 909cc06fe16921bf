#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# lcdctl selftest, on sound panels and on bad wires.
. "$(dirname "$0")/root.sh"

setup_guest selftest bench
cp "$TOP"/tests/{setup/selftest-quick-home.dtso,lcdctl/overlays/panel.dtsi} "$ROOT/tests"
guest_run <<EOJ
$SETUP_LOAD
dmesg -n 3
sh /tests/selftest-test.sh
EOJ
