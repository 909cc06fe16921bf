#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Unplugging, on the kernel that sees bad locking and the use of freed memory.
. "$(dirname "$0")/boot.sh"

unplug_suite debug
