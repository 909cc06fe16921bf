# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# In the guest: what the simulated panel holds, and checks on it.
# shellcheck source=tap.sh
. /tests/tap.sh

SIMULATOR=/sys/kernel/debug/lcd44780-sim
PANEL=$SIMULATOR/panel0

# use_panel PARAMETER...: a fresh simulator, with the driver on it.
use_panel()
{
	if [ -e /sys/module/lcd44780 ]; then
		rmmod lcd44780_gpio lcd44780_sim
	else
		insmod /modules/lcd44780.ko
	fi
	insmod /modules/lcd44780-sim.ko "$@"
	insmod /modules/lcd44780-gpio.ko
	eventually test -e /dev/lcd0
}

# The rows without trailing blanks, as "top|bottom". Glyphs are ₀ to ₇, and ▒ is not ASCII.
glass()
{
	awk 'sub(/^│/, "") { sub(/ *│$/, ""); printf "%s%s", bar, $0; bar = "|" }' "$PANEL/glass"
}

# bytes FILE OFFSET COUNT, as "41 42"
bytes()
{
	# shellcheck disable=SC2046,SC2005 # splitting drops od's leading space
	echo $(od -An -v -tx1 -j "$2" -N "$3" "$PANEL/$1")
}

# glyph_rows SLOT
glyph_rows()
{
	bytes cgram $(($1 * 8)) 8
}

# state NAME...: fields of the panel's state, or its counters.
state()
{
	awk -v names="$*" '{ value[$1] = $2 }
		END { n = split(names, name, " ")
		      for (i = 1; i <= n; i++) printf "%s%s", (i > 1 ? " " : ""), value[name[i]] }' \
		"$PANEL/state" "$PANEL/counters"
}

# eventually COMMAND...: wait until it succeeds, for 10 s of the guest's time at most.
eventually()
{
	local tries=100

	until "$@"; do
		tries=$((tries - 1))
		[ $tries -gt 0 ] || return 1
		usleep 100000
	done
}

# glass_is PATTERN
glass_is()
{
	# shellcheck disable=SC2254 # a pattern is meant
	case $(glass) in
	$1) ;;
	*) return 1 ;;
	esac
}

# shows NAME GLASS
shows()
{
	check_equal "$1" "$2" "$(glass)"
}

# comes_to_show NAME PATTERN
comes_to_show()
{
	if eventually glass_is "$2"; then
		echo "ok - $1"
	else
		shows "$@"
	fi
}

# says STATUS TEXT COMMAND...: it ends so, and has TEXT in its output.
says()
{
	local expected="$1" text="$2" output status=0

	shift 2
	output=$("$@" 2>&1) || status=$?
	echo "status $status: $output"
	[ $status = "$expected" ] && [ "${output#*"$text"}" != "$output" ]
}
