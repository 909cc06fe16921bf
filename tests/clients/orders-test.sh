# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# In the guest: the bridge, its client and the display go and come in every order.
# shellcheck source=services.sh
. /tests/services.sh

BRIDGE=lcd-bridge@lcd0
DRIVER=/sys/bus/platform/drivers/lcd44780-gpio

# act VERB PART
act()
{
	local unit="$client"

	[ "$2" != bridge ] || unit=$BRIDGE
	case $1:$2 in
	start:display) echo lcd44780-gpio.0 >$DRIVER/bind ;;
	*:display) echo lcd44780-gpio.0 >$DRIVER/unbind ;;
	kill:*) systemctl kill -s KILL "$unit" ;;
	*) systemctl "$1" "$unit" ;;
	esac 2>/dev/null
	# Long enough for each to notice, and for systemd's limit on starts.
	sleep 3
}

# Only a client that reaches the glass can show a text that is new.
goes_on()
{
	round=$((round + 1))
	if [ "$client" = lcdproc ]; then
		connect_to_lcdd
		tell_lcdd 'widget_add s a string' "widget_set s a 1 1 round$round"
	else
		hostname round$round
	fi
	comes_to_show "$client goes on after $1" "round$round|*"
	exec 3>&-
}

# cycle VERB DOWN UP: those parts go in one order, and are started in the other.
cycle()
{
	local part

	for part in $2; do
		act "$1" "$part"
	done
	for part in $3; do
		# systemd starts a bridge that was killed.
		[ "$1:$part" = kill:bridge ] || act start "$part"
	done
	goes_on "$1 $2, start $3"
}

bridge_alone()
{
	act restart bridge
	goes_on 'restart bridge'
	cycle stop bridge bridge
	cycle kill bridge bridge
}

# orders VERB A B C: each order of two and of three parts going, and of their coming back.
orders()
{
	local verb="$1"

	shift
	for _ in 1 2 3; do
		cycle "$verb" "$1 $2" "$1 $2"
		cycle "$verb" "$2 $1" "$1 $2"
		cycle "$verb" "$1 $2" "$2 $1"
		cycle "$verb" "$2 $1" "$2 $1"
		cycle "$verb" "$1 $2 $3" "$1 $2 $3"
		cycle "$verb" "$1 $3 $2" "$2 $1 $3"
		set -- "$2" "$3" "$1"
	done
}

set +e
round=0 client=lcdproc
use_panel rows=4 columns=20
cp /manual/LCDd.conf /etc
act start client
check 'LCDd fails without the bridge' systemctl is-failed lcdproc
act start bridge
goes_on 'the bridge comes late'
bridge_alone
cycle kill client client
orders stop bridge client display
orders kill bridge client display

act stop client
act restart bridge
check_equal 'a client that was stopped stays so' 'inactive inactive' \
	"$(systemctl is-active lcdproc lcd4linux | xargs)"

client=lcd4linux
start_lcd4linux ''
bridge_alone
cycle stop 'client bridge' 'client bridge'
act stop client
act stop bridge
check_equal 'no bus rule was broken' 0 "$(state violations)"
end_of_checks
