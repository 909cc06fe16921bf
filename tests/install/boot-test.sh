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

# shows PANEL NODE TEXT
shows()
{
	as pi "printf '\\f$3' >$2" && [ "$(glass "$1")" = "$3" ]
}

# test_saved_display PANEL NODE DEVICE FLAG...: DEVICE is the panel's adapter or GPIO chip.
test_saved_display()
{
	local panel=$1 node=$2 device=$3 driver lcdctl=/home/pi/1.1.0/usr/bin/lcdctl

	shift 3
	if $rebooted; then
		check "$panel: the saved display is back after a reboot" shows "$panel" "$node" rebooted
		check "$panel: setup undoes it" lcdctl setup --undo "$1" "$2"
	fi
	[ -e $lcdctl ] || lcdctl=lcdctl
	check "$panel: $($lcdctl --version) sets it up" $lcdctl setup --yes --size 16x2 "$@"

	driver=$(realpath "/sys/bus/platform/devices/$device/driver")
	echo "$device" >"$driver/unbind"
	check "$panel: the display goes when it is unplugged" test ! -e "$node"
	settle
	echo "$device" >"$driver/bind"
	settle
	check "$panel: and comes back by itself" shows "$panel" "$node" replugged
}

# simulate NAME COMPATIBLE PROPERTY VALUE: a further panel. Prints the name of its device.
simulate()
{
	local panel=/sys/kernel/config/lcd44780/$1

	modprobe lcd44780-configfs
	mkdir -p "$panel"/{label,"$3"}
	echo "$2" >"$panel/compatible"
	echo "\"$1\"" >"$panel/label/value"
	echo "$4" >"$panel/$3/value"
	echo 1 >"$panel/live"
	settle
	cat "$panel/dev_name"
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
	local plate led=/sys/class/leds/lcd1:rgb:backlight

	plate=$(simulate plate sim-backpack sim,device '"mcp23017"')
	echo hd44780-mcp23017 0x27 >"$(echo "/sys/bus/platform/devices/$plate"/i2c-*)/new_device"
	settle
	check 'a member sets the colour of a backlight' \
		as pi "echo 1 0 0 >$led/multi_intensity; echo 1 >$led/brightness"
	check 'another user cannot' denied guest "echo 0 1 0 >$led/multi_intensity"
}

rebooted=false
[ ! -d /etc/lcd44780 ] || rebooted=true

settle
test_saved_display backpack /dev/lcd0 lcd44780-sim-backpack --bus backpack
rmmod lcd44780_gpio lcd44780_sim
test_gpio_display
test_bridge
test_coloured_backlight
test_saved_display wired /dev/lcd2 "$(simulate wired sim-gpio sim,data-lines 4)" \
	--pins rs=8,rw=9,en=10,d4=4,d5=5,d6=6,d7=7 --gpiochip wired

check 'the overlays have their service' systemctl is-active lcd44780-overlays.service
rm /boot/firmware/overlays/lcd44780.dtbo
check_equal 'systemd has no complaint about the units' '' \
	"$(journalctl -q -b -p warning -t systemd -t systemd-udevd | grep lcd)"
check_equal 'the kernel has no complaint' '' "$(dmesg | grep -E 'BUG:|WARNING:|Oops')"
end_of_checks
echo 'guest: finished'
