#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# lcdctl setup on a machine that is no Raspberry Pi, at a terminal and unattended.
. "$(dirname "$0")/root.sh"

setup_guest setup bench
guest_run <<EOJ
$SETUP_LOAD
sh /tests/search-test.sh
sh /tests/record-test.sh
sh /tests/causes-test.sh
EOJ
