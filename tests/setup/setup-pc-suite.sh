#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# lcdctl setup on a PC with Debian's stock kernel and no device tree.
. "$(dirname "$0")/root.sh"
. "$TOP/tests/harness/pc.sh"

pc_new setup-pc configfs i2c-dev i2c-stub
add_setup_tests x86_64-linux-gnu-gcc

need make pkg-config libgpiod-dev libfribidi-dev libi2c-dev ncurses-bin
make -s -j"$JOBS" -C "$TOP" LCD44780_BUILD="$BUILD/amd64" CC=x86_64-linux-gnu-gcc userspace
cp "$BUILD/amd64/userspace/lcdctl" "$ROOT/usr/bin"
mapfile -t libraries < <(ldd "$ROOT/usr/bin/lcdctl" | grep -o '/[^ ]*')
cp -L --remove-destination --parents -t "$ROOT" "${libraries[@]}"

# setup must find the real modprobe, and not Busybox's.
guest_run <<'EOJ'
mkdir -p /etc
rm /bin/modprobe
sh /tests/pc-test.sh
EOJ
