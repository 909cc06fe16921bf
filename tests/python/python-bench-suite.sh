#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The launcher's part of the benchmark.
. "$(dirname "$0")/python.sh"

guest_for_benchmark
launcher_guest python-bench
guest_run -dtb "$GUEST/pi.dtb" <<EOJ
$GUEST_LOAD
python3 /tests/launcher_bench.py
EOJ
