#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Displays with no device tree, on a PC with Debian's stock kernel.
. "$(dirname "$0")/../harness/pc.sh"
. "$TOP/tests/configfs/job.sh"

pc_new configfs configfs
add_configfs_test
guest_run <<'EOJ'
/sbin/modprobe lcd44780-sim panels=0
/sbin/modprobe lcd44780-configfs
sh /tests/configfs-test.sh
EOJ
