#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The part of interface-suite.sh's subject that needs KASAN, lockdep, a backlight class or 32-bit programs.
. "$(dirname "$0")/../harness/guest.sh"

need gcc-arm-linux-gnueabihf libc6-dev-armhf-cross
guest_test interface-debug debug interface-{abi,abi-armhf,refusal,frame,file,backlight,timers,notice,legacy}
