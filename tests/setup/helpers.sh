# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# In the guest: a simulated module to plug in, and ways to run lcdctl on it.
# shellcheck source=../harness/panel.sh
. /tests/panel.sh

# The console is a terminal, but nobody is at it.
exec </dev/null

# plug SIMULATOR PROPERTY...: a fresh machine with one module on it. Each PROPERTY gets
# "sim," before it, but for source that is marked with a { first.
plug()
{
	local kind="$1" properties='' property

	shift
	for property; do
		case $property in
		'{'*) properties="$properties ${property#?}" ;;
		*) properties="$properties sim,$property;" ;;
		esac
	done
	unplug
	echo "/dts-v1/; /plugin/; &{/} { panel0 { compatible = \"lcd44780-sim-$kind\";
		#address-cells = <1>; #size-cells = <0>; $properties }; };" | dtc -q -o /tmp/dtbo
	exec 3>/sys/kernel/debug/lcd44780-testbed/overlay
	dd if=/tmp/dtbo bs=64k status=none >&3
	# Virtual time passes only when every probe has done what it can.
	sleep 1
}

unplug()
{
	lcdctl setup --undo >/dev/null || true
	exec 3>&-
}

control()
{
	echo "$*" >"$PANEL/control"
}

# at_terminal ANSWERS ARG...: lcdctl, with person.sh at the keyboard.
at_terminal()
{
	local answers="$1"

	shift
	ANSWERS=$answers terminal /tests/person.sh lcdctl "$@"
}

# succeeds NAME COMMAND...: as check, but in this shell, and the output is left in $output.
succeeds()
{
	local name="$1" status=0

	shift
	output=$("$@" 2>&1) || status=$?
	check "$name" explain [ $status = 0 ]
}

# ends_with NAME TEXT COMMAND...: it fails with TEXT in its last line, which blames the wires only
# if TEXT does. The output is left in $output.
ends_with()
{
	local name="$1" text="$2" status=0 last

	shift 2
	output=$("$@" 2>&1) || status=$?
	last=$(echo "$output" | tail -n 1)
	[ "${last#*"$text"}" != "$last" ] || status=other
	case $text in
	*wires*) ;;
	*) [ "${last#*wires}" = "$last" ] || status=wires ;;
	esac
	check "$name: setup ends with the cause" explain [ $status = 1 ]
}

listed_types()
{
	lcdctl setup --help | sed -n '/^Types/,$s/^  \([a-z0-9][^ ]*\) .*/\1/p'
}

explain()
{
	echo "$output"
	"$@"
}

# printed NAME TEXT: it is in $output.
printed()
{
	check "$1" explain [ "${output#*"$2"}" != "$output" ]
}

# recorded KEY...: their values in the first record.
recorded()
{
	local key

	# shellcheck disable=SC2046,SC2005 # splitting joins the lines
	echo $(for key; do sed -n "s/^$key=//p" /etc/lcd44780/display1.conf; done)
}

# works NAME [DISPLAY]: every cell takes its own character, and no bus rule is broken.
works()
{
	local lcd="${2:-lcd0}" columns rows text

	columns=$(grep -m1 '^│' "$PANEL/glass" | sed 's/│//g; s/▒\|₀/x/g' | tr -d '\n' | wc -c)
	rows=$(grep -c '^│' "$PANEL/glass")
	text=$(seq -s '' 100 | head -c $((columns * rows)) | fold -w "$columns")
	control reset-counters
	lcdctl -d "$lcd" print "$text" || true
	check_equal "$1" "$(echo "$text" | tr '\n' '|') 0" "$(glass)| $(state violations)"
}
