# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# In the guest: setup on pi.dtso. "before" sets its modules up; "after" follows a reboot, and
# "upgraded" one with the files that 1.1.0 wrote for the same modules.
# shellcheck source=helpers.sh
. /tests/helpers.sh

CONFIG=/boot/firmware/config.txt
GPIO_PINS=rs=8,en=10,d4=4,d5=5,d6=6,d7=7,bl=12
# It ends in a section for another model, and with no newline.
ORIGINAL='# mine
dtparam=audio=on
[cm5]
dtoverlay=dwc2,dr_mode=host'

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

on_i2c()
{
	mv /usr/bin/dtparam /tmp
	ends_with 'I2C is off, and there is no dtparam' 'add dtparam=i2c_arm=on' lcdctl setup --yes
	mv /tmp/dtparam /usr/bin
	check '--dry-run would turn it on' says 0 'Would run: dtparam i2c_arm=on' lcdctl setup --dry-run
	check '... and has not' says 0 'No overlays' dtoverlay -l

	succeeds 'setup turns I2C on' lcdctl setup --yes --size 20x4 --rom a02 --set label=front
	look_at 1
	works '... and the text shows at once' "$LCD"
	check_equal 'the backup is the file as it was' "$ORIGINAL" "$(cat $CONFIG.lcd44780-backup)"

	check '--dry-run prints the line' says 0 'dtoverlay=lcd44780-i2c,st7032,bus=3,' \
		lcdctl setup --dry-run --bus panel2 --type st7032 --vdd 3.3
	check '... and does not add it' test "$(grep -c st7032 $CONFIG)" = 0
	check 'a display is added on another bus' \
		lcdctl setup --bus 3 --type st7032 --address 0x3e --vdd 3.3 --size 8x2 --contrast 45

	look_at 4
	succeeds 'a Grove is added at a terminal' at_terminal 'Go on?=y
not a sensor=y' setup --bus panel4
	check '... with its backlight' grep 'pca9633,rgb_addr=0x60' $CONFIG
	check_equal '... which is lit at once' 255 "$(state light_out1)"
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
	succeeds 'a display is added on SPI' lcdctl setup --type hc595
	look_at 3
	works '... and the text shows at once' "$LCD"
}

before()
{
	printf %s "$ORIGINAL" >$CONFIG
	on_i2c
	on_spi
	on_gpio
	check_equal 'no line is too long for the firmware' '' "$(awk 'length > 98' $CONFIG)"
	tar -C / -c boot etc/lcd44780 | base64 | sed 's/^/disk: /'
}

all_work()
{
	local n

	for n in 0 1 2 3 4; do
		look_at $n
		works "$1, panel$n shows its text" "$LCD"
	done
}

# moved NAME SED-SCRIPT RECORD FLAG...: the record was written on another model.
moved()
{
	local name="$1"

	sed -i "$2" "/etc/lcd44780/$3.conf"
	shift 3
	check "a card from $name" says 0 'next boot' lcdctl setup "$@"
}

upgraded()
{
	local header='s/^adapter=.*/adapter=bcm2835 (i2c@7e804000)/; s/^\(adapter-parent=\).*/\13f804000.i2c/'

	cp /tests/format-1/config.txt $CONFIG
	cp /tests/format-1/*.conf /etc/lcd44780
	all_work 'with the files of 1.1.0'
	succeeds 'setup takes them' lcdctl setup
	check_equal '... and only gives a bus by its number' \
		"$(grep -v st7032 /tests/format-1/config.txt)" "$(grep -v st7032 $CONFIG)"
	check '... in the place of its path' \
		grep -x 'dtoverlay=lcd44780-i2c,st7032,addr=0x3e,.*,vdd=3.3,bus=3' $CONFIG
	check_equal '... and the records stay as they are' "$(cat /tests/format-1/*.conf)" \
		"$(cat /etc/lcd44780/*.conf)"

	lcdctl setup --bus panel4 --set raw >/dev/null
	check_equal 'a change keeps every setting of a record' '-format=1 +format=2 +set=raw' \
		"$(diff -U0 /tests/format-1/display3.conf /etc/lcd44780/display3.conf | grep '^[-+][a-z]' | xargs)"

	moved 'a Pi 3' "$header" display1 --address 0x20 --rom a00
	cp /tests/format-1/display1.conf /etc/lcd44780
	moved 'a Pi 5' 's/^\(adapter-parent=\).*/\11f00074000.i2c/' display1 --bus 1 --size 16x4
	check_equal "... stays on the header's bus" '' "$(grep 'addr=0x20' $CONFIG | grep 'bus=\|-path=')"
	moved 'a Pi with another GPIO chip' 's/^gpiochip=.*/gpiochip=pinctrl-bcm2835/' display5 \
		--type gpio --pins "${GPIO_PINS%12}13"
	lcdctl setup --undo >/dev/null
	check_equal '--undo gives config.txt back' "$ORIGINAL." "$(cat $CONFIG; echo .)"
}

after()
{
	local sums

	all_work 'after a reboot'
	look_at 0
	check_equal '... the GPIO panel is lit' 1 "$(state backlight)"
	look_at 2
	check_equal '... the ST7032 has its contrast' 45 "$(state contrast)"
	look_at 1
	check_equal '... and the backpack its light, ROM and label' '1 a02 front' \
		"$(state backlight) $(cat "/sys/class/lcd44780/$LCD/rom" "/sys/class/lcd44780/$LCD/label" | xargs)"

	sums=$(md5sum /boot/firmware/config* /etc/lcd44780/*)
	check '--restore has nothing to do' lcdctl setup --restore
	check_equal 'nor has a second run' 5 "$(lcdctl setup | grep -c 'nothing has changed')"
	check_equal '... and the files are the same' "$sums" "$(md5sum /boot/firmware/config* /etc/lcd44780/*)"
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
