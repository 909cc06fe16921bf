# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# In the guest: each fault that "lcdctl doctor" knows. The device trees are in overlays/.
# shellcheck source=../harness/panel.sh
. /tests/panel.sh

# apply NAME: in place of the last overlay, which goes when its file is closed.
apply()
{
	exec 3>&-
	exec 3>/sys/kernel/debug/lcd44780-testbed/overlay
	dd if="/overlays/$1.dtbo" bs=64k status=none >&3
	# Virtual time passes only when every probe has done what it can.
	sleep 1
}

# finds NAME TEXT [COMMAND...]
finds()
{
	local name="$1" text="$2"

	shift 2
	check "doctor finds $name" says 1 "$text" "$@" lcdctl doctor
}

# Do as doctor says, where it says "echo ... | sudo tee ...".
follow_advice()
{
	lcdctl doctor | sed -n 's/^ *\(echo .*\) | sudo tee /\1 >/p' | sh -e
	eventually test -e /dev/lcd0
	lcdctl print "$1"
	shows "its advice brings the display back" "$1|"
}

as_pi()
{
	start-stop-daemon -S -c pi -p /none -x /usr/local/bin/"$1" -- "$2"
}

no_overlay()
{
	check 'without a display, lcdctl points to doctor' says 1 "'lcdctl doctor'" lcdctl clear
	finds 'no overlay' 'the overlay is not loaded'
	mkdir -p /boot/firmware/overlays
	echo '#dtoverlay=lcd44780' >/boot/firmware/config.txt
	finds 'no overlay file' 'has no lcd44780.dtbo'
	: >/boot/firmware/overlays/lcd44780.dtbo
	finds 'no line in config.txt' 'to /boot/firmware/config.txt and reboot'
	echo 'dtoverlay=lcd44780,pin_bl=18' >>/boot/firmware/config.txt
	finds 'a reboot that is due' 'asks for it: reboot'
}

wrong_driver()
{
	apply sound
	finds 'no module' 'sudo modprobe lcd44780-gpio'
	insmod /modules/charlcd.ko
	insmod /modules/hd44780_common.ko
	insmod /modules/hd44780.ko
	insmod /modules/lcd44780-gpio.ko
	finds "the kernel's driver" 'the driver hd44780 has it'
	follow_advice ours
	rmmod hd44780
}

blank_panel()
{
	check 'doctor finds a sound display sound' says 0 '/dev/lcd0 front: 16x2' lcdctl doctor
	check_equal 'and takes the simulator for no display' 1 "$(lcdctl doctor | grep -c ' device ')"
	check 'and explains a row of blocks' says 0 'A row of solid blocks: the panel' lcdctl doctor

	lcdctl -d front mode display=off backlight=off
	finds 'the display off' 'mode display=on'
	finds 'the backlight off' 'backlight on'
	lcdctl mode display=on backlight=on

	echo 'absent 0' >"$PANEL/control"
	lcdctl repair 2>/dev/null
	finds 'an unplugged panel' 'the panel does not answer'
	echo present >"$PANEL/control"
	echo 'stuck 1' >"$PANEL/control"
	lcdctl repair 2>/dev/null
	finds 'a stuck panel' 'busy flag never clears'
	echo 'stuck 0' >"$PANEL/control"
	lcdctl repair
}

permissions()
{
	finds 'no udev rule' 'install the udev rule' as_pi
	chgrp lcd /dev/lcd0
	chmod 660 /dev/lcd0
	finds 'a user outside the group' 'sudo usermod -aG lcd pi' as_pi
	check 'and lcdctl names the group' says 1 'join the group lcd' as_pi lcdctl clear
}

held_pin()
{
	apply held-pin
	finds 'a held pin with libgpiod 1' "line 6 of gpiochip0 (data-gpios) is held by 'heartbeat'"
	check 'and with libgpiod 2' says 1 "(data-gpios) is held by 'heartbeat'" lcdctl-gpiod2 doctor
	check_equal 'and blames no other' 1 "$(lcdctl-gpiod2 doctor | grep -c problem:)"
	echo leds >/sys/bus/platform/drivers/leds-gpio/unbind
	follow_advice freed

	apply refused
	finds 'a refused tree' 'the kernel log says: '
	finds 'and its property' display-height-chars
}

backpack()
{
	apply backpack
	finds 'that it needs i2c-dev' 'sudo modprobe i2c-dev'
	insmod /modules/i2c-dev.ko
	finds 'no answer on I2C' 'nothing answers at address 0x27 on I2C bus 0'
	finds 'the address that does answer' 'try addr=0x3f'
	echo 'i2c-silent 1' >"$PANEL/control"
	finds 'a bus with no backpack' 'check power, ground, SDA and SCL'

	insmod /modules/gpio-pcf857x.ko
	apply expander
	finds 'an expander that is missing' 'the GPIO chip that data-gpios names is not there'
	finds 'and its address' 'try addr=0x3f'
}

set +e
mkdir -p /etc
printf 'root:x:0:0::/:/bin/sh\npi:x:1000:1000::/:/bin/sh\n' >/etc/passwd
printf 'root:x:0:\npi:x:1000:\nlcd:x:900:\n' >/etc/group
insmod /modules/leds-gpio.ko
insmod /modules/lcd44780-testbed.ko
insmod /modules/lcd44780-sim.ko panels=0
insmod /modules/lcd44780.ko
insmod /modules/lcd44780-pcf8574.ko

no_overlay
wrong_driver
blank_panel
permissions
held_pin
backpack
