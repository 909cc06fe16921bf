#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Titles in other scripts, through the driver and through lcdctl, on the simulated panel.
. "$(dirname "$0")/../harness/userland.sh"

guest_new text bench
guest_add_modules
guest_add_programs text-titles
guest_add_userspace
guest_add_job text/print-test.sh

# The script loads the modules itself, so it goes first.
guest_run <<-EOJ
	sh /tests/print-test.sh
	rmmod lcd44780_gpio lcd44780_sim lcd44780
	$GUEST_LOAD
	text-titles
EOJ
