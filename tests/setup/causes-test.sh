# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# In the guest: each way for a search to fail ends with its own cause.
# shellcheck source=helpers.sh
. /tests/helpers.sh

LEAVE='Go on?=y'

questions()
{
	plug backpack
	ends_with 'Enter at "Go on?"' 'nothing was tried' at_terminal '' setup
	check_equal '... brings no menu' '' "$(echo "$output" | grep 'one of these')"
	ends_with 'a panel that answers, but is not seen' 'contrast trimmer' at_terminal "$LEAVE
begin with=n
Look again=n" setup
	printed '... and its supply is named' '3.3 V'
	check '... and nothing is left' test ! -e /dev/lcd0 -a ! -e /etc/lcd44780
	# This person gives up only with ^D.
	check '... but it asks as long as the user looks' says 1 'too many questions' \
		at_terminal "$LEAVE
begin with=n" setup
	plug backpack 'device = "mcp23008"' 'address = <0x20>'
	ends_with 'one that cannot answer' 'give its --pins' at_terminal "$LEAVE
begin with=n" setup
}

the_machine()
{
	local bus

	plug backpack 'address = <0x50>'
	check 'only silence gets "check the wires"' says 1 'check the wires' lcdctl setup --yes
	plug backpack
	ends_with 'a size that the driver refuses' 'hit,enable-pins' lcdctl setup --yes --size 40x4

	bus=$(echo /sys/bus/i2c/devices/i2c-*)
	echo stranger 0x27 >"$bus/new_device"
	ends_with 'a client with no driver' 'a device with no driver (stranger)' lcdctl setup --yes
	echo "$output" | sed -n '$s/.*\(echo .*\) | sudo tee /\1 >/p' | sh
	succeeds '... and its cure works' lcdctl setup --yes

	rmdir /sys/kernel/config/lcd44780/*/*/ /sys/kernel/config/lcd44780/*/
	check 'doctor finds a saved display that is not up' says 1 "'sudo lcdctl setup' does" lcdctl doctor
	rmmod lcd44780_pcf8574
	ends_with 'a missing module' 'lcd44780-pcf8574 is not installed' lcdctl setup
	check "... in doctor's words" says 1 "${output##*was: }" lcdctl doctor
	printed '... which name DKMS' 'dkms status'
	insmod /modules/lcd44780-pcf8574.ko
	lcdctl setup --undo >/dev/null
	rmmod lcd44780_configfs
	ends_with 'that of configfs, before any question' 'lcd44780-configfs is not installed' \
		at_terminal "$LEAVE
begin with=n" setup
	insmod /modules/lcd44780-configfs.ko
}

existing_displays()
{
	plug backpack '{lcd@27 { compatible = "hit,hd44780-pcf8574"; reg = <0x27>; hit,bus-readable;
		display-width-chars = <16>; display-height-chars = <2>; };'
	lcdctl print mine
	check "a display by the user's own line is named" says 0 '/dev/lcd0, a 16x2, works already' \
		at_terminal '' setup
	check '... unattended too' says 0 /dev/lcd0 lcdctl setup --yes --size 16x2
	check '... and by its address' says 0 /dev/lcd0 lcdctl setup --type pcf8574 --address 0x27
	ends_with '... but not changed' 'setup did not make /dev/lcd0' lcdctl setup --size 20x4
	ends_with '... nor taken for another' 'the place of /dev/lcd0' lcdctl setup --add --yes
	shows '... and keeps its text' 'mine|'

	unplug
	echo hello >/dev/lcd0
	plug backpack '{lcd@27 { compatible = "hit,hd44780-pcf8574"; reg = <0x27>;
		display-width-chars = <16>; display-height-chars = <2>; };'
	ends_with 'a file in the place of the node' '/dev/lcd0 is an ordinary file' lcdctl setup --yes
	check "... in doctor's words" says 1 "${output#lcdctl: }" lcdctl doctor
	rm /dev/lcd0
	lcdctl setup >/dev/null
	works '... and the cure gives a node'
}

last_words()
{
	plug backpack
	printf 'root:x:0:\nlcd:x:900:pi\n' >/etc/group
	succeeds 'under sudo' env SUDO_USER=pi lcdctl setup --yes
	printed '... setup suggests a command that works now' 'Try: sudo lcdctl -d lcd0 print Hello'
	printed '... a new login' 'log in again'
	printed '... and the launcher' 'python3 -m lcd44780'

	echo size=big >>/etc/lcd44780/display1.conf
	rmdir /sys/kernel/config/lcd44780/*/*/ /sys/kernel/config/lcd44780/*/
	control reset-counters
	ends_with 'a record that cannot be read' 'display1.conf is left alone: size must' \
		lcdctl setup --yes
	check_equal '... stops the search' 0 "$(state i2c_messages)"
	rm -r /etc/lcd44780
}

questions
the_machine
existing_displays
last_words
unplug
end_of_checks
