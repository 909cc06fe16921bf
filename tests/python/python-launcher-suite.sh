#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# python3 -m lcd44780, with Debian's smbus, smbus2 and RPi.GPIO.
. "$(dirname "$0")/python.sh"

launcher_guest python-launcher
guest_run -dtb "$GUEST/pi.dtb" <<EOJ
$GUEST_LOAD
python3 /tests/main.py launcher wiring
EOJ
