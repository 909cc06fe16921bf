# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# In the guest. The simulated panels are made through configfs too, as devices "sim-*".
# shellcheck source=../harness/panel.sh
. /tests/panel.sh
# shellcheck source=describe.sh
. /tests/describe.sh

# plug_in KIND [PROPERTY...]: sets BUS to the adapter's number, if it has one.
plug_in()
{
	describe hardware "sim-$1" label='"panel0"' "$2" "$3" ${4:+"$4"}
	put hardware/live 1
	BUS=$(grep -lx panel0 /sys/bus/i2c/devices/*/name 2>/dev/null | sed 's/.*i2c-//; s|/name||')
}

# example N: the manual's, on the simulated bus and chip.
example()
{
	sed "s|^modprobe .*|[ ! -x /sbin/modprobe ] \|\| /sbin/&|; s/i2c-3/i2c-$BUS/; s/^echo 3 /echo $BUS /
	     s/ftdi/panel0/g" "/tests/example$1" | sh -e
}

# refuses FILE VALUE ERROR
refuses()
{
	check "$1 refuses '$(echo "$2" | cut -c1-20)': $3" says 1 "$3" put "$1" "$2"
}

logged()
{
	dmesg | tail -n 5 | grep -F "$1"
}

mount -t configfs configfs /sys/kernel/config

plug_in backpack sim,rows=2 sim,columns=16
check "new_device, as in the manual" example 1
printf '0123456789abcdefcut\nsecond' >/dev/lcd0
shows '... gives a 16x2' '0123456789abcdef|second'
remove hardware

plug_in backpack sim,rows=4 sim,columns=20
check "a 20x4 on I2C, as in the manual" example 2
printf 'a\nb\nc\n0123456789abcdefghij' >/dev/lcd0
shows '... has its numbers' 'a|b|c|0123456789abcdefghij'
printf '\f\303\251' >/dev/lcd0
check_equal '... its string' e9 "$(bytes cells 0 1)"
check '... and its flag' test "$(state status_reads)" -gt 0
check_equal '... and names its device' "$BUS-0027" "$(cat $CONFIG/front/dev_name)"

refuses front/live 1 busy
refuses front/live maybe Invalid
refuses front/address 0x78 Invalid
refuses front/i2c_bus -2 Invalid
refuses front/compatible '../a b' Invalid
refuses front/display-width-chars/value twenty Invalid
refuses front/display-width-chars/value 4294967296 range
refuses front/display-width-chars/value '1 2 3 4 5 6 7 8 9' 'too long'
refuses front/display-width-chars/value '"open' Invalid
refuses front/display-width-chars/value "\"$(printf %510s '')\"" 'too long'
check_equal 'a refused value loses nothing' 20 "$(cat $CONFIG/front/display-width-chars/value)"

describe twin hit,hd44780-pcf8574 display-height-chars=2 display-width-chars=16
put twin/i2c_bus 999
refuses twin/live 1 'No such device'
put twin/i2c_bus "$BUS"
refuses twin/live 1 busy
remove twin

put front/live 0
check 'live 0 removes the display' test ! -e /dev/lcd0
put front/hit,character-rom/value '"klingon"'
refuses front/live 1 'No such device or address'
check '... and the log names the property' logged hit,character-rom
put front/hit,character-rom/value '"a00"'
check '... which can then be mended' put front/live 1

exec 3>/dev/lcd0
put hardware/live 0
check_equal 'an unplugged adapter takes its display along' '' \
	"$(cat $CONFIG/front/dev_name; ls /sys/class/lcd44780)"
check_equal '... which is then no longer live' 0 "$(cat $CONFIG/front/live)"
check '... and a file that is still open fails' says 1 'No such device' sh -c 'echo x >&3'
exec 3>&-
put hardware/live 1
put front/live 1
printf back >/dev/lcd0
shows '... until it is plugged in and made live again' 'back|||'
echo 0x27 >"/sys/bus/i2c/devices/i2c-$BUS/delete_device"
check 'a display that delete_device took can still be removed' remove front hardware

# on_i2c DEVICE COMPATIBLE PANEL_PROPERTY [PROPERTY...]
on_i2c()
{
	local compatible="$2"

	plug_in backpack sim,device="\"$1\"" sim,address=0x3e "$3"
	shift 3
	describe front "$compatible" display-height-chars=2 display-width-chars=16 "$@"
	put front/i2c_bus "$BUS"
	put front/address 0x3e
	put front/live 1
	printf 'one\ntwo' >/dev/lcd0
	shows "$compatible $*" 'one|two'
	remove front hardware
}

on_i2c pcf8574 hit,hd44780-pcf8574 sim,pins='"4567EWSb"' hit,data-pins='0 1 2 3' hit,enable-pins=4 \
	hit,rw-pin=5 hit,rs-pin=6 hit,backlight-pin=7 hit,backlight-active-low
on_i2c mcp23008 hit,hd44780-mcp23008 ''
on_i2c control-byte icore,aip31068 sim,chip='"aip31068"'

plug_in gpio sim,chip='"ks0073"' sim,inverted-lines=0x1000
check "GPIO lines, as in the manual" example 3
printf 'on\nlines' >/dev/lcd0
shows '... show text' 'on|lines'
put side/live 0
mkdir $CONFIG/side/backlight-gpios
refuses side/backlight-gpios/value panel0 Invalid
refuses side/backlight-gpios/value panel0:65535 Invalid
put side/backlight-gpios/value nowhere:12
refuses side/live 1 'No such device or address'
check '... and the log names the missing chip' logged 'backlight-gpios: no GPIO chip has the label nowhere'
put side/backlight-gpios/value '!panel0:12'
put side/compatible samsung,ks0073
put side/live 1
check_equal '... with an active-low line' 1 "$(state backlight)"
check_equal '... and the chip that is named' ks0073 "$(cat /sys/class/lcd44780/lcd0/controller)"
check_equal '... and break no bus rule' '0 0' "$(state violations rw_highs)"
put hardware/live 0
check_equal 'an unplugged GPIO chip takes its display along' 0 \
	"$(cat $CONFIG/side/live; ls /sys/class/lcd44780)"
put hardware/live 1
put side/live 1
printf back >/dev/lcd0
shows '... until it is plugged in and made live again' 'back|'
check 'the module cannot go while it has a display' says 1 unload rmmod lcd44780_configfs
remove side
check 'rmdir removes a live display' test ! -e /dev/lcd0

describe side no,such-chip
refuses side/live 1 'No such device or address'
remove side hardware
check 'the module can then go' rmmod lcd44780_configfs
end_of_checks
