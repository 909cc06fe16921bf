#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# A service of the installed system, which boots with a simulated backpack. It uses displays
# as the users pi, who is in the group lcd, and guest, who is not.
export PATH=/usr/local/bin:/usr/sbin:/usr/bin LANG=C.UTF-8
. "$(dirname "$0")/../harness/tap.sh"

display=/sys/class/lcd44780/lcd0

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
	sed -n 's/^│//; s/ *│$//p' "/sys/kernel/debug/lcd44780-sim/$1/glass"
}

# Waits for udev, and for the services that it has started.
settle()
{
	udevadm settle
	while [ -n "$(systemctl list-jobs --no-legend)" ]; do
		sleep 0.5
	done
	udevadm settle
}

# shows_on_backpack NAME TEXT
shows_on_backpack()
{
	as pi "printf '\\f$2' >/dev/lcd0"
	check_equal "$1" "$2" "$(glass backpack)"
}

test_saved_display()
{
	if [ -d /etc/lcd44780 ]; then
		shows_on_backpack 'the display that setup saved is back after a reboot' rebooted
		return
	fi
	check 'lcdctl setup finds the backpack' lcdctl setup --yes --bus backpack --size 16x2
	rmmod lcd44780_sim
	check 'its display goes with the adapter' test ! -e /dev/lcd0
	modprobe lcd44780-sim
	settle
	shows_on_backpack 'and comes back with it' replugged
}

test_gpio_display()
{
	# The manual's own rule, for a display that has no label.
	mkdir -p /run/udev/rules.d
	sed -n '/^SUBSYSTEM==/s/"front"/""/p' "$(dirname "$0")/../../Documentation/device.md" \
		>/run/udev/rules.d/70-front.rules
	udevadm control --reload

	check 'nothing but udev loads the driver' test ! -e /sys/module/lcd44780_gpio
	# Not modprobe, which would bring the driver along.
	insmod "$(modinfo -n lcd44780-sim)"
	settle
	check 'udev loads the driver by its alias' test -c /dev/lcd0
	check 'systemd has a unit for it' systemctl start dev-lcd0.device
	check_equal "the manual's rule names it and sets its attributes" 'lcd0 a02 1' \
		"$(readlink /dev/lcd-front) $(cat $display/rom) $(cat $display/wrap)"

	check 'a member of the group writes to /dev/lcd' as pi 'echo installed >/dev/lcd'
	check 'and runs lcdctl' as pi 'lcdctl print --row 1 by DKMS'
	check_equal 'the panel shows both' $'installed\nby DKMS' "$(glass panel0)"
	check 'a member changes a setting' as pi "echo 0 >$display/wrap"
	check 'a member switches the backlight' as pi 'echo 0 >/sys/class/leds/lcd0::backlight/brightness'
	check 'a member cannot send uevents' denied pi "echo add >$display/uevent"
	check 'another user cannot write' denied guest 'echo no >/dev/lcd0'
	check 'nor change a setting' denied guest "echo 0 >$display/wrap"
}

test_bridge()
{
	check "the bridge's unit starts" systemctl start lcd-bridge@lcd0
	as pi "printf '\\376\\001bridged' >/run/lcd44780/lcd0/tty"
	for _ in {1..100}; do
		[ "$(glass panel0)" != bridged ] || break
		sleep 0.5
	done
	check_equal '... and shows what a member sends it' bridged "$(glass panel0)"
}

test_coloured_backlight()
{
	local plate=/sys/kernel/config/lcd44780/plate led=/sys/class/leds/lcd1:rgb:backlight

	modprobe lcd44780-configfs
	mkdir -p $plate/{label,sim\,device}
	echo sim-backpack >$plate/compatible
	echo '"plate"' >$plate/label/value
	echo '"mcp23017"' >$plate/sim,device/value
	echo 1 >$plate/live
	echo hd44780-mcp23017 0x27 >"$(echo /sys/bus/platform/devices/lcd44780-sim-backpack.*/i2c-*)/new_device"
	settle
	check 'a member sets the colour of a backlight' \
		as pi "echo 1 0 0 >$led/multi_intensity; echo 1 >$led/brightness"
	check 'another user cannot' denied guest "echo 0 1 0 >$led/multi_intensity"
}

settle
test_saved_display
rmmod lcd44780_gpio lcd44780_sim
test_gpio_display
test_bridge
test_coloured_backlight

check 'the overlays have their service' systemctl is-active lcd44780-overlays.service
rm /boot/firmware/overlays/lcd44780.dtbo
check_equal 'systemd has no complaint about the units' '' \
	"$(journalctl -q -b -p warning -t systemd -t systemd-udevd | grep lcd)"
check_equal 'the kernel has no complaint' '' "$(dmesg | grep -E 'BUG:|WARNING:|Oops')"
end_of_checks
echo 'guest: finished'
