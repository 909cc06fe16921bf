#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# lcdctl setup with Raspberry Pi's stack of overlays: every product on SPI, and failing steps.
. "$(dirname "$0")/pi.sh"

pi_guest setup-spi spi.dtso
guest_run -dtb "$DTS/pi.dtb" <<EOJ
$SETUP_LOAD
sh /tests/spi-test.sh
EOJ
end_of_checks
