# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# In the guest: setup on pi.dtso. "before" sets its modules up; "after" follows a reboot.
# shellcheck source=helpers.sh
. /tests/helpers.sh

CONFIG=/boot/firmware/config.txt
CUSTOM=/etc/default/raspi-firmware-custom
SIM_DRIVER=/sys/bus/platform/drivers/lcd44780-sim-backpack
GPIO_PINS=rs=8,en=10,d4=4,d5=5,d6=6,d7=7,bl=12
# It ends in a section for another model, and with no newline.
ORIGINAL='# mine
dtparam=audio=on
[cm5]
dtoverlay=dwc2,dr_mode=host'

# stand_in NAME SCRIPT: for one of Raspberry Pi OS's programs, which logs how it is called.
stand_in()
{
	printf '#!/bin/sh\necho %s "$*" >>/tmp/calls\n%s\n' "$1" "$2" >"/usr/bin/$1"
	chmod +x "/usr/bin/$1"
}

# look_at N: that panel, and the display on it.
look_at()
{
	PANEL=$SIMULATOR/panel$1
	export LOOK_AT="$PANEL"
	for LCD in /sys/class/lcd44780/lcd*; do
		case $(readlink -f "$LCD")/$1 in
		*/panel"$1"/* | */platform/lcd44780*/0 | */platform/*.lcd44780*/0) break ;;
		esac
	done
	LCD=${LCD##*/}
}

# round_trip NAME FILE FORMAT: setup adds to a FILE that printf makes, and --undo gives it back.
round_trip()
{
	# shellcheck disable=SC2059 # the format is the text
	printf "$3" | tee /tmp/original >"$2"
	lcdctl setup --type hc595 >/dev/null
	check "$1: the block is added" grep '^dtoverlay=lcd44780-spi,hc595' "$2"
	cp "$2" /tmp/with-block
	lcdctl setup --undo >/dev/null
	check "$1: --undo gives back every byte" cmp /tmp/original "$2"
}

files()
{
	round_trip 'an older /boot/config.txt' /boot/config.txt 'a=1\n'
	round_trip 'an empty file' $CONFIG ''
	check_equal '... while the stub in /boot is left' a=1 "$(cat /boot/config.txt)"
	round_trip 'no last newline' $CONFIG 'a=1'
	round_trip 'DOS lines' $CONFIG 'a=1\r\nb=2'
	check_equal '... which the block has too' 1 "$(grep -cv "$(printf '\r')" /tmp/with-block)"

	mkdir -p /etc/default
	echo "# Put your own lines in $CUSTOM" >$CONFIG
	echo 'no labels' >/boot/firmware/bcm2837-rpi-3-b.dtb
	round_trip "Debian's image" $CUSTOM 'b=2\n'
	check '... and it has the flag for its trees' grep -q ,upstream /tmp/with-block
	rm /boot/firmware/*.dtb

	echo a=1 >$CONFIG
	lcdctl setup --type hc595 >/dev/null
	echo later=1 >>$CONFIG
	lcdctl setup --size 20x4 >/dev/null
	check_equal 'a change rewrites the block in its place' '1 later=1' \
		"$(grep -c 'hc595.*display_width=20' $CONFIG) $(tail -n 1 $CONFIG)"
	sed -i '/setup: end/d' $CONFIG
	cp $CONFIG /tmp/original
	check 'half a block is an error' says 1 'only half' lcdctl setup --undo
	check '... and is left' cmp /tmp/original $CONFIG
	rm -r /etc/lcd44780

	mount -t tmpfs -o size=8k boot /boot/firmware
	yes '#' | head -c 4090 | tee /tmp/original >$CONFIG
	check 'a full partition is an error' says 1 'which is unchanged' lcdctl setup --type hc595
	check '... that leaves the file whole' cmp /tmp/original $CONFIG
	umount /boot/firmware
}

on_i2c()
{
	echo panel1 >$SIM_DRIVER/unbind
	check 'with I2C off and no dtparam, setup says what to do' says 1 'add dtparam=i2c_arm=on' \
		lcdctl setup --yes
	stand_in dtparam "echo panel1 >$SIM_DRIVER/bind"
	check '--dry-run would turn it on' says 0 'Would run: dtparam i2c_arm=on' lcdctl setup --dry-run
	check '... and has not' test ! -e /tmp/calls

	succeeds 'setup turns I2C on' lcdctl setup --yes --size 20x4 --rom a02
	check_equal '... with dtparam' 'dtparam i2c_arm=on' "$(cat /tmp/calls)"
	look_at 1
	works '... and the text shows at once' "$LCD"
	check_equal 'the backup is the file as it was' "$ORIGINAL" "$(cat $CONFIG.lcd44780-backup)"

	check '--dry-run prints the line' says 0 'dtoverlay=lcd44780-i2c,st7032,i2c-path=/panel2' \
		lcdctl setup --dry-run --bus panel2 --type st7032 --vdd 3.3
	check '... and does not add it' test "$(grep -c st7032 $CONFIG)" = 0
	check 'a display is added on another bus' \
		lcdctl setup --bus panel2 --type st7032 --address 0x3e --vdd 3.3 --size 8x2 --contrast 45

	look_at 4
	succeeds 'a Grove is added at a terminal' at_terminal 'Go on?=y
not a sensor=y' setup --bus panel4
	check '... with its backlight' grep 'pca9633,rgb_addr=0x60' $CONFIG
	check 'a change must say which display' says 2 'say which' lcdctl setup --size 8x1
}

on_gpio()
{
	look_at 0
	check 'a pin of I2S is not taken' says 1 'GPIO 0 (rs) belongs to I2S' \
		lcdctl setup --type gpio --pins rs=0,en=10,d4=4,d5=5,d6=6,d7=7
	check_equal '... and no line has moved' 0 "$(state e_cycles)"
	succeeds 'on finding no new display on I2C, setup offers GPIO' at_terminal "one of these=gpio
How is it wired=$GPIO_PINS" setup --add
	printed '... with the known wirings and their clashes' 'GPIO 18 (d6) belongs to I2S'
	look_at 0
	works '... and the text shows at once' "$LCD"
	check "another display's pin is not taken" says 1 'GPIO 8 (rs) is held by' \
		lcdctl setup --type gpio --pins rs=8,en=11,d4=4,d5=5,d6=6,d7=7
	check '... nor given to SPI' says 1 'GPIO 10 (MOSI) is held by' lcdctl setup --type piface
}

on_spi()
{
	echo '/dts-v1/; /plugin/; &{/panel3} { display@0 { compatible = "hit,hd44780-74hc595";
		reg = <0>; spi-max-frequency = <500000>;
		display-width-chars = <16>; display-height-chars = <2>; }; };' | dtc -q -o /tmp/dtbo
	# The overlay lasts while its file is open.
	stand_in dtoverlay 'exec 3>/sys/kernel/debug/lcd44780-testbed/overlay
		dd if=/tmp/dtbo bs=64k status=none >&3
		sleep 100000 >/dev/null 2>&1 &'
	succeeds 'a display is added on SPI' lcdctl setup --type hc595
	check_equal '... with dtoverlay' 'dtoverlay lcd44780-spi hc595 display_width=16 display_height=2' \
		"$(tail -n 1 /tmp/calls)"
	look_at 3
	works '... and the text shows at once' "$LCD"
}

before()
{
	mkdir -p /boot/firmware
	files
	printf %s "$ORIGINAL" >$CONFIG
	on_i2c
	on_spi
	on_gpio
	check_equal 'no line is too long for the firmware' '' "$(awk 'length > 98' $CONFIG)"
	tar -C / -c boot etc/lcd44780 | base64 | sed 's/^/disk: /'
}

after()
{
	local n sums

	for n in 0 1 2 3 4; do
		look_at $n
		works "after a reboot, panel$n shows its text" "$LCD"
	done
	look_at 0
	check_equal '... the GPIO panel is lit' 1 "$(state backlight)"
	look_at 2
	check_equal '... the ST7032 has its contrast' 45 "$(state contrast)"
	look_at 1
	check_equal '... and the backpack its light and ROM' '1 a02' \
		"$(state backlight) $(cat "/sys/class/lcd44780/$LCD/rom")"

	sums=$(md5sum /boot/firmware/* /etc/lcd44780/*)
	check '--restore has nothing to do' lcdctl setup --restore
	check_equal 'nor has a second run' 5 "$(lcdctl setup | grep -c 'nothing has changed')"
	check_equal '... and the files are the same' "$sums" "$(md5sum /boot/firmware/* /etc/lcd44780/*)"
	check "a change to the firmware's display waits" says 0 'next boot' \
		lcdctl setup --address 0x20 --rom a00
	check '... and takes no pin of I2S' says 1 'GPIO 0 (bl) belongs to I2S' \
		lcdctl setup --type gpio --pins "${GPIO_PINS%12}0"
	check '--undo can take one display' says 0 'stays until' lcdctl setup --undo --type st7032
	check_equal '... and leaves the others' 4 "$(grep -c dtoverlay=lcd44780 $CONFIG)"
	lcdctl setup --undo >/dev/null
	check_equal '--undo gives config.txt back' "$ORIGINAL." "$(cat $CONFIG; echo .)"
}

"$1"
end_of_checks
