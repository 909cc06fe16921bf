# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# In the guest: LCDd and lcd4linux through "lcdctl bridge" and its unit.
# shellcheck source=services.sh
. /tests/services.sh

DRIVER=/sys/bus/i2c/drivers/lcd44780-mcp230xx
# The plate's pins.
SELECT=0 DOWN=2 UP=3 LEFT=4

# dots CELL COUNT: eight lines of # and dots. Of the ROM, only blank and full are known.
dots()
{
	echo "$(bytes cgram 0 64) $(bytes cells "$1" "$2")" | awk '{
		for (y = 0; y < 8; y++) {
			line = ""
			for (i = 65; i <= NF; i++) {
				code = ("0x" $i) + 0
				row = code < 16 ? ("0x" $(code % 8 * 8 + y + 1)) + 0 : code == 255 ? 31 : 0
				for (bit = 16; bit >= 1; bit /= 2)
					line = line (int(row / bit) % 2 ? "#" : ".")
			}
			print line
		}
	}'
}

# bar_length CELL COUNT: the dots of an unbroken bar from the left.
bar_length()
{
	dots "$1" "$2" | awk 'NR == 4 { sub(/\.*$/, ""); print /\./ ? "broken" : length }'
}

# The same on one line, for one cell.
cell_dots()
{
	dots "$1" 1 | xargs
}

# The first three columns of a 20x4, at every fourth line of dots.
big_digit()
{
	local cell

	for cell in 0 20 40 60; do
		dots $cell 3 | awk 'NR % 4 == 1 { print substr($0, 1, 12) }'
	done
}

press()
{
	echo "key $1 1" >"$PANEL/control"
	usleep 200000
	echo "key $1 0" >"$PANEL/control"
	usleep 200000
}

keys_heard()
{
	sed -n 's/^key //p' /tmp/replies | xargs
}

evtest_status()
{
	evtest --query /dev/input/event0 EV_KEY "$1"
	echo $?
}

plug_in_plate()
{
	local module

	for module in evdev led-class-multicolor lcd44780 lcd44780-rgb lcd44780-mcp \
		      lcd44780-mcp230xx; do
		insmod /modules/$module.ko
	done
	insmod /modules/lcd44780-sim.ko panels=0
	PANEL=$SIMULATOR/plate
	eventually test -e /dev/lcd0
}

# At boot, LCDd can be ready before the display is.
start_before_the_display()
{
	cp /manual/LCDd.conf /etc
	as_in_manual bridge 2>/dev/null
	systemctl stop lcd-bridge@lcd0
	systemctl -q enable lcdproc
	systemctl start multi-user.target
	sleep 1
	check_equal 'the bridge starts before LCDd, and needs no display' 'active active' \
		"$(systemctl is-active lcd-bridge@lcd0 lcdproc | xargs)"
	check 'it does not run as root' test "$(stat -c %u "/proc/$(bridge_pid)")" -gt 0
	check_equal 'the group lcd may use its port and keys' 'lcd 660 lcd 660' \
		"$(stat -Lc '%G %a' $PORT "${PORT%/*}/keys" | xargs)"

	plug_in_plate
	comes_to_show "a display that comes late shows LCDd's screen" \
		'*LCDproc Server*|Clients: 0|Screens: 0|'
}

lcdd_draws()
{
	local length

	connect_to_lcdd
	tell_lcdd 'widget_add s a string' 'widget_set s a 1 1 "first row, all of it"' \
		'widget_add s b string' 'widget_set s b 15 4 corner'
	comes_to_show "LCDd shows a client's text" 'first row, all of it|||              corner'
	tell_lcdd 'widget_add s bar hbar'
	for length in 37 38 100 1; do
		tell_lcdd "widget_set s bar 1 3 $length"
		comes_to "LCDd's bar is $length dots long" $length bar_length 40 20
	done

	tell_lcdd 'widget_del s bar' 'widget_add s icon icon' 'widget_set s icon 1 2 ARROW_UP'
	comes_to "LCDd's icon" '..#.. .###. #.#.# ..#.. ..#.. ..#.. ..#.. .....' cell_dots 20

	tell_lcdd 'widget_del s icon' 'widget_del s a' 'widget_add s n num' 'widget_set s n 1 7'
	comes_to "LCDd's big 7" "$(cat <<-'END'
	##.####.####
	..........##
	........##..
	.....##.....
	.....##.....
	.....##.....
	.....##.....
	............
	END
	)" big_digit

	as_in_manual colour
	tell_lcdd 'screen_set s -backlight off'
	comes_to 'LCDd puts the light out' 0 state backlight
	tell_lcdd 'screen_set s -backlight on'
	comes_to 'and on, in the red and blue that were chosen' '1 5' state backlight colors
}

lcdd_hears_keys()
{
	check_equal 'the bridge is not in the group input' '' \
		"$(grep ^Groups: "/proc/$(bridge_pid)/status" | grep -w 101)"
	check 'which may still read the keys' su keyboard -c 'true </dev/input/event0'
	check 'unlike other users' says 1 denied su nobody -s /bin/sh -c 'true </dev/input/event0'
	tell_lcdd 'client_add_key Up Down Enter'
	cat /dev/input/event0 >/tmp/overheard &
	sleep 1
	press $UP
	press $DOWN
	press $SELECT
	comes_to "LCDd's client gets each press once" 'Up Down Enter' keys_heard
	kill $!
	check_equal 'and no other reader of the keys does' '0 0' "$? $(wc -c </tmp/overheard)"

	echo "key $UP 1" >"$PANEL/control"
	comes_to 'evtest sees a key that is held' 10 evtest_status KEY_UP
	echo "key $UP 0" >"$PANEL/control"
	comes_to 'and its release' 0 evtest_status KEY_UP
}

display_goes_and_comes()
{
	local pid device digit

	pid=$(bridge_pid)
	device=$(basename "$(readlink /sys/class/lcd44780/lcd0/device)")
	digit=$(big_digit)

	tell_lcdd 'screen_set s -backlight off'
	echo "$device" >$DRIVER/unbind
	echo power-dip >"$PANEL/control"
	tell_lcdd 'widget_set s b 15 4 "later"'
	sleep 3
	echo "$device" >$DRIVER/bind
	comes_to_show 'what LCDd drew while the display was away appears' '*|*|*|* later'
	check_equal 'with its glyphs and its light, from the same bridge' "$digit 0 $pid" \
		"$(big_digit) $(state backlight) $(bridge_pid)"

	sleep 2
	press $UP
	comes_to 'and the keys work again' 'Up Down Enter Up Up' keys_heard
	tell_lcdd 'client_del_key Up Down Enter'
	press $LEFT
	comes_to_show "the manual's menu key opens LCDd's menu" '*LCDproc Menu*'

	exec 3>&-
	systemctl restart lcd-bridge@lcd0
	comes_to_show 'LCDd starts afresh with the bridge' '*LCDproc Server*'
	press $LEFT
	comes_to_show 'and hears the keys of the new one' '*LCDproc Menu*'
	stop_lcdd
}

lcd4linux_draws()
{
	hostname raspberry
	mkdir /tmp/disk
	mount -t tmpfs -o size=320k disk /tmp/disk
	head -c 148k /dev/zero >/tmp/disk/data

	start_lcd4linux "s|'/'|'/tmp/disk'|g"
	comes_to_show 'lcd4linux shows its text' 'raspberry|*||'
	comes_to "lcd4linux's bar has a dot for each 4 KiB" 37 bar_length 20 20
	head -c 4k /dev/zero >>/tmp/disk/data
	comes_to 'and grows by one' 38 bar_length 20 20
	check_equal 'lcd4linux has put the light on' 1 "$(state backlight)"
	# Its unit loses track of it, so systemctl would follow SIGTERM with SIGKILL at once.
	kill "$(pidof lcd4linux)"
	comes_to 'and puts it out as it stops' 0 state backlight
	systemctl stop lcd4linux
	umount /tmp/disk
	rmdir /tmp/disk
}

# try_size COLUMNS ROWS GLASS: text at both ends of the panel, from each program.
try_size()
{
	local size="$1x$2"

	use_panel columns="$1" rows="$2"
	sed "s/20x4/$size/" /manual/LCDd.conf >/etc/LCDd.conf
	systemctl start lcdproc
	comes_to_show "LCDd starts on a $size" '*LCDproc*'
	connect_to_lcdd
	tell_lcdd 'widget_add s a string' "widget_set s a 4 $2 raspberry"
	comes_to_show "LCDd's last row on a $size" "$3"
	stop_lcdd

	start_lcd4linux "s/20x4/$size/; s/width  *16/width 9/; /Row2/d; s/Row1.Col1/Row$2.Col4/"
	sleep 1
	comes_to_show "lcd4linux's last row on a $size" "$3"
	systemctl stop lcd4linux
}

lcd4linux_icon()
{
	local row number=0 bitmap=

	for row in '.*.*.' '*****' '*****' '.***.' '..*..' '.....' '.....' '*...*'; do
		number=$((number + 1))
		bitmap="$bitmap\\nBitmap.Row$number '$row'"
	done
	start_lcd4linux "s/Backlight 1/Icons 1/; s/Row2.Col1 'Disk'/Row2.Col1 'Heart'/
			 s/^Layout Default/Widget Heart {\\nclass 'Icon'$bitmap\\n}\\n&/"
	comes_to "lcd4linux's icon" '.#.#. ##### ##### .###. ..#.. ..... ..... #...#' cell_dots 16
	systemctl stop lcd4linux
}

bytes_by_hand()
{
	printf '\376\001\376\200a frame' >$PORT
	comes_to_show 'bytes from a shell' 'a frame|'

	echo reset-counters >"$PANEL/control"
	printf '\376\001' >$PORT && printf '\376\200a' >$PORT && printf ' flame' >$PORT
	comes_to_show 'a clear and a redraw in three writes' 'a flame|'
	check_equal 'are one frame, in which one cell changes' 1 "$(state cell_changes)"

	cat /lib/systemd/systemd >$PORT
	printf '\376\376\001\376\006\376\014\376\001after noise' >$PORT
	comes_to_show 'noise does no lasting harm' 'after noise|'
	check_equal 'and breaks no bus rule' 0 "$(state violations)"
}

# frees_slots NAME COMMAND...: after that, all eight slots serve the driver again.
frees_slots()
{
	local name="$1"

	shift
	printf '\376\001\376\100%064d\376\300\0\1\2\3\4\5\6\7 bye' 1 >$PORT
	comes_to_show "the bridge fills every slot" '|₀₁₂₃₄₅₆₇ bye'
	"$@"
	sleep 2
	lcdctl print Łóźąęćśń
	check_equal "$name" 8 "$(bytes cells 0 8 | xargs -n 1 | sort -u | grep -c '^0[0-7]')"
}

refusals()
{
	mkdir /tmp/mine
	echo precious >/tmp/mine/tty
	check 'a file in the way is refused' says 1 'in the way' lcdctl bridge /tmp/mine
	check_equal 'and kept' precious "$(cat /tmp/mine/tty)"
	check 'a second bridge is refused' says 1 'in use' lcdctl bridge "${PORT%/*}"
	check 'a directory is required' says 2 'give a directory' lcdctl bridge

	kill -KILL "$(bridge_pid)"
	sleep 2
	printf '\376\001again' >$PORT
	comes_to_show 'systemd replaces a bridge that was killed' 'again|'

	systemctl stop lcd-bridge@lcd0
	use_panel columns=40 rows=4
	check 'two controllers are refused, with the way round' says 2 curses lcdctl bridge /tmp/bridge
	check 'and the unit fails to start' says 1 failed systemctl start lcd-bridge@lcd0
	systemctl reset-failed
}

set +e
start_before_the_display
lcdd_draws
lcdd_hears_keys
display_goes_and_comes
lcd4linux_draws
check_equal 'no bus rule was broken on the plate' 0 "$(state violations)"

rmmod lcd44780_mcp230xx lcd44780_mcp lcd44780_rgb
insmod /modules/lcd44780-gpio.ko
PANEL=$SIMULATOR/panel0
try_size 16 4 '|||   raspberry'
try_size 16 1 '   raspberry'
try_size 16 2 '|   raspberry'
lcd4linux_icon
bytes_by_hand
frees_slots 'a bridge that stops gives them back' systemctl stop lcd-bridge@lcd0
systemctl start lcd-bridge@lcd0
frees_slots 'and so does one that is killed' kill -KILL "$(bridge_pid)"
refusals
end_of_checks
