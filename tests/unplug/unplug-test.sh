# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC3028 # busybox has RANDOM
# In the guest: unplug-test.sh SEED ROUNDS. It ends in a reboot, with everything being unplugged.
# A fork is slow here and would blur the moments, so this keeps to the shell's builtins.
# shellcheck source=../harness/panel.sh
. /tests/panel.sh
# shellcheck source=../configfs/describe.sh
. /tests/describe.sh

RANDOM=$1
ROUNDS=$2
UNPLUGGER=/sys/kernel/debug/lcd44780-unplugger

# The simulator, whose name begins with how its display is made; that display's device; and
# what is unplugged.
BOARDS='dt_gpio		platform/display		platform/dt_gpio
	dt_i2c		i2c/10-0027			platform/dt_i2c
	dt_mux		i2c/12-0027			i2c/11-0070
	dt_plate	i2c/13-0027			platform/dt_plate
	dt_dimmer	i2c/14-0027			platform/dimmer
	dt_leds		i2c/15-0027			platform/leds
	dt_grove	i2c/16-0027			platform/dt_grove
	dt_spi		spi/spi10.0			platform/dt_spi
	configfs_gpio	platform/lcd44780-hd44780.*	platform/configfs_gpio
	configfs_i2c	i2c/20-0027			platform/configfs_i2c
	configfs_mux	i2c/22-0027			i2c/21-0070
	configfs_reset	i2c/23-0027			platform/reset_chip
	new_i2c		i2c/30-0027			platform/new_i2c
	new_mux		i2c/32-0027			i2c/31-0070'

# each COMMAND...: for each board, with $board, $device and $supplier set.
each()
{
	while read -r board device supplier; do
		"$@" </dev/null
	done <<-EOF
	$BOARDS
	EOF
}

# Sets $now, in microseconds.
tick()
{
	read -r now _ </proc/uptime
	now=$((${now%.*} * 1000000 + 1${now#*.} * 10000))
}

# timed COMMAND...: sets $took, which is how long that is on this host today.
timed()
{
	local start

	tick
	start=$now
	"$@"
	tick
	took=$((now - start + 10000))
}

# Sets $lcd, to nothing if there is no display.
find_display()
{
	# shellcheck disable=SC2086 # it may be a pattern
	set -- /sys/bus/${device%/*}/devices/${device#*/}/lcd44780/lcd*
	lcd=
	[ ! -e "$1" ] || lcd=${1##*/}
}

probe()
{
	echo "${1#*/}" >"/sys/bus/${1%/*}/drivers_probe"
}

make_display()
{
	local name="${device#*/}"

	case $board in
	dt_*) probe "$device" ;;
	configfs_*) put "$board/live" 1 ;;
	new_*) echo hd44780-pcf8574 0x27 >"/sys/bus/i2c/devices/i2c-${name%-*}/new_device" ;;
	esac 2>/dev/null
}

remove_display()
{
	local name="${device#*/}"

	case $board in
	dt_*) echo "$name" >"/sys/bus/${device%/*}/devices/$name/driver/unbind" ;;
	configfs_*) put "$board/live" 0 ;;
	new_*) echo 0x27 >"/sys/bus/i2c/devices/i2c-${name%-*}/delete_device" ;;
	esac
}

# unplug_within MICROSECONDS
unplug_within()
{
	echo "${supplier#*/} $((RANDOM * $1 / 32768))" >$UNPLUGGER
}

write_frames()
{
	for text in 0123456789abcdef ghijklmnopqrstuv; do
		printf '\033[H%s\n%s' $text $text 2>/dev/null >&3
	done
}

shows_text()
{
	local text="$board $RANDOM" cells

	find_display
	# sysfs has the display a moment before /dev, where the shell would make a file.
	[ -c "/dev/$lcd" ] && printf '\f%-32.16s' "$text" >"/dev/$lcd" || return
	read -r cells <"$SIMULATOR/$board/cells"
	[ "$cells" = "$(printf %.16s "$text")" ]
}

# Notes in $wrong what is not as it should be.
plug_in_again()
{
	: <$UNPLUGGER
	find_display
	# Only its colours depend on those LEDs.
	[ -z "$lcd" ] || [ "$board" = dt_leds ] || wrong="$wrong $board:outlived-its-supplier"

	probe "$supplier"
	make_display
	eventually shows_text ||
		wrong="$wrong $board:did-not-come-back:$lcd:$(PANEL=$SIMULATOR/$board glass)"
}

during_probe()
{
	remove_display
	timed make_display
	remove_display
	unplug_within $took
	make_display
	plug_in_again
}

during_a_write()
{
	find_display
	exec 3>"/dev/$lcd"
	timed write_frames
	unplug_within $took
	write_frames
	: <$UNPLUGGER
	write_frames
	exec 3>&-
	plug_in_again
}

during_a_refresh()
{
	find_display
	echo 100 >"/sys/class/lcd44780/$lcd/refresh_interval_ms"
	unplug_within 300000
	plug_in_again
	echo 5000 >"/sys/class/lcd44780/$lcd/refresh_interval_ms"
}

during_removal()
{
	timed remove_display
	make_display
	unplug_within $took
	remove_display 2>/dev/null
	plug_in_again
}

rounds()
{
	for _ in $(seq "$ROUNDS"); do
		"$@"
	done
}

try_board()
{
	for moment in during_probe during_a_write during_a_refresh during_removal; do
		wrong=
		rounds $moment
		check_equal "$board: ${supplier#*/} is unplugged $moment" '' "$wrong"
	done
}

suspend_and_resume()
{
	echo freeze >/sys/power/state || wrong="$wrong no-suspend"
}

during_suspend()
{
	timed suspend_and_resume
	each unplug_within $took
	suspend_and_resume
	each plug_in_again
}

start_board()
{
	make_display
	eventually shows_text || wrong="$wrong $board"
}

say_goodbye()
{
	find_display
	echo goodbye >"/sys/class/lcd44780/$lcd/shutdown_text"
	echo 1 >"/sys/class/lcd44780/$lcd/repair"
}

# on_i2c NAME BUS COMPATIBLE [PROPERTY...]
on_i2c()
{
	local name="$1" bus="$2" compatible="$3"

	shift 3
	describe "$name" "$compatible" display-height-chars=2 display-width-chars=16 "$@"
	put "$name/i2c_bus" "$bus"
}

mount -t configfs configfs /sys/kernel/config
chip=configfs_gpio
describe $chip hit,hd44780 display-height-chars=2 display-width-chars=16 \
	data-gpios="$chip:4 $chip:5 $chip:6 $chip:7" rs-gpios=$chip:8 enable-gpios=$chip:10
on_i2c configfs_i2c 20 hit,hd44780-pcf8574 hit,bus-readable
on_i2c configfs_mux 22 hit,hd44780-pcf8574
on_i2c configfs_reset 23 sitronix,st7032 sitronix,vdd-microvolt=5000000 reset-gpios='!reset_chip:0'

wrong=
each start_board
check_equal "seed $1: every board shows text" '' "$wrong"

if [ "$ROUNDS" -gt 0 ]; then
	each try_board
	echo devices >/sys/power/pm_test
	wrong=
	rounds during_suspend
	check_equal 'everything is unplugged during_suspend' '' "$wrong"
fi

timed each say_goodbye
end_of_checks
each unplug_within $took
exec reboot -f
