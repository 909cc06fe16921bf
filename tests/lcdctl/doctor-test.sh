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
	finds 'that none is set up, on a machine that is no Pi' "run 'sudo lcdctl setup', or give it a node"
	finds 'that its modules are missing' 'dkms status'
	mkdir -p "/lib/modules/$(uname -r)"
	printf '%s:\n' /modules/*.ko >"/lib/modules/$(uname -r)/modules.dep"
	mkdir -p /boot/firmware/overlays
	echo '#dtoverlay=lcd44780' >/boot/firmware/config.txt
	finds 'no overlay' 'the overlay is not loaded'
	finds 'no overlay file' 'has no lcd44780.dtbo'
	: >/boot/firmware/overlays/lcd44780.dtbo
	finds 'no line in config.txt' 'to /boot/firmware/config.txt and reboot'
	echo 'dtoverlay=lcd44780,pin_bl=18' >>/boot/firmware/config.txt
	finds 'a reboot that is due' 'asks for it: reboot'
	echo 'no labels' >/boot/firmware/bcm2837-rpi-3-b.dtb
	finds "a tree that is not Raspberry Pi's own" 'need the flag upstream'
	echo '# /etc/default/raspi-firmware-custom' >/boot/firmware/config.txt
	finds "where Debian's image wants the line" 'to /etc/default/raspi-firmware-custom and'
	echo os_prefix=current/ >/boot/firmware/config.txt
	mkdir -p /boot/firmware/current/overlays
	: >/boot/firmware/current/overlays/README
	finds "where Ubuntu's wants the overlay" 'current/overlays has no lcd44780.dtbo'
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
	mv /dev/i2c-0 /dev/away
	finds 'that it needs i2c-dev' 'sudo modprobe i2c-dev'
	mv /dev/away /dev/i2c-0
	finds 'no answer on I2C' 'nothing answers at address 0x27 on I2C bus 0'
	finds 'the address that does answer' 'try addr=0x3f'
	echo 'i2c-silent 1' >"$PANEL/control"
	finds 'a bus with no backpack' 'check the wires: power, ground'

	insmod /modules/gpio-pcf857x.ko
	apply expander
	finds 'an expander that is missing' 'the GPIO chip that data-gpios names is not there'
	finds 'and its address' 'try addr=0x3f'
}

problems()
{
	lcdctl doctor | sed -n 's/^  problem: //p'
}

clashes()
{
	apply clash
	check 'a display takes the pins of other devices in silence' test -e /dev/lcd0
	check_equal 'doctor names each of them, and no other' "$(
		echo 'GPIO 4 (data-gpios) is also a pin of I2S (/i2s)'
		echo 'GPIO 10 (enable-gpios) is also a pin of SPI (/spi)'
		echo 'GPIO 8 (rs-gpios) is also a pin of the UART (/serial)'
		echo 'GPIO 12 (backlight-gpios) is also a pin of I2C (/i2c)'
	)" "$(problems)"
	finds 'them without root' 'also a pin of I2S' as_pi

	apply clash-refused
	check 'the probe gives -22' says 0 'lcd44780-gpio failed with error -22' dmesg
	finds 'a clash after a failed probe' 'GPIO 4 (data-gpios) is also a pin of I2S'
}

other_buses()
{
	local module

	insmod /modules/lcd44780-mcp.ko
	for module in i2c mcp230xx spi mcp23s17 74hc595; do
		apply $module
		finds "that lcd44780-$module is not loaded" "sudo modprobe lcd44780-$module"
		insmod /modules/lcd44780-$module.ko
		check 'and then a sound display' says 0 '/dev/lcd0: 16x2' lcdctl doctor
		echo /sys/bus/*/drivers/lcd44780-$module/*[.-]* | sed 's|.*/||' \
			>"$(echo /sys/bus/*/drivers/lcd44780-$module)/unbind"
		follow_advice $module
		check_equal 'and reads no chip that only listens' 0 "$(state illegal_reads)"
	done

	apply bad-reset
	finds 'a reset line that is not there' 'reset-gpios names line 99'
	apply bad-select
	finds 'a chip select that is not there' 'its bus made no device of it'
	apply no-bus
	finds 'a bus with no driver' 'its bus, /panel0, has no driver'
}

rgb_backlight()
{
	apply rgb
	finds 'a backlight chip with no driver' "the backlight's chip, nxp,pca9633, has no driver"
	insmod /modules/leds-pca963x.ko
	finds 'no module for its colours' 'sudo modprobe lcd44780-rgb'
	insmod /modules/lcd44780-rgb.ko
	check 'and then a sound display' says 0 '/dev/lcd0: 16x2' lcdctl doctor
	check_equal 'and takes its backlight for no display' 1 "$(lcdctl doctor | grep -c ' device ')"
}

# blames_no_chip NAME
blames_no_chip()
{
	check_equal "doctor doubts no PCF8574 $1" '' "$(lcdctl doctor | grep -i -e mcp -e likely)"
}

wrong_chip()
{
	local chip

	for chip in mcp23008 mcp23017; do
		apply $chip-unseen
		check_equal "doctor knows an $chip by its registers" "needs the flag $chip" \
			"$(lcdctl doctor | grep -o 'needs the flag.*')"
	done
	apply pcf8574-unseen
	finds 'a PCF8574 at the same address' 'try addr=0x21'
	blames_no_chip 'that it finds'
	apply pcf8574-at-20
	blames_no_chip "that works at an MCP's usual address"

	apply mcp23008-at-20
	finds "an MCP23008 under the PCF8574's driver" 'likely no PCF8574: try the flag mcp23008'
	apply mcp23008-at-21
	finds 'one at another address' 'needs the flag mcp23008'
	apply mcp23008-unread
	check 'and one that is not read' says 0 'if nothing shows, the chip at 0x20' lcdctl doctor

	apply aip31068-unseen
	finds 'an AiP31068 at its own address' 'needs the flag aip31068'
	check_equal 'and does not read it' 0 "$(state illegal_reads)"
	apply aip31068-at-3e
	finds "an AiP31068 that the PCF8574's driver has hung" 'the flag aip31068, and cut'
	apply st7032-at-3e
	echo reset-counters >"$PANEL/control"
	finds 'an ST7032 under that driver' 'or st7032'
	check_equal 'and does not read it' 0 "$(state illegal_reads)"
}

set +e
mkdir -p /etc
printf 'root:x:0:0::/:/bin/sh\npi:x:1000:1000::/:/bin/sh\n' >/etc/passwd
printf 'root:x:0:\npi:x:1000:\nlcd:x:900:\n' >/etc/group
insmod /modules/leds-gpio.ko
insmod /modules/lcd44780-testbed.ko
insmod /modules/lcd44780-sim.ko panels=0
insmod /modules/lcd44780.ko

no_overlay
insmod /modules/lcd44780-pcf8574.ko
wrong_driver
blank_panel
permissions
held_pin
clashes
backpack
other_buses
rgb_backlight
wrong_chip
end_of_checks
