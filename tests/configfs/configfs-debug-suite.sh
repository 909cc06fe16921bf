#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The same, on the kernel that sees bad locking and the use of freed memory.
. "$(dirname "$0")/../harness/guest.sh"
. "$TOP/tests/configfs/job.sh"

guest_new configfs-debug debug
guest_add_modules
add_configfs_test
guest_run <<EOJ
$GUEST_LOAD
insmod /modules/lcd44780-configfs.ko
sh /tests/configfs-test.sh
EOJ
