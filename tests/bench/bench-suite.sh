#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The benchmark, on a kernel without checks, at 2 ns an instruction whatever the host does.
. "$(dirname "$0")/../harness/guest.sh"

GUEST_MACHINE=(-M virt -cpu cortex-a53 -m 1G -icount 'shift=1,sleep=off')
GUEST_CMDLINE='console=ttyAMA0 loglevel=3'
guest_test bench bench "bench $*"
