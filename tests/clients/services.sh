# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# In the guest: what the tests of Debian's programs share.
# shellcheck source=../harness/panel.sh
. /tests/panel.sh

# shellcheck disable=SC2034 # for the tests that source this
PORT=/run/lcd44780/lcd0/tty

# BusyBox's shell would run its own watch, whatever PATH says. The guest is root already.
as_in_manual()
{
	sed 's/^sudo //' "/manual/$1" >/tmp/manual
	dash -e /tmp/manual
}

# comes_to NAME EXPECTED COMMAND...: it prints that, sooner or later.
comes_to()
{
	local name="$1" expected="$2"

	shift 2
	eventually prints "$expected" "$@"
	check_equal "$name" "$expected" "$("$@")"
}

prints()
{
	local expected="$1"

	shift
	[ "$("$@")" = "$expected" ]
}

# Become a client of this guest's LCDd, with an empty screen named s.
connect_to_lcdd()
{
	rm -f /tmp/requests
	mkfifo /tmp/requests
	nc 127.0.0.1 13666 </tmp/requests >/tmp/replies &
	exec 3>/tmp/requests
	tell_lcdd hello 'screen_add s' 'screen_set s -heartbeat off -priority foreground'
}

tell_lcdd()
{
	printf '%s\n' "$@" >&3
}

stop_lcdd()
{
	exec 3>&-
	systemctl stop lcdproc
}

bridge_pid()
{
	systemctl show --value -p MainPID lcd-bridge@lcd0
}

# start_lcd4linux SED-SCRIPT: with the manual's file, so edited.
start_lcd4linux()
{
	sed "$1" /manual/lcd4linux.conf >/etc/lcd4linux.conf
	chmod 600 /etc/lcd4linux.conf
	systemctl restart lcd4linux
}
