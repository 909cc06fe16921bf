#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The part of guest/interface that needs KASAN, lockdep, a backlight class or 32-bit programs.
exec "$(dirname "$0")/interface.sh" debug abi abi-armhf refusal frame file backlight
