# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# In the guest: contrast, dimming, SVG, an exclusive display, watch, and commands that go on.
# shellcheck source=../harness/panel.sh
. /tests/panel.sh

# On the panel of overlays/st7036.dtso.
analogue()
{
	lcdctl contrast 41
	check_equal contrast '41 41' "$(state contrast) $(lcdctl contrast)"
	lcdctl contrast 50%
	check_equal 'contrast as a percentage' 32 "$(state contrast)"
	check 'contrast out of range' says 2 'from 0 to 63' lcdctl contrast 64
	lcdctl contrast 0
	check 'doctor finds no contrast' says 1 'the contrast is 0' lcdctl doctor

	lcdctl backlight 0
	check_equal 'a backlight level of 0' 0 "$(state backlight)"
	lcdctl backlight 100%
	check_equal 'and of 100%' '1 on 1' "$(state backlight) $(lcdctl backlight)"
	echo "info: $(lcdctl info --json | tr -d '\n')"
}

watching()
{
	local frames

	lcdctl watch --style text >/tmp/frames &
	eventually test -s /tmp/frames
	lcdctl marquee --width 4 --count 1 --speed 5 'ab cd'
	kill $!
	wait $!
	frames=$(awk 'NR % 3 == 1 && NR > 1 { printf "%s|", substr($0, 1, 4) }' /tmp/frames)
	check_equal 'watch sees each step of a marquee' \
		'ab c|b cd| cd |cd  |d   |   a|  ab| ab |ab c|' "$frames"

	check 'watch ends as its program does' says 3 lcd0 lcdctl watch sh -c 'exit 3'
	check 'watch names a program that is missing' says 127 'cannot start nope' lcdctl watch nope

	lcdctl watch >/tmp/frames 2>&1 &
	eventually grep -q lcd0 /tmp/frames
	echo lcd44780-gpio.0 >/sys/bus/platform/drivers/lcd44780-gpio/unbind
	wait $!
	check_equal 'watch ends when the display goes' '1 1' "$? $(grep -c removed /tmp/frames)"
}

# For the suite, which has an XML parser.
pictures()
{
	printf '\033c<b>&"é]]>' >/dev/lcd0
	echo "lit: $(lcdctl show --style svg | tr '\n' ' ')"
	lcdctl backlight off
	echo "unlit: $(lcdctl show --style svg | tr '\n' ' ')"
	check 'watch has no SVG' says 2 'only show' lcdctl watch --style svg
	printf '\033c' >/dev/lcd0
}

one_writer()
{
	echo 1 >/sys/class/lcd44780/lcd0/exclusive
	check 'an exclusive display explains its EBUSY' says 1 'another program is writing' \
		lcdctl clear 3>/dev/lcd0
	check 'and can still be shown' lcdctl show 3>/dev/lcd0
	echo 0 >/sys/class/lcd44780/lcd0/exclusive
}

# Gives the process $1 text and an outage, and prints its memory: the least of a few looks, since
# one may fall within a frame.
size_after_work()
{
	local control

	for control in 'absent 0' present; do
		echo "$control" >"$PANEL/control"
		lcdctl repair 2>/dev/null
		echo "$control" | tee /dev/lcd0 >&3 2>/dev/null
		sleep 1
	done
	for _ in 1 2 3 4 5; do
		usleep 70000
		awk '/^VmData/ { print $2 }' "/proc/$1/status"
	done | sort -n | head -n 1
}

# With that setting each allocation takes a page of its own, so one that is never freed shows.
keeps_its_size()
{
	local before

	MALLOC_MMAP_THRESHOLD_=0 "$@" </tmp/lines >/dev/null 2>&1 &
	exec 3>/tmp/lines
	before=$(size_after_work $!)
	check_equal "$1 $2 does not grow as it runs" "${before:-it has ended}" "$(size_after_work $!)"
	kill $!
	wait $!
	exec 3>&-
}

set +e
insmod /modules/gpio_backlight.ko
use_panel panels=0
analogue
for device in panel0 display backlight; do
	echo none >/sys/bus/platform/devices/$device/driver_override
done
rmmod gpio_backlight

use_panel
pictures
one_writer
watching

use_panel readable=1
mkfifo /tmp/lines
keeps_its_size lcdctl print --follow
keeps_its_size lcdctl marquee --follow
keeps_its_size lcdctl watch --style ascii
keeps_its_size lcdctl bridge /tmp/bridge
end_of_checks
