# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# In the guest: what setup keeps on a machine that is no Raspberry Pi, and its command line.
# shellcheck source=helpers.sh
. /tests/helpers.sh

RECORD=/etc/lcd44780/display1.conf

# As a reboot would.
forget_displays()
{
	rmdir /sys/kernel/config/lcd44780/*/*/ /sys/kernel/config/lcd44780/*/
}

misuse()
{
	local text="$1"

	shift
	check "setup $(echo "$*" | tr '\n' ' ')is explained" says 2 "$text" lcdctl setup "$@"
}

lasting()
{
	local before

	plug backpack 'pins = "4567EWSb"' 'rows = <4>' 'columns = <20>'
	lcdctl setup --yes --size 20x4 >/dev/null
	check_equal 'the record has a format' 2 "$(recorded format)"

	lcdctl print mine
	before=$(stat -c '%i %Y' $RECORD)
	control reset-counters
	check 'a second run changes nothing' says 0 'nothing has changed' lcdctl setup --yes --size 20x4
	check 'nor does one at a terminal' says 0 'nothing has changed' at_terminal '' setup
	check '... nor --restore' lcdctl setup --restore
	check_equal '... in the file or on the glass' "$before 0" \
		"$(stat -c '%i %Y' $RECORD) $(state glass_changes)"

	forget_displays
	check '--restore succeeds' lcdctl setup --restore
	works '... and brings the display back'

	check 'a flag changes a recorded display' lcdctl setup --rom a02
	check_equal '... at once, and in its record' 'a02 a02 20x4' \
		"$(cat /sys/class/lcd44780/lcd0/rom) $(recorded rom size)"
	check 'a change that the driver refuses is an error' says 1 'stays as it was' \
		lcdctl setup --size 40x4
	works '... and the display stays'

	cp $RECORD /tmp/record
	check '--undo --dry-run only tells' says 0 "Would remove $RECORD" lcdctl setup --undo --dry-run
	check '... and the display stays' test -e /dev/lcd0 -a -e $RECORD
	check '--undo succeeds' lcdctl setup --undo
	check '... and leaves nothing' test ! -e /dev/lcd0 -a ! -e /etc/lcd44780

	unplug
	mkdir /etc/lcd44780
	cp /tmp/record $RECORD
	check '--restore waits for a bus that is not there' lcdctl setup --restore
	sed 's/^format=2/format=3/' /tmp/record >$RECORD
	check 'a record of a later format is left alone' says 1 'format=1' lcdctl setup --undo
	sed 's/^size=.*/size=big/' /tmp/record >$RECORD
	check 'a bad record is explained' says 1 'size must be like 20x4' lcdctl setup --restore
	rm -r /etc/lcd44780
}

parameters()
{
	local display=/sys/class/lcd44780/lcd0

	plug backpack 'row-addresses = <4 0x44>'
	succeeds '--set works with no overlay' lcdctl setup --yes --set row1_addr=0x44 --set row0_addr=4 \
		--set 'boot_text=Say "hi"' --set label=front --set refresh_ms=700 --set exclusive \
		--chip hd44780a
	forget_displays
	lcdctl setup --restore
	comes_to_show '... and after a reboot' 'Say "hi"|'
	check_equal '... for each kind of value' 'front 700 1' \
		"$(cat $display/label $display/refresh_interval_ms $display/exclusive | xargs)"
	works '... and a list' front
	check 'what only an overlay can do is refused' says 2 'can take lcd3' lcdctl setup --set lcd3
	check '... and so is a pin that --pins gives' says 2 '--pins does' lcdctl setup --set pin_rs=3
}

# The bystander and the backlight chip answer for the multiplexers, which pass everything.
multiplexers()
{
	local mux='compatible = "nxp,pca9548"; reg = ' channel

	plug backpack 'bystander-address = <0x70>' 'light = "dfrobot-v2"' 'light-address = <0x71>' \
		"{mux@70 { $mux <0x70>; }; mux@71 { $mux <0x71>; };"
	channel=$(readlink /sys/bus/i2c/devices/*-0071/channel-2)
	succeeds 'a display behind the second of two multiplexers' lcdctl setup --yes --bus "${channel##*-}"
	forget_displays
	lcdctl setup --restore
	check '... comes back on its channel' test -e /sys/bus/i2c/devices/*-0071/channel-2/*-0027/lcd44780
	works '... and works'

	plug backpack 'bystander-address = <0x70>' "{mux@70 { $mux <0x70>; };"
	channel=$(readlink /sys/bus/i2c/devices/*-0070/channel-2)
	mkdir /etc/lcd44780
	printf '%s\n' format=1 type=pcf8574 "adapter=$(cat "/sys/bus/i2c/devices/${channel##*/}/name")" \
		address=0x27 size=16x2 >$RECORD
	lcdctl setup --restore
	works "a record of format 1 has the channel's own name"
}

command_line()
{
	misuse "not '99x9'" --size 99x9
	misuse 'unrecognized option' --colour
	misuse 'one argument too many' now
	misuse 'exclude each other' --undo --add
	misuse 'twice' --pins rs=1,en=1
	misuse 'one line' --rom 'a00
dtoverlay=other'
	plug backpack
	misuse 'no such ROM' --yes --rom a00,pin_rw=1
	misuse 'must include' --yes --pins rs=1
	check 'a bus that is not there is an error' says 1 "no I2C bus '7'" lcdctl setup --bus 7
	echo 'pi:x:1000:1000::/:/bin/sh' >/etc/passwd
	check 'setup needs root' says 1 'sudo lcdctl setup' \
		start-stop-daemon -S -c pi -p /none -x /usr/local/bin/lcdctl -- setup
}

lasting
parameters
multiplexers
command_line
end_of_checks
