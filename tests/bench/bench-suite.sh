#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The benchmark, on a kernel without checks.
. "$(dirname "$0")/../harness/guest.sh"

guest_for_benchmark
guest_test bench bench "bench $*"
