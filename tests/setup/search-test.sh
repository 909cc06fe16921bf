# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# In the guest: lcdctl setup finds each I2C product, and harms nothing else.
# shellcheck source=helpers.sh
. /tests/helpers.sh

LEAVE='Go on?=y'
tried=

# backpack NAME PINS PROPERTY...
backpack()
{
	local name="$1" pins="$2"

	shift 2
	plug backpack "pins = \"$pins\"" "$@"
	succeeds "$name: setup --yes succeeds" lcdctl setup --yes
	works "$name: the text is right"
	check_equal "$name: it is lit, and can be read" '1 yes ok' \
		"$(state backlight) $(recorded readable) $(cat /sys/class/lcd44780/lcd0/status)"
}

pin_maps()
{
	backpack YwRobot SWEB4567 backlight-clamps
	backpack SYDZ SWEB4567 'address = <0x3f>' 'start = "mid-byte"' 'start-nibble = <0>'
	backpack mjkdz 4567EWSb 'address = <0x20>'
	backpack LCDXIO 4567SWEb 'address = <0x38>' 'start = "4-bit"'
}

unlisted_maps()
{
	backpack 'mjkdz with an NPN' 4567EWSB backlight-clamps 'smbus = "byte"'
	backpack 'data in the middle' WS7654bE 'address = <0x3d>'
	backpack 'a slow clone' BEWS4567 backlight-clamps 'oscillator-hz = <140000>'
}

# What probing cannot find is given by flags.
other_panels()
{
	plug backpack 'chip = "ks0073"' 'rows = <4>' 'columns = <20>'
	succeeds 'a KS0073 is set up with --chip' lcdctl setup --yes --chip ks0073 --size 20x4
	works '... and the text is right'
	plug backpack 'pins = "SFEB4567"' 'rows = <4>' 'columns = <40>'
	succeeds 'a 40x4 is set up with --pins' \
		lcdctl setup --yes --pins rs=0,en2=1,en=2,bl=3,d4=4,d5=5,d6=6,d7=7
	works '... and the text is right'
}

# size NAME EXPECTED PROPERTY...
size()
{
	local name="$1" expected="$2"

	shift 2
	plug backpack "$@"
	succeeds "$name: setup succeeds at a terminal" at_terminal "$LEAVE" setup
	check_equal "$name: the glass settles its size" "$expected" "$(recorded size split)"
	works "$name: the text is right"
}

questions()
{
	size 20x4 '20x4 no' 'rows = <4>' 'columns = <20>'
	size 8x2 '8x2 no' 'columns = <8>'
	size 'split 16x1' '16x1 yes' 'rows = <1>' split-row

	plug backpack 'rows = <1>' split-row
	succeeds 'with --size 16x1 too' at_terminal "$LEAVE" setup --size 16x1
	works '... the split is found'

	plug backpack 'pins = "SWEb4567"'
	succeeds 'LCM1602: setup succeeds at a terminal' at_terminal "$LEAVE
most like=2" setup
	check_equal '... its light is found to be active low' '1 low' \
		"$(state backlight) $(recorded backlight)"
	check_equal '... the ROM is as answered' a02 "$(cat /sys/class/lcd44780/lcd0/rom)"
	shows '... and the glass says so' 'Ready|'

	plug backpack 'pins = "4567EWSb"' 'commands = "rw-tied-low 1"'
	check 'a grounded R/W needs --pins, unattended' says 1 'give --pins' lcdctl setup --yes
	succeeds '... and at a terminal the maps are tried' at_terminal "$LEAVE" setup
	works '... till the text is right'

	plug backpack
	check 'the end of input stops setup' says 1 'without an answer' \
		at_terminal "$LEAVE
How many rows=\\04" setup
	check '... and leaves nothing' test ! -e /dev/lcd0 -a ! -e /etc/lcd44780
	check '^C kills it' says 130 'How many rows' at_terminal "$LEAVE
How many rows=\\03" setup
	succeeds '... and the next run clears up after it' lcdctl setup --yes
}

# product NAME TYPE 'FLAGS FOR AN UNATTENDED RUN' PROPERTY...
product()
{
	local name="$1" type="$2" flags="$3"

	shift 3
	tried="$tried $type"
	plug backpack "$@"
	succeeds "$name: setup succeeds at a terminal" at_terminal "$LEAVE
volts=3.3" setup
	check_equal "$name: it is found to be $type" "$type" "$(recorded type)"
	[ "$(recorded address)" != 0x3e ] ||
		check_equal "$name: it is never read" 0 "$(state illegal_reads)"
	works "$name: the text is right"

	# The chip is now as the driver left it.
	lcdctl setup --undo >/dev/null
	# shellcheck disable=SC2086 # several flags
	succeeds "$name: and again, unattended" lcdctl setup --yes $flags
	works "$name: the text is right again"
}

products()
{
	local serial='device = "control-byte"' low='supply-microvolt = <3300000>'

	product MCP23008 mcp23008 '' 'device = "mcp23008"' 'address = <0x20>'
	product WIDE.HK mcp23008 '--pins widehk' 'device = "mcp23008"' 'pins = "4567SWBE"'
	product Elecfreaks mcp23008 '--pins elecfreaks' 'device = "mcp23008"' 'pins = "-B7654ES"'
	product PCF8574 pcf8574 '--type pcf8574'
	product MCP23017 mcp23017 '' 'device = "mcp23017"' 'address = <0x20>'
	product AiP31068 aip31068 '--type aip31068' "$serial" 'chip = "aip31068"' 'address = <0x3e>'
	check 'unattended, it is not guessed at' says 1 'give --type' \
		sh -c 'lcdctl setup --undo; lcdctl setup --yes'
	product US2066 us2066 '--size 20x4' "$serial" 'chip = "us2066"' 'address = <0x3c>' \
		'rows = <4>' 'columns = <20>'
	product ST7036i st7036i '--type st7036i --vdd 3.3 --size 20x2' "$serial" "$low" \
		'chip = "st7036"' 'address = <0x3c>' 'columns = <20>'
	product ST7032 st7032 '--type st7032 --vdd 3.3 --size 8x2 --contrast 17' "$serial" "$low" \
		'chip = "st7032"' 'address = <0x3e>' 'columns = <8>'
	check_equal '--contrast reaches the chip' 17 "$(state contrast)"
	lcdctl setup --undo >/dev/null
	check 'its supply is never guessed' says 2 '--vdd' lcdctl setup --yes --type st7032
	at_terminal "$LEAVE" setup --type st7032 --vdd 3.3 >/dev/null || true
	check_equal 'the contrast that was settled on is kept' '40 40' \
		"$(state contrast) $(recorded contrast)"

	plug backpack 'address = <0x3e>'
	succeeds 'a PCF8574A at 0x3e is found at a terminal' at_terminal "$LEAVE
on a backpack=y" setup
	works '... and works'

	# The rest are in spi-test.sh and pi-test.sh.
	check_equal 'every type on I2C has been set up' "$(listed_types | sed '/^gpio$/,$d' | sort)" \
		"$(echo "$tried" | xargs -n 1 | sort -u)"
}

backlight_chips()
{
	local light model address

	for light in $(lcdctl setup --help | sed -n 's/^Backlight chips: none//p'); do
		case $light in
		pca9633) model=$light address=0x62 ;;
		ktd2026) model=$light address=0x30 ;;
		sn3193*) model=sn3193 address=0x6b ;;
		*) model=$light address=0x2d ;;
		esac
		plug backpack 'device = "control-byte"' 'chip = "aip31068"' 'address = <0x3e>' \
			"light = \"$model\"" "light-address = <$address>"
		lcdctl setup --yes --type aip31068 --rgb "$light" >/dev/null
		check_equal "--rgb $light lights the board, with no overlay" 255 "$(state light_out1)"
	done
	check '--rgb with a chip that is not there' says 0 'pca9633 at 0x62 does not answer' \
		lcdctl setup --rgb pca9633
	check '... is found by doctor too' says 1 'pca9633 at 0x62 does not answer' lcdctl doctor
	lcdctl setup --rgb none >/dev/null
	check '--rgb none' test ! -e /sys/class/lcd44780/lcd0/backlight_chip
}

neighbours()
{
	local before address

	plug backpack 'address = <0x50>'
	check 'an empty bus is an error' says 1 'Found no display on I2C bus' lcdctl setup --yes
	check '... that leaves nothing' test ! -e /dev/lcd0 -a ! -e /etc/lcd44780

	for address in 0x27 0x3c 0x3e; do
		plug backpack 'address = <0x23>' "bystander-address = <$address>"
		before=$(md5sum <"$PANEL/bystander")
		succeeds "the display is found past a chip at $address" lcdctl setup --yes
		works '... and works'
		lcdctl setup --undo >/dev/null
		check '... which is not taken for an MCP23008' says 1 'no display was set up' \
			lcdctl setup --type mcp23008 --address $address
		check_equal '... and whose registers are unchanged' "$before" \
			"$(md5sum <"$PANEL/bystander")"
	done

	plug backpack
	check 'with nobody to ask, setup wants --yes' says 1 'give --yes' lcdctl setup
	check 'the answer to its question is no, unless it is yes' says 1 'Go on? [y/N]' \
		at_terminal '' setup
	check '--dry-run tells what it would do' says 0 'Would write /etc/lcd44780/display1.conf' \
		lcdctl setup --dry-run --yes
	check_equal '... and none of the three writes a byte, or a file' '0 ' \
		"$(wc -c <"$PANEL/port") $(ls /etc/lcd44780 2>/dev/null)"

	plug backpack '{expander@27 { compatible = "nxp,pcf8574"; reg = <0x27>; };'
	control reset-counters
	check "another driver's address is left alone" says 1 'belongs to the driver pcf857x' \
		lcdctl setup --type pcf8574 --address 0x27
	check_equal '... and sent nothing' 0 "$(state i2c_messages)"
}

pin_maps
unlisted_maps
other_panels
questions
products
backlight_chips
neighbours
unplug
end_of_checks
