#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# First process of the installed system: start udev, plug in a simulated panel,
# and use it as the users pi, who is in the group lcd, and guest, who is not.
export PATH=/usr/local/bin:/usr/sbin:/usr/bin LANG=C.UTF-8
. "$(dirname "$0")/../harness/tap.sh"

as()
{
	setpriv --reuid="$1" --regid="$1" --init-groups sh -ec "$2"
}

denied()
{
	as "$@" 2>&1 | grep 'Permission denied'
}

glass()
{
	sed -n 's/^│//; s/ *│$//p' /sys/kernel/debug/lcd44780-sim/panel0/glass
}

/usr/lib/klibc/bin/mount -t debugfs debugfs /sys/kernel/debug
display=/sys/class/lcd44780/lcd0

# Not modprobe, which would bring the driver along.
insmod "$(modinfo -n lcd44780-sim)"
check 'nothing but udev loads the driver' test ! -e /sys/module/lcd44780_gpio
# The manual's own rule, for a display that has no label.
mkdir -p /run/udev/rules.d
sed -n '/^SUBSYSTEM==/s/"front"/""/p' "$(dirname "$0")/../../Documentation/device.md" \
	>/run/udev/rules.d/70-front.rules
/lib/systemd/systemd-udevd --daemon
udevadm trigger --action=add --subsystem-match=platform --sysname-match='lcd44780*'
udevadm settle
check 'udev loads the driver by its alias' test -c /dev/lcd0
check_equal "the manual's rule names it and sets its attributes" 'lcd0 a02 1' \
	"$(readlink /dev/lcd-front) $(cat $display/rom) $(cat $display/wrap)"

check 'a member of the group writes to /dev/lcd' as pi 'echo installed >/dev/lcd'
check 'and runs lcdctl' as pi 'lcdctl print --row 1 by DKMS'
check_equal 'the panel shows both' $'installed\nby DKMS' "$(glass)"
check 'a member changes a setting' as pi "echo 0 >$display/wrap"
check 'a member switches the backlight' as pi 'echo 0 >/sys/class/leds/lcd0::backlight/brightness'
check 'a member cannot send uevents' denied pi "echo add >$display/uevent"
check 'another user cannot write' denied guest 'echo no >/dev/lcd0'
check 'nor change a setting' denied guest "echo 0 >$display/wrap"
check_equal 'the kernel has no complaint' '' "$(dmesg | grep -E 'BUG:|WARNING:|Oops')"

echo 'guest: finished'
echo b >/proc/sysrq-trigger
