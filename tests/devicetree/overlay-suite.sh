#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Each parameter of the overlays changes what it should, and nothing else.
set -euo pipefail
. "$(dirname "$0")/overlays.sh"

overlays_new overlay
base=$DTS/base.dtb
tree=$DTS/tree.dtb
gpio=$(fdtget "$base" /gpio@0 phandle)

# The size and the pins are those of Raspberry Pi's own overlays.
size='display-height-chars=2 | display-width-chars=16'
declare -A defaults=(
	[lcd44780]="path=/lcd44780@15 | compatible=hit,hd44780u | $size |
		data-gpios=6 13 19 26 | enable-gpios=21 | rs-gpios=20"
	[lcd44780-i2c]="path=/i2c@1/lcd44780@27 | compatible=hit,hd44780-pcf8574 | $size |
		reg=39 | hit,data-pins=4 5 6 7 | hit,enable-pins=2 | hit,bus-readable="
	[lcd44780-spi]="path=/spi@4/lcd44780@0 | compatible=sitronix,st7036 | $size |
		reg=0 | spi-max-frequency=1000000 | rs-gpios=25"
)

mcp='path=/i2c@1/lcd44780@20 | reg=32 | -hit,bus-readable'
no_expander='-hit,data-pins | -hit,enable-pins | -hit,bus-readable'
declare -A named_facts=(
	[5V]='sitronix,vdd-microvolt=5000000'
	[muxOn]='/i2c@2 status=okay | /i2c0mux status=okay'
	[muxOff]='/i2c@2 status=disabled | /i2c0mux status=disabled'
	[ce1]='path=/spi@4/lcd44780@1 | reg=1'
	[at3c]="$no_expander | path=/i2c@1/lcd44780@3c | reg=60"
	[at3e]="$no_expander | path=/i2c@1/lcd44780@3e | reg=62"
	[aip31068]="$no_expander | path=/i2c@1/lcd44780@3e | reg=62 | compatible=icore,aip31068"
	[mcp23008]="$mcp | compatible=hit,hd44780-mcp23008 | hit,data-pins=3 4 5 6"
	[mcp23017]="$mcp | compatible=hit,hd44780-mcp23017 | hit,data-pins=12 11 10 9 |
		hit,enable-pins=13"
	[piface]='compatible=hit,hd44780-mcp23s17 | spi-max-frequency=10000000 | -rs-gpios |
		hit,data-pins=8 9 10 11 | hit,enable-pins=12'
	[hc595]='compatible=hit,hd44780-74hc595 | spi-max-frequency=500000 | -rs-gpios |
		hit,data-pins=6 5 4 3 | hit,enable-pins=2'
	[displayotron]='display-height-chars=3 | sitronix,vdd-microvolt=3300000 |
		sitronix,contrast=40 | sitronix,follower-gain=3 | children=rgb-backlight |
		/i2c@1/led-controller@54 compatible=si-en,sn3218 | /i2c@1 status=okay'
)

# Puts what $tree says of the node at $1 into $actual, in the words of the cases.
describe()
{
	local name value query=() i=0

	actual[path]=$1
	value=$(fdtget -l "$tree" "$1")
	[ -z "$value" ] || actual[children]=$value
	for name in $(fdtget -p "$tree" "$1"); do
		[ "$name" = phandle ] || query+=("$1" "$name")
	done
	for name in lcd{0..7}; do
		query+=(/aliases "$name")
	done
	while read -r value; do
		name=${query[i + 1]}
		i=$((i + 2))
		case $name in
		lcd?) [ "$value" != "$1" ] || actual[alias]+=$name ;;
		*-gpios) describe_gpios "$name" "$value" ;;
		*) actual[$name]=$value ;;
		esac
	done < <(fdtget -d none "$tree" "${query[@]}")
}

describe_gpios()
{
	local cells i flags=('' L)

	read -ra cells <<<"$2"
	for ((i = 0; i < ${#cells[@]}; i += 3)); do
		[ "${cells[i]}" = "$gpio" ] || die "$1 is not on the GPIO controller"
		actual[$1]+=${actual[$1]:+ }${cells[i + 1]}${flags[cells[i + 2]]}
	done
}

# holds '/PATH NAME=VALUE'
holds()
{
	local property=${1#* } value

	value=$(fdtget -d absent "$tree" "${1%% *}" "${property%%=*}")
	[ "$value" = "${property#*=}" ] || die "not $1, but $value"
}

# has_display 'LINE | CHANGE...'
has_display()
{
	local -A expected=() actual=()
	local facts="${defaults[${1%%[, ]*}]}${1#"${1%% *}"}" fact name path

	[[ $1 != lcd44780-spi,hc595,* ]] || facts=${facts/rs-gpios=25/+hc595}
	for name in "${!named_facts[@]}"; do
		facts=${facts//"+$name"/${named_facts[$name]}}
	done
	while read -r fact; do
		case $fact in
		/*) holds "$fact" || return ;;
		-*) unset "expected[${fact#-}]" ;;
		*=*) expected[${fact%%=*}]=${fact#*=} ;;
		esac
	done <<<"${facts//|/$'\n'}"

	path=${expected[path]}
	describe "$path"
	for name in "${!expected[@]}" "${!actual[@]}"; do
		[ "${expected[$name]-absent}" = "${actual[$name]-absent}" ] ||
			die "$name is '${actual[$name]-absent}', not '${expected[$name]-absent}'"
	done
	[[ $path == /lcd* ]] || [ "$(fdtget "$tree" "${path%/*}" status)" = okay ]
}

# gives 'LINE | CHANGE...'...: the lines together make all those displays.
gives()
{
	local display

	apply "$base" "$tree" "${@%% *}" || return
	for display; do
		has_display "$display" || return
	done
}

refused()
{
	! apply "$base" "$tree" "$1"
}

parameters()
{
	fdtget -p "$DTS/$1.dtbo" /__overrides__ | sort
}

for overlay in "${!defaults[@]}"; do
	check "$overlay" gives "$overlay"
done
while read -r line; do
	check "${line%% *}" gives "$line"
done < <(table cases)

check 'several displays keep their own nodes' gives \
	'lcd44780,pin_bl=18 | backlight-gpios=18' \
	'lcd44780,pin_en=4,pin_rw=5 | path=/lcd44780@4 | enable-gpios=4 | rw-gpios=5' \
	'lcd44780,lcd2,pin_en=7,pin_bl=8 | path=/lcd2 | alias=lcd2 | enable-gpios=7 | backlight-gpios=8' \
	'lcd44780-i2c,label=a | label=a' \
	'lcd44780-i2c,addr=0x26 | path=/i2c@1/lcd44780@26 | reg=38' \
	'lcd44780-i2c,bus=3,lcd5 | path=/i2c@3/lcd5 | alias=lcd5' \
	'lcd44780-i2c,aip31068,pca9633 | +aip31068 | hit,backlight-chip=pca9633' \
	'lcd44780-spi,vdd=5 | +5V | /spi@4/spidev@0 status=disabled' \
	'lcd44780-spi,piface | +piface | +ce1 | /spi@4/spidev@1 status=disabled'

for line in lcd44780,{chip=hd61830,vdd=12,addr=0x27} lcd44780-i2c,{pin_d0=1,bus=99} \
	    lcd44780-spi,{addr=0x27,chip=ws0010}; do
	check "$line is refused" refused "$line"
done

# The aliases are in the common file, and two overlays try them all.
for overlay in "${!defaults[@]}"; do
	check_equal "every parameter of $overlay has a case" \
		"$(parameters "$overlay" | grep -v '^lcd[1-7]$')" \
		"$(table cases | grep -oP "^$overlay,\K\S+" | tr , '\n' | cut -d= -f1 | sort -u |
		   grep -v '^lcd[1-7]$')"
done
check_equal 'the manual lists every parameter' \
	"$(for overlay in "${!defaults[@]}"; do parameters "$overlay"; done | sort -u)" \
	"$(sed -n '/^| parameter/,/^$/p' "$TOP/Documentation/overlays.md" | cut -d'|' -f2 |
	   grep -oP '\x60\K[\w-]+' | sort -u)"

mapfile -t lines < <(documented_lines)
check 'the manual has lines for config.txt' test ${#lines[@]} -gt 0
for line in "${lines[@]}"; do
	check "the manual's $line" apply "$base" "$tree" "$line"
done
check_equal "no such line passes the firmware's 98 characters" '' \
	"$(documents | xargs -d '\n' grep -ahoP 'dt(overlay|param)=[\w,=./@-]*' | awk 'length > 98')"
end_of_checks
