# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# In the guest: Debian's programs without the bridge, as the manual says, and our examples.
# shellcheck source=services.sh
. /tests/services.sh

EXAMPLES=/usr/local/share/doc/lcd44780/examples

# stop NAME: end this guest's only process of that name, and wait until it has.
stop()
{
	local pid

	pid=$(pidof "$1") && kill "$pid" && eventually test ! -e "/proc/$pid/exe"
}

lcdproc()
{
	cp /manual/LCDd-curses.conf /etc/LCDd.conf
	mkdir /etc/systemd/system/lcdproc.service.d
	cp /manual/lcdproc-override.conf /etc/systemd/system/lcdproc.service.d/override.conf
	systemctl daemon-reload
	systemctl start lcdproc
	comes_to_show 'LCDd shows its own screen' '*LCDproc Server*|Clients: 0|Screens: 0|'

	connect_to_lcdd
	tell_lcdd 'widget_add s a string' 'widget_add s b string' 'widget_add s c string' \
		'widget_set s a 1 1 "first row, all of it"' 'widget_set s b 5 2 second' \
		'widget_set s c 15 4 corner'
	comes_to_show "LCDd shows a client's screen" \
		'first row, all of it|    second||              corner'
	tell_lcdd 'widget_set s b 1 3 third'
	comes_to_show 'and the next frames land in place' \
		'first row, all of it||third|              corner'
	stop_lcdd
}

lcd4linux()
{
	hostname raspberry
	cat /manual/lcd4linux-vt100.conf >/etc/lcd4linux.conf
	sed '1,/^}/d' /manual/lcd4linux.conf >>/etc/lcd4linux.conf
	as_in_manual socat
	comes_to_show 'lcd4linux shows its widgets' 'raspberry|*||'
	# A change that starts in column 10, which lcd4linux spells "0:".
	hostname raspberry4
	comes_to_show 'and updates them in place' 'raspberry4|*||'
	stop lcd4linux
	stop socat
}

# puts NAME GLASS CAPABILITY...: from four full rows, with the cursor at row 1, column 2.
puts()
{
	local name="$1" expected="$2"

	shift 2
	printf '\fabcde\nfghij\nklmno\npqrst' >/dev/lcd0
	printf '%s\n' 'cup 1 2' "$@" | tput -T lcd44780 -S >/dev/lcd0
	printf + >/dev/lcd0
	shows "tput $name" "$expected"
}

terminfo()
{
	echo old text >/dev/lcd0
	as_in_manual tput
	check_equal 'tput clears, moves and shows the cursor' '||     row 2, col 5| 1 2 17' \
		"$(glass) $(state cursors cursor_row cursor_col)"
	tput -T lcd44780 cvvis >/dev/lcd0
	check_equal 'tput cvvis' '1 1' "$(state cursor blink)"
	tput -T lcd44780 civis >/dev/lcd0
	check_equal 'tput civis' '0 0' "$(state cursor blink)"

	puts 'single steps' 'abcde|fghij|klm+o|pqrst' cuu1 cub1 cud1 cud1 cuf1 cuf1
	puts 'longer steps' 'abcde|fghij|klmno|pqr+t' 'cuu 1' 'cub 2' 'cud 3' 'cuf 3'
	puts 'hpa and vpa' 'abcde|fghij|klmn+|pqrst' 'hpa 4' 'vpa 2'
	puts 'sc, rc and cr' 'abcde|+ghij|klmno|pqrst' sc home rc cr
	puts el 'abcde|fg+|klmno|pqrst' el
	puts el1 'abcde|  +ij|klmno|pqrst' el1
	puts ed 'abcde|fg+||' ed
	puts ech 'abcde|fg+ j|klmno|pqrst' 'ech 2'
	puts ich 'abcde|fg+ hij|klmno|pqrst' 'ich 2'
	puts dch '+bcde|fg|klmno|pqrst' dch1 'dch 2' home
	puts il '+bcde|||fghij' il1 'il 1' home
	puts dl '+bcde|pqrst||' dl1 'dl 1' home
	puts 'indn and rin' '+|klmno|pqrst|' 'indn 2' 'rin 1' home
}

curses()
{
	printf 'one\ntwo is a full row ..\nthree\nfour\n' >/run/status
	as_in_manual curses &
	comes_to_show "a curses program draws, with wrap=$1" \
		'one|two is a full row ..|three|four'
	check "and it is Debian's, on ncurses" grep -q libncurses "/proc/$(pidof watch)/maps"
	printf 'one 1\nthe row changes here\n' >/run/status
	comes_to_show 'and redraws' 'one 1|the row changes here||'
	stop watch
}

player()
{
	local rest='|*▒*▒*|*▒*▒*|▒▒▒▒▒▒▒▒▒▒'

	date -s 10:08:00 >/dev/null
	mkfifo /tmp/titles
	dash $EXAMPLES/player.sh /tmp/disk 3 </tmp/titles &
	exec 4>/tmp/titles
	echo Heroes >&4
	comes_to_show 'player.sh shows a title, a clock and a bar' "* Heroes$rest"
	comes_to '... and the light goes out' 0 state backlight
	echo 'Shine On You Crazy Diamond' >&4
	comes_to_show '... a long title scrolls' "You Crazy Diamond*$rest"
	check_equal '... in the light' 1 "$(state backlight)"
	head -c 100k /dev/zero >/tmp/disk/quarter
	comes_to_show '... while the bar grows' "*$rest▒▒▒▒▒"
	sleep 15
	comes_to '... and it is dark once the title is at rest' 0 state backlight
	exec 4>&-
	wait $!
	sleep 2
	check_equal '... and nothing outlives its input' '1 ' "$(state backlight) $(pidof lcdctl dash)"
	lcdctl clear
}

examples()
{
	mkdir /tmp/disk
	mount -t tmpfs -o size=400k disk /tmp/disk
	head -c 200k /dev/zero >/tmp/disk/half
	$EXAMPLES/disk.sh /tmp/disk
	shows disk.sh '   Disk 50% full|▒▒▒▒▒▒▒▒▒▒||'

	player

	date -s 12:34:00 >/dev/null
	cp $EXAMPLES/lcd-status.service /etc/systemd/system
	systemctl -q enable --now lcd-status
	comes_to_show "the daemon, by its unit, keeps time" \
		'12:34:02 *[0-9].[0-9][0-9]|raspberry4||'
	systemctl stop lcd-status
	check_equal 'and clears up when stopped' 'inactive |||' \
		"$(systemctl is-active lcd-status) $(glass)"
}

set +e
use_panel rows=4 columns=20
for part in lcdproc lcd4linux terminfo examples; do
	printf '\033c' >/dev/lcd0
	$part
done
for wrap in off on; do
	lcdctl mode wrap=$wrap scroll=$wrap
	curses $wrap
done
check_equal 'no bus rule was broken' 0 "$(state violations)"
end_of_checks
