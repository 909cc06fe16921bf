#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# How full a file system is, in words and as a bar: disk.sh [DIRECTORY]
set -e
used=$(df -P "${1:-/}" | awk 'NR == 2 { print $5 }')

lcdctl print --row 0 --align center "Disk $used full"
lcdctl bar --row 1 "$used"
