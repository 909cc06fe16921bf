#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The Python module on Debian's smallest Python.
. "$(dirname "$0")/python.sh"

python_guest python python3-minimal
install -t "$ROOT/tests" "$TOP/userspace/examples/thermometer.py"
compile_overlay python/oled.dtso >"$ROOT/tests/oled.dtbo"
compile_python

guest_run <<EOJ
$GUEST_LOAD
python3 /tests/main.py --with-panel display charlcd manual
EOJ
