#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# gpiod-test.c with libgpiod 1.6, and again with 2.x, which Raspberry Pi OS has.
. "$(dirname "$0")/../harness/guest.sh"

GPIOD_V1=$("$HARNESS/debian.sh" unpack bookworm arm64 libgpiod-dev)
GPIOD_V2=$("$HARNESS/debian.sh" unpack trixie arm64 libgpiod-dev)
export GPIOD_V1 GPIOD_V2

guest_test gpiod bench simulator-gpiod-v1 simulator-gpiod-v2
